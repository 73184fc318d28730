package tollbook.store.segment;

import static org.assertj.core.api.Assertions.assertThat;

import com.dynatrace.hash4j.hashing.HashValue128;
import com.dynatrace.hash4j.hashing.Hashing;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import tollbook.cdr.call.CallAttributes;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.CallService;
import tollbook.cdr.call.Direction;
import tollbook.cdr.call.Fingerprints;
import tollbook.common.ByteSink;
import tollbook.common.ByteSource;
import tollbook.common.Bytes;

class EncodingTest {
    @Property(tries = 2000, seed = "7")
    void aColumnReadsBackAsItWasWritten(
            @ForAll long base, @ForAll @IntRange(max = 63) int shift, @ForAll @Size(max = 40) long[] noise) {
        long[] values =
                Arrays.stream(noise).map(value -> base ^ value >>> shift).toArray();
        ByteSink out = new ByteSink(0);
        ColumnCodec.write(out, values, values.length);
        long[] read = new long[values.length];
        ByteSource in = new ByteSource(out.putInt(42).array());

        ColumnCodec.read(in, read, values.length);

        assertThat(read).isEqualTo(values);
        assertThat(in.readInt()).isEqualTo(42);
    }

    @Property(tries = 2000, seed = "8")
    void aFingerprintIsMurmur3OfTheDocumentedBytes(
            @ForAll @StringLength(max = 30) String id,
            @ForAll long time,
            @ForAll @IntRange(max = 604_800_000) int duration,
            @ForAll long calling,
            @ForAll long called) {
        byte[] idBytes = Bytes.utf8(id);
        CallBlock block = new CallBlock(1);
        block.rows = 1;
        block.callId.add(Bytes.utf8(id + "#".repeat(Bytes.PADDING_BYTES)), 0, idBytes.length);
        block.answerMillis[0] = time;
        block.durationMillis[0] = duration;
        block.calling[0] = calling;
        block.called[0] = called;
        block.attributes[0] = CallAttributes.ofService(CallService.CARD)
                | CallAttributes.ofAccess(Direction.TERMINATING, 288)
                | CallAttributes.ofOli(27);
        ByteBuffer message =
                ByteBuffer.allocate(32 + (idBytes.length + 15) / 16 * 16).order(ByteOrder.LITTLE_ENDIAN);
        message.putLong(time)
                .putLong(duration | (6L | 2 << 5) << 32 | (long) idBytes.length << 40)
                .putLong(calling)
                .putLong(called)
                .put(idBytes);
        HashValue128 expected = Hashing.murmur3_128().hashBytesTo128Bits(message.array());
        Fingerprints.compute(block);
        assertThat(block.fingerprints)
                .containsExactly(expected.getLeastSignificantBits(), expected.getMostSignificantBits());
    }
}
