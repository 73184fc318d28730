package tollbook.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.testing.Site;

class DirectIoReaderTest {
    @Test
    void readsAcrossItsWindowAndRefusesWhatIsPastTheEnd(@TempDir Path folder) {
        byte[] content = new byte[2_500_001];
        new Random(1).nextBytes(content);
        byte[] read = new byte[2_400_000];

        try (DirectIoReader reader =
                new DirectIoReader(Site.write(folder.resolve("a"), content), DirectIoWriter.newBuffer())) {
            // A file system may have no direct I/O.
            assumeTrue(reader.read(0, read, 1));
            assertThat(reader.read(100_001, read, read.length)).isTrue();
            assertThat(read).isEqualTo(Arrays.copyOfRange(content, 100_001, content.length));
            assertThat(reader.read(2_500_000, read, 2)).isFalse();
        }
    }
}
