package tollbook.cdr.parse;

import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorSpecies;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import tollbook.bench.Workload;
import tollbook.common.Bytes;
import tollbook.common.TempFolder;

/** The shipped way of finding marks against its rivals. An operation is 64 bytes, a little under one record. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(InputWindow.CAPACITY / 64)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgs = "--add-modules=jdk.incubator.vector")
public class SeparatorsBenchmark {
    private static final int LENGTH = InputWindow.CAPACITY;
    private static final long LOW_BITS = 0x7F * Bytes.ONE_IN_EACH_BYTE;
    private static final VectorSpecies<Byte> SPECIES = ByteVector.SPECIES_PREFERRED;

    private final SeparatorIndex separators = new SeparatorIndex(LENGTH);
    private final int[] positions = new int[LENGTH + Bytes.PADDING_BYTES];
    private byte[] bytes;

    /** Also checks that all four agree, as a fast wrong answer is worth nothing. */
    @Setup
    public void prepare() throws IOException {
        try (TempFolder temp = TempFolder.create()) {
            new Workload(1, temp.path()).writeDay(temp.path(), LocalDate.of(2026, 11, 17), 4000, 1);
            bytes = Arrays.copyOf(
                    Files.readAllBytes(temp.path().resolve("switch-0.csv")), LENGTH + Bytes.PADDING_BYTES);
        }
        long expected = byteByByte();
        if (shipped() != expected || swar() != expected || vectorApi() != expected) {
            throw new IllegalStateException("The ways of finding marks disagree");
        }
    }

    @Benchmark
    public long shipped() {
        separators.scan(bytes, LENGTH, (byte) ',');
        return digest(separators.positions, SeparatorIndex.FIRST, separators.end, separators.lineFeedsAndQuotes);
    }

    @Benchmark
    public long byteByByte() {
        int count = 0;
        int others = 0;
        for (int i = 0; i < LENGTH; i++) {
            if (bytes[i] == ',' || bytes[i] == '\n' || bytes[i] == '"') {
                positions[count++] = i;
                others += bytes[i] == ',' ? 0 : 1;
            }
        }
        return digest(positions, 0, count, others);
    }

    @Benchmark
    public long swar() {
        int count = 0;
        int others = 0;
        for (int base = 0; base < LENGTH; base += 64) {
            long notDelimiter = 0;
            long notOther = 0;
            for (int word = 0; word < 8; word++) {
                long text = Bytes.longAt(bytes, base + 8 * word);
                notDelimiter = notDelimiter >>> 1 | (differs(text, ',') & Bytes.HIGH_BITS);
                notOther = notOther >>> 1 | (differs(text, '\n') & differs(text, '"') & Bytes.HIGH_BITS);
            }
            others += Long.bitCount(~notOther);
            count = SeparatorIndex.appendPositions(
                    SeparatorIndex.transpose(~(notDelimiter & notOther)), base, positions, count);
        }
        return digest(positions, 0, count, others);
    }

    @Benchmark
    public long vectorApi() {
        int count = 0;
        int others = 0;
        for (int base = 0; base < LENGTH; base += 64) {
            long delimiter = 0;
            long other = 0;
            for (int lane = 0; lane < 64; lane += SPECIES.length()) {
                ByteVector text = ByteVector.fromArray(SPECIES, bytes, base + lane);
                delimiter |= text.eq((byte) ',').toLong() << lane;
                other |= text.eq((byte) '\n').or(text.eq((byte) '"')).toLong() << lane;
            }
            others += Long.bitCount(other);
            count = SeparatorIndex.appendPositions(delimiter | other, base, positions, count);
        }
        return digest(positions, 0, count, others);
    }

    private static long differs(long text, char from) {
        return (((text & LOW_BITS) ^ from * Bytes.ONE_IN_EACH_BYTE) + LOW_BITS) | text;
    }

    private static long digest(int[] found, int first, int end, int others) {
        return ((long) (end - first) << 40) + ((long) others << 20) + found[(first + end) / 2] + found[end - 1];
    }
}
