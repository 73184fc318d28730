package tollbook.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DirectIoWriterTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 4095, 4096, 4097, 2_097_152, 5_000_003})
    void theRestOfTheFileFollowsItsStart(int startBytes) {
        byte[] bytes = randomBytes(startBytes + 100);
        Path file = folder.resolve("file");
        DirectIoWriter.writeDurably(
                file,
                DirectIoWriter.newBuffer(),
                start -> start.write(bytes, startBytes),
                rest -> DurableFiles.write(rest, bytes, startBytes, 100));
        assertThat(file).hasBinaryContent(bytes);
    }

    @Test
    void writesInTheOrdinaryWayWhereADirectWriteIsRefused() {
        byte[] bytes = randomBytes(5_000_000);
        Path file = folder.resolve("file");
        // A buffer that is not aligned is refused, as a file system that takes no direct writes refuses any.
        ByteBuffer misaligned = DirectIoWriter.newBuffer().slice(1, 1 << 20);
        DirectIoWriter.writeDurably(
                file,
                misaligned,
                start -> start.write(bytes, 4_500_000),
                rest -> DurableFiles.write(rest, bytes, 4_500_000, 500_000));
        assertThat(file).hasBinaryContent(bytes);
    }

    private static byte[] randomBytes(int count) {
        byte[] bytes = new byte[count];
        new Random(count).nextBytes(bytes);
        return bytes;
    }
}
