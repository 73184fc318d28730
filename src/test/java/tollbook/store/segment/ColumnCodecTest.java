package tollbook.store.segment;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import tollbook.common.ByteSink;

class ColumnCodecTest {
    @Test
    void storesTheSharedHighBytesOnce() {
        // The width, then 0x1200 as a little-endian long, then the low byte of each value.
        assertThat(encode(0x1201, 0x1202, 0x12FF)).containsExactly(1, 0x00, 0x12, 0, 0, 0, 0, 0, 0, 0x01, 0x02, 0xFF);
    }

    @Test
    void aColumnOfEqualValuesTakesNineBytes() {
        assertThat(encode(7, 7, 7, 7)).containsExactly(0, 7, 0, 0, 0, 0, 0, 0, 0);
    }

    private static byte[] encode(long... values) {
        ByteSink out = new ByteSink(0);
        ColumnCodec.write(out, values, values.length);
        return out.toArray();
    }
}
