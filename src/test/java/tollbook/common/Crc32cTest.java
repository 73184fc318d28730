package tollbook.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Crc32cTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 7, 4096, 299_999, 300_000})
    void joiningTwoChecksumsGivesThatOfTheWhole(int cut) {
        byte[] bytes = new byte[300_000];
        new Random(1).nextBytes(bytes);

        int joined =
                Crc32c.join(Bytes.crc32c(bytes, 0, cut), Bytes.crc32c(bytes, cut, bytes.length), bytes.length - cut);

        assertThat(joined).isEqualTo(Bytes.crc32c(bytes, 0, bytes.length));
    }
}
