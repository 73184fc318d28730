package tollbook.operations.revision;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tollbook.common.UsageException;
import tollbook.common.time.Days;
import tollbook.operations.intake.FileWithdrawal;
import tollbook.store.BillingPeriods;
import tollbook.store.JobRequest;
import tollbook.store.ListedSegment;
import tollbook.store.SourceFile;
import tollbook.store.Store;
import tollbook.store.history.LocatedSegment;
import tollbook.store.history.StoredBlock;
import tollbook.store.history.StoredCalls;
import tollbook.store.segment.SegmentRows;

/**
 * The scope of a withdrawal: every record of some files goes. A record of another file that did not count because of
 * them is rated again, and takes over.
 */
public final class Withdrawal implements RevisionScope {
    /** The request's argument with the paths, one to a line. A line feed in a path is written %0A. */
    private static final String PATHS = "paths";

    private final FileWithdrawal files;
    private final Set<Long> fileIds;
    private volatile HiddenRecords hidden = HiddenRecords.NONE;

    private Withdrawal(FileWithdrawal files) {
        this.files = files;
        fileIds = files.filesTakenBack().stream().map(SourceFile::id).collect(Collectors.toUnmodifiableSet());
    }

    /** The paths are made absolute, so that the job can be restarted from any folder. */
    public static JobRequest request(List<Path> paths) {
        String text = paths.stream()
                .map(path ->
                        path.toAbsolutePath().toString().replace("%", "%25").replace("\n", "%0A"))
                .distinct()
                .sorted()
                .collect(Collectors.joining("\n"));
        return JobRequest.of(JobRequest.Kind.WITHDRAW, null, Map.of(PATHS, text));
    }

    private static List<Path> pathsOf(JobRequest request) {
        return Arrays.stream(request.argument(PATHS).split("\n", -1))
                .map(text -> Path.of(text.replace("%0A", "\n").replace("%25", "%")))
                .toList();
    }

    /** The request's paths, for the audit log. */
    public static String describePaths(JobRequest request) {
        return request.argument(PATHS).replace("\n", ", ");
    }

    /**
     * Works out what a request withdraws. It changes nothing.
     *
     * @throws UsageException if a path is unknown, or a file has calls in a purged month
     */
    public static Withdrawal plan(Store store, JobRequest request) {
        FileWithdrawal files = FileWithdrawal.plan(store, pathsOf(request));
        if (Days.epochMonthOf(store.firstKeptPeriod()) > 0) {
            BillingPeriods billing = BillingPeriods.of(store);
            files.filesTakenBack().forEach(file -> requireNotPurged(store, billing, file));
        }
        return new Withdrawal(files);
    }

    /** Whether {@link #plan} would accept the request. */
    public static boolean isPossible(Store store, JobRequest request) {
        try {
            plan(store, request);
            return true;
        } catch (UsageException e) {
            return false;
        }
    }

    /** Whether a job for this request failed after its commit. Its paths are then unknown, but it must still end. */
    public static boolean isStoredButNotEnded(Store store, JobRequest request) {
        return store.runs().unfinished().stream()
                .anyMatch(run -> run.callsStored() && run.request().equals(request));
    }

    /** A record that was never billed does not stand in the way, such as one that a wrong clock dated years ago. */
    private static void requireNotPurged(Store store, BillingPeriods billing, SourceFile file) {
        BitSet periods = new BitSet();
        boolean purged = false;
        for (ListedSegment segment : store.segments().storedOfFile(file.id())) {
            purged |= segment.purged();
            if (!purged) {
                BitSet counting =
                        segment.asStored(ListedSegment.ReplacedRows::stored).excludedRows();
                counting.flip(0, segment.records());
                SegmentRows.addRatedPeriods(segment.ref(), counting, periods);
            }
        }
        YearMonth firstKept = store.firstKeptPeriod();
        if (purged
                || periods.stream()
                        .mapToObj(Days::yearMonth)
                        .anyMatch(month -> month.isBefore(firstKept) && billing.isClosed(month))) {
            throw new UsageException(file.name() + " has calls before " + firstKept + ", and those months have been"
                    + " purged, so it cannot be withdrawn. To refund a customer, add a row to credits.csv."
                    + " Nothing was changed.");
        }
    }

    /** What to tell the operator. */
    public List<String> notes() {
        return files.notes();
    }

    /** Forgets the files, so that they can be rated again. Call it in the transaction that stores the run. */
    public void forgetFiles(Store store) {
        files.apply(store);
    }

    @Override
    public Set<Long> withdrawnFileIds() {
        return fileIds;
    }

    @Override
    public List<LocatedSegment> candidateSegments(StoredCalls stored) {
        hidden = HiddenRecords.behind(fileIds, stored);
        return stored.segments(null).stream()
                .filter(segment -> fileIds.contains(segment.file().id()) || hidden.hasAnyIn(segment))
                .toList();
    }

    @Override
    public void forEachRow(StoredBlock block, IntConsumer visitor) {
        IntStream.range(0, block.calls().rows)
                .filter(row -> hidden.contains(block, row))
                .forEach(visitor);
    }

    @Override
    public boolean accepts(StoredBlock block, int row, NewResult result) {
        return true;
    }
}
