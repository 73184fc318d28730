package tollbook.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UncachedStartTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 4095, 4096, 4097, 2_097_152, 5_000_003})
    void theRestOfTheFileFollowsItsStart(int startBytes) {
        byte[] bytes = randomBytes(startBytes + 100);
        Path file = folder.resolve("file");
        FileBytes.writeDurably(file, channel -> write(file, channel, bytes, startBytes));
        assertThat(file).hasBinaryContent(bytes);
    }

    @Test
    void writesInTheOrdinaryWayWhereTheFileCannotBeOpenedDirectly() {
        byte[] bytes = randomBytes(5_000_000);
        Path file = folder.resolve("file");
        FileBytes.writeDurably(file, channel -> write(folder.resolve("missing"), channel, bytes, 4_500_000));
        assertThat(file).hasBinaryContent(bytes);
    }

    private static void write(Path name, FileChannel channel, byte[] bytes, int startBytes) throws IOException {
        try (UncachedStart start = UncachedStart.of(name, channel, UncachedStart.newBuffer())) {
            start.write(bytes, startBytes);
            start.finish();
        }
        FileBytes.write(channel, bytes, startBytes, bytes.length - startBytes);
    }

    private static byte[] randomBytes(int count) {
        byte[] bytes = new byte[count];
        new Random(count).nextBytes(bytes);
        return bytes;
    }
}
