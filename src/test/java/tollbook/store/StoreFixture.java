package tollbook.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.parse.InputSpan;
import tollbook.cdr.parse.RecordReader;
import tollbook.common.DurableFiles;
import tollbook.common.ProgressCounter;
import tollbook.common.TempFolder;
import tollbook.common.money.Money;
import tollbook.config.ReadOptions;
import tollbook.operations.intake.InputFile;
import tollbook.operations.intake.Intake;
import tollbook.operations.revision.RevisionScope;
import tollbook.operations.revision.SegmentReviser;
import tollbook.rating.CallRater;
import tollbook.rating.CompiledConfiguration;
import tollbook.rating.result.RatedBlock;
import tollbook.store.duplicate.BucketRange;
import tollbook.store.history.LocatedSegment;
import tollbook.store.history.PendingRun;
import tollbook.store.history.StoredCalls;
import tollbook.store.segment.BlockEncoder;
import tollbook.store.segment.EncodedBlock;
import tollbook.store.segment.SegmentWriter;
import tollbook.testing.Site;

/**
 * A store in a temporary folder, for unit tests of the code that reads stored calls. It rates and revises on the
 * calling thread, with no job, no Spring context and no database server.
 */
public final class StoreFixture implements AutoCloseable {
    /** A line of account A-1 whose toll calls cost 0.14 for each minute begun. */
    public static final String FIRST_LINE = "3045380100,A-1,hardy,res-premium,anytime,,WV/Moorefield,2026-01-01,\n";

    /** A line of account A-2 on the same plans. */
    public static final String SECOND_LINE = "3045380199,A-2,hardy,res-premium,anytime,,WV/Moorefield,2026-01-01,\n";

    public static final String HEADER = "call_id,answer_time,duration,calling,called\n";

    /** Small, so that a few records fill several blocks. */
    private static final int BLOCK_ROWS = 2;

    private static final Map<String, CompiledConfiguration> CONFIGURATIONS = new ConcurrentHashMap<>();

    /** Held in a field, because a logger that nothing refers to loses its level. */
    private static final Logger POOL_LOG = Logger.getLogger("com.zaxxer.hikari");

    static {
        POOL_LOG.setLevel(Level.WARNING);
    }

    public final Store store;
    public final Path inbox;

    /** The configuration that files are rated under. */
    private final CompiledConfiguration compiled = configuration(FIRST_LINE);

    public StoreFixture(Path root) throws IOException {
        inbox = Files.createDirectories(root.toRealPath().resolve("inbox"));
        DataFolder folder = new DataFolder(Files.createDirectories(root.resolve("data")));
        boolean copied = EmptyDatabase.copyTo(folder.database());
        Database database = EmbeddedDatabase.openForJob(folder, 2);
        if (!copied) {
            EmptyDatabase.migrate(database.dataSource());
        }
        StoreSetup.finishCreation(folder, database);
        store = new Store(folder, database);
    }

    /** The project's tariffs with these rows of lines.csv. Each configuration is compiled only once. */
    public static CompiledConfiguration configuration(String lines) {
        return CONFIGURATIONS.computeIfAbsent(lines, rows -> {
            try (TempFolder temp = TempFolder.create()) {
                return CompiledConfiguration.load(new Site(temp.path()).lines(rows).config);
            }
        });
    }

    /** Writes a file into the inbox, with a header before the records. */
    public Path write(String name, String records) {
        return Site.write(inbox.resolve(name), HEADER + records);
    }

    public Intake.Result examine(Path file) {
        return Intake.examine(List.of(new InputFile(file, ReadOptions.NONE)), store, compiled.configuration());
    }

    public long rate(String name, String records) throws IOException {
        return rate(write(name, records));
    }

