package tollbook.operations.assembly;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.call.OutcomeTally;
import tollbook.cdr.call.RecordStatus;
import tollbook.common.Labels;
import tollbook.store.ListedSegment;
import tollbook.store.Store;
import tollbook.store.segment.DuplicateKeys;
import tollbook.store.segment.SegmentFile;

/** What an operator is told of calls whose records are not joined. */
public final class AssemblyWarnings {
    /** For a report that is made while the {@link tollbook.store.AssemblyQueue} is not empty. */
    public static final String NOT_YET_JOINED = "A job has stored records but has not joined them into calls, so some"
            + " calls may be short, missing or counted twice. If it has stopped, the next 'tollbook bill' or 'tollbook rate'"
            + " joins them.";

    /** The records of one call are seldom answered further apart. */
    private static final int BUCKETS_PER_HOUR = DuplicateKeys.bucketOf(3_600_000) + 1;

    private static final int MAX_FILES_NAMED = 3;

    private AssemblyWarnings() {}

    /** Warns of so many incomplete records of earlier files. */
    public static Optional<String> ofWaitingParts(long records) {
        return records <= 0
                ? Optional.empty()
                : Optional.of("The rest of the call has still not come for " + Labels.count(records, "record")
                        + " of earlier files. Look for a missing file. To see them: tollbook suspense list");
    }

    /** Warns if new records have put records of earlier files in suspense, given the change in those files' counts. */
    public static Optional<String> ofNewlySuspended(OutcomeTally change) {
        long records = Outcome.ALL.stream()
                .filter(outcome -> outcome.status() == RecordStatus.SUSPENDED
                        && outcome != Outcome.AWAITING_PART
                        && outcome != Outcome.CONFLICTING_COPY)
                .mapToLong(outcome -> Math.max(0, change.count(outcome)))
                .sum();
        return records == 0
                ? Optional.empty()
                : Optional.of("Joining the new records to their calls has put " + Labels.count(records, "record")
                        + " of earlier files in suspense. To see them: tollbook suspense list");
    }

    /** Warns of the records that {@link Assembler#assembleAll} counted. */
    public static Optional<String> ofWrittenOffCalls(long records) {
        return records == 0
                ? Optional.empty()
                : Optional.of("More of the call has come for " + Labels.count(records, "written-off record")
                        + ", and is not billed. To bill it: tollbook suspense recycle --cause written-off");
    }

    /** Warns if a run's parts may be of calls that a release without assembly has billed. */
    public static Optional<String> ofOlderRecords(Store store, long runId) {
        Map<Long, String> formats = new HashMap<>();
        Function<ListedSegment, String> formatOf = segment -> formats.computeIfAbsent(
                segment.input().fileId(), id -> store.files().get(id).layout().format());
        List<ListedSegment> added = store.segments().ofRun(runId).stream()
                .filter(segment ->
                        !segment.isRevision() && !segment.partMinutes().isEmpty())
                .toList();
        if (added.isEmpty()) {
            return Optional.empty();
        }
        ListedSegment.Range hours = added.stream()
                .map(AssemblyWarnings::hoursOf)
                .reduce(ListedSegment.Range.EMPTY, ListedSegment.Range::union);
        Set<Long> withdrawn = store.files().withdrawnIds();
        List<String> names = store.segments().storedInBuckets(hours.first(), hours.last()).stream()
                .filter(old -> old.partMinutes().isEmpty()
                        && !withdrawn.contains(old.input().fileId()))
                .filter(old -> added.stream()
                        .anyMatch(segment -> hoursOf(segment).overlaps(old.buckets())
                                && formatOf.apply(segment).equals(formatOf.apply(old))))
                .filter(old -> SegmentFile.predatesParts(old.ref()))
                .map(old -> store.files().get(old.input().fileId()).name())
                .distinct()
                .toList();
        return names.isEmpty() ? Optional.empty() : Optional.of(describeOlderFiles(names));
    }

    private static ListedSegment.Range hoursOf(ListedSegment segment) {
        return new ListedSegment.Range(
                segment.buckets().first() - BUCKETS_PER_HOUR, segment.buckets().last() + BUCKETS_PER_HOUR);
    }

    private static String describeOlderFiles(List<String> names) {
        int more = names.size() - MAX_FILES_NAMED;
        return "An earlier version rated records of the same hours, and those are not joined with the new ones. A call"
                + " with records among both may be billed twice or in part. To join them, run 'tollbook withdraw' and"
                + " then 'tollbook rate' on "
                + names.stream().limit(MAX_FILES_NAMED).collect(Collectors.joining(", "))
                + (more > 0 ? " and " + Labels.count(more, "more file") : "");
    }
}
