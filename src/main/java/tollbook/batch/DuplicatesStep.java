package tollbook.batch;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import tollbook.call.Tally;
import tollbook.duplicate.DuplicateFinder;
import tollbook.duplicate.KeyedSegment;
import tollbook.segment.SegmentRef;
import tollbook.store.ListedSegment;
import tollbook.store.SourceFile;
import tollbook.store.Store;
import tollbook.support.StorageException;

/** Finds the duplicates among a run's records and then, in one transaction, makes all its calls count. */
final class DuplicatesStep {
    private DuplicatesStep() {}

    static void run(JobContext context, long runId) {
        Store store = context.store();
        if (store.runs().get(runId).stored()) {
            return;
        }
        List<SourceFile> files = store.files().ofRun(runId);
        List<ListedSegment> fresh = store.segments().ofRun(runId);
        checkComplete(files, fresh);
        List<ListedSegment> history = store.segments()
                .storedInBuckets(
                        fresh.stream()
                                .mapToInt(segment -> segment.buckets().first())
                                .min()
                                .orElse(Integer.MAX_VALUE),
                        fresh.stream()
                                .mapToInt(segment -> segment.buckets().last())
                                .max()
                                .orElse(-1));
        context.watcher()
                .begin(
                        "Finding duplicates",
                        fresh.stream().mapToLong(ListedSegment::records).sum(),
                        0);
        List<KeyedSegment> checked = new DuplicateFinder()
                .find(refsOf(history), refsOf(fresh), context.tuning().threads(), context.stoppableProgress());
        store.commitDurably(() -> record(store, runId, files, fresh, checked));
    }

    /** Whatever the steps before say of themselves, each byte of each file must be in exactly one segment. */
    private static void checkComplete(List<SourceFile> files, List<ListedSegment> segments) {
        Map<Long, Long> reached = new HashMap<>();
        files.forEach(file -> reached.put(file.id(), file.firstOffset()));
        for (ListedSegment segment : segments) {
            ListedSegment.Stretch input = segment.input();
            reached.compute(input.fileId(), (id, end) -> end != null && end == input.start() ? input.end() : -1);
        }
        for (SourceFile file : files) {
            if (!Objects.equals(reached.get(file.id()), file.identity().size())) {
                throw new StorageException(
                        "Not all of " + file.path() + " was stored, so none of this job's calls count."
                                + " Abandon the job and rate its files again.");
            }
        }
    }

    private static void record(
            Store store, long runId, List<SourceFile> files, List<ListedSegment> listed, List<KeyedSegment> checked) {
        Map<Long, Tally> tallies = new HashMap<>();
        BitSet periods = new BitSet();
        for (int i = 0; i < listed.size(); i++) {
            KeyedSegment segment = checked.get(i);
            store.segments().setDuplicates(listed.get(i), segment.duplicates());
            tallies.computeIfAbsent(listed.get(i).input().fileId(), id -> new Tally())
                    .addAll(segment.tally());
            segment.extent().ratedPeriods().forEach(periods::set);
        }
        tallies.forEach(store.files()::addOutcomes);
        files.forEach(file -> store.files().markRated(file.identity()));
        store.runs().markStored(runId, periods);
    }

    private static List<SegmentRef> refsOf(List<ListedSegment> segments) {
        return segments.stream().map(ListedSegment::ref).toList();
    }
}