    /** Rates what is new in a file as one run, with one segment, and returns the run's id. */
    public long rate(Path path) throws IOException {
        Intake.Result intake = examine(path);
        long runId = addRun(JobRequest.of(JobRequest.Kind.RATE, null), compiled);
        store.files().add(runId, intake.accepted(), List.of());
        intake.replacedLastLines().forEach(line -> store.segments().markReplaced(runId, line));
        for (SourceFile file : intake.accepted()) {
            Path segment = store.folder().segment(runId, file.id(), file.start().offset(), "");
            DurableFiles.createParentFolder(segment);
            store.segments().add(runId, file.id(), "", new SegmentWriter().write(segment, rateBlocks(file)));
            store.files().markRated(file.path(), file.identity().changeStamp());
        }
        markStored(runId);
        return runId;
    }

    /** Carries out a recycle, a write-off or a rerate, and returns the number of records that it replaced. */
    public long revise(JobRequest request, CompiledConfiguration under) {
        StoredCalls calls = calls();
        RevisionScope scope = RevisionScope.of(request);
        SegmentReviser reviser = new SegmentReviser(under, calls, scope);
        long runId = addRun(request, under);
        for (LocatedSegment segment : scope.candidateSegments(calls)) {
            reviser.revise(
                            segment,
                            store.folder().revision(runId, segment.listed().id()))
                    .ifPresent(revision -> revision.list(store.segments(), runId));
        }
        markStored(runId);
        return store.outcomes().replacedBy(runId).total();
    }

    public StoredCalls calls() {
        return StoredCalls.of(store);
    }

    public List<String> records() {
        return describe(calls(), null);
    }

    /** Each record as its number in its file, its call id and its outcome, then its account and charge if it is rated. */
    public static List<String> describe(StoredCalls calls, YearMonth period) {
        List<String> records = new ArrayList<>();
        calls.forEachBlock(
                calls.segments(period),
                block -> block.forEachRow(period, row -> {
                    Outcome outcome = block.outcome(row);
                    String charge = outcome == Outcome.RATED
                            ? " " + block.account(row) + " " + Money.formatUnits(block.chargeUnits(row))
                            : "";
                    records.add(
                            block.recordNumber(row) + " " + block.calls().callId.text(row) + " " + outcome + charge);
                }));
        return records;
    }

    private long addRun(JobRequest request, CompiledConfiguration under) {
        String digest = under.dictionaryFile().digest();
        Path dictionary = store.folder().dictionary(digest);
        if (!Files.exists(dictionary)) {
            DurableFiles.createParentFolder(dictionary);
            under.dictionaryFile().write(dictionary);
        }
        long id = store.runs().nextId();
        store.runs().add(new Run(id, request, under.configuration().digest(), digest, false, false));
        return id;
    }

    private List<EncodedBlock> rateBlocks(SourceFile file) throws IOException {
        List<EncodedBlock> blocks = new ArrayList<>();
        CallBlock calls = new CallBlock(BLOCK_ROWS);
        CallRater rater = new CallRater(compiled.catalog(), calls, new RatedBlock(BLOCK_ROWS));
        try (FileChannel text = FileChannel.open(file.textPath(store.folder()))) {
            RecordReader reader = new RecordReader();
            reader.open(
                    text,
                    file.parseSettings(compiled.configuration()),
                    file.start().offset(),
                    file.identity().size());
            for (InputSpan span = reader.read(calls); span != null; span = reader.read(calls)) {
                EncodedBlock block = new EncodedBlock(BLOCK_ROWS);
                new BlockEncoder(BLOCK_ROWS).encode(calls, rater.rate(), span, block);
                blocks.add(block);
            }
        }
        return blocks;
    }

    private void markStored(long runId) {
        PendingRun pending = PendingRun.load(store, runId);
        pending.findDuplicates(BucketRange.ALL, 1, ProgressCounter.NONE);
        pending.save(store);
        store.runs().markStored(runId, pending.changedPeriods());
        store.runs().markEnded(runId);
    }

    @Override
    public void close() {
        store.close();
    }
}
