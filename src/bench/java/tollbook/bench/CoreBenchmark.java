package tollbook.bench;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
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
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.parse.FormatDetector;
import tollbook.cdr.parse.InputSpan;
import tollbook.cdr.parse.RecordReader;
import tollbook.common.ProgressCounter;
import tollbook.common.TempFolder;
import tollbook.config.Configuration;
import tollbook.config.ReadOptions;
import tollbook.config.numbering.NumberingPlan;
import tollbook.rating.CallRater;
import tollbook.rating.RatingCatalog;
import tollbook.rating.result.RatedBlock;
import tollbook.store.duplicate.DuplicateFinder;
import tollbook.store.duplicate.SegmentKeys;
import tollbook.store.segment.BlockEncoder;
import tollbook.store.segment.EncodedBlock;
import tollbook.store.segment.SegmentRef;
import tollbook.store.segment.SegmentWriter;

/** The stages of the hot path on one thread. An operation is one record, so the times are nanoseconds a record. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(CoreBenchmark.RECORDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(
        value = 1,
        jvmArgs = {"-XX:+UseParallelGC", "-XX:+UseTransparentHugePages"})
public class CoreBenchmark {
    /** Enough that the branch predictor cannot learn them, and that look-ups range over all the lines. */
    static final int RECORDS = 500_000;

    private final RecordReader reader = new RecordReader();
    private final CallBlock calls = new CallBlock(CallBlock.MAX_ROWS);
    private final RatedBlock results = new RatedBlock(CallBlock.MAX_ROWS);
    private final long[] places = new long[CallBlock.MAX_ROWS];
    private final BlockEncoder encoder = new BlockEncoder(CallBlock.MAX_ROWS);
    private final List<Prepared> blocks = new ArrayList<>();
    private final List<SegmentRef> segments = new ArrayList<>();
    private TempFolder temp;
    private FileChannel file;
    private FormatDetector.DetectedLayout detected;
    private Configuration configuration;

    private record Prepared(CallBlock calls, CallRater rater, RatedBlock rated, EncodedBlock encoded) {}

    @Setup
    public void prepare() throws Exception {
        temp = TempFolder.create();
        new Workload(1, temp.path()).writeDay(temp.path(), LocalDate.of(2026, 11, 17), RECORDS, 1);
        configuration = Configuration.load(temp.path().resolve("config"));
        RatingCatalog catalog = RatingCatalog.compile(configuration);
        file = FileChannel.open(temp.path().resolve("switch-0.csv"));
        detected = new FormatDetector()
                .detect(
                        Channels.newInputStream(file).readNBytes(FormatDetector.HEAD_BYTES),
                        configuration.formats(),
                        null);
        rewind();
        CallBlock next = new CallBlock(CallBlock.MAX_ROWS);
        for (InputSpan span = reader.read(next); span != null; span = reader.read(next)) {
            RatedBlock rated = new CallRater(catalog, next, new RatedBlock(CallBlock.MAX_ROWS)).rate();
            Prepared block = new Prepared(
                    next, new CallRater(catalog, next, results), rated, new EncodedBlock(CallBlock.MAX_ROWS));
            encoder.encode(next, block.rated, span, block.encoded);
            blocks.add(block);
            next = new CallBlock(CallBlock.MAX_ROWS);
        }
        segments.add(new SegmentWriter()
                .write(
                        temp.path().resolve("1.seg"),
                        blocks.stream().map(Prepared::encoded).toList())
                .ref());
    }

    private void rewind() throws IOException {
        reader.open(
                file,
                ReadOptions.NONE.parseSettingsFor(configuration, null, detected.layout()),
                detected.firstRecordOffset(),
                file.size());
    }

    /** From the page cache to columns. */
    @Benchmark
    public long parse() throws IOException {
        rewind();
        long rows = 0;
        while (reader.read(calls) != null) {
            rows += calls.rows;
        }
        return rows;
    }

    /** The place of both numbers. */
    @Benchmark
    public long lookUp() {
        NumberingPlan numbering = configuration.numbering();
        long sum = 0;
        for (Prepared block : blocks) {
            numbering.placesOf(block.calls.calling, block.calls.rows, places);
            sum += places[0];
            numbering.placesOf(block.calls.called, block.calls.rows, places);
            sum += places[0];
        }
        return sum;
    }

    /** All of the rating core: look-ups, decisions and prices. */
    @Benchmark
    public long rate() {
        long charges = 0;
        for (int i = 0; i < blocks.size(); i++) {
            charges += blocks.get(i).rater.rate().retail.count;
        }
        return charges;
    }

    /** Fingerprints, packing and checksums. */
    @Benchmark
    public void encode() {
        for (Prepared block : blocks) {
            encoder.encode(block.calls, block.rated, block.encoded.span(), block.encoded);
        }
    }

    /** From a stored segment's keys to its duplicate rows. */
    @Benchmark
    public Object findDuplicates() {
        List<SegmentKeys> keys = SegmentKeys.unchecked(segments);
        new DuplicateFinder().find(List.of(), keys, 1, ProgressCounter.NONE);
        return keys;
    }

    @TearDown
    public void remove() throws IOException {
        file.close();
        temp.close();
    }
}
