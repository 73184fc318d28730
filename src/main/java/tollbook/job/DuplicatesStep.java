package tollbook.job;

import java.time.YearMonth;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import tollbook.cdr.call.OutcomeTally;
import tollbook.common.DurableFiles;
import tollbook.common.Labels;
import tollbook.common.StorageException;
import tollbook.common.time.Days;
import tollbook.store.BillingPeriods;
import tollbook.store.JobRequest;
import tollbook.store.ListedSegment;
import tollbook.store.Run;
import tollbook.store.SourceFile;
import tollbook.store.Store;
import tollbook.store.duplicate.BucketRange;
import tollbook.store.duplicate.DuplicateFinder;
import tollbook.store.duplicate.DuplicateFindings;
import tollbook.store.duplicate.SegmentKeys;
import tollbook.store.segment.SegmentRef;
import tollbook.store.segment.StoredSegment;

/**
 * Finds the duplicates among a run's records, unless workers have, and then, in one transaction, makes all its calls
 * count.
 */
final class DuplicatesStep {
    static final String PHASE = "Finding duplicates";

    private DuplicatesStep() {}

    static void run(JobContext context, Run run) {
        Store store = context.store();
        if (store.runs().get(run.id()).stored()) {
            return;
        }
        List<SourceFile> files = store.files().ofRun(run.id());
        List<ListedSegment> fresh = store.segments().ofRun(run.id());
        checkComplete(files, fresh);
        context.watcher()
                .beginPhase(
                        PHASE, fresh.stream().mapToLong(ListedSegment::records).sum(), 0);
        List<BucketRange> compared = store.checkedRanges().ofRun(run.id());
        List<SegmentKeys> checked = BucketRange.coverAllBuckets(compared)
                ? gather(store, run.id(), fresh, compared)
                : find(context, run.id(), fresh, BucketRange.ALL);
        store.commitDurably(() -> {
            record(context, run, files, fresh, checked);
            store.checkedRanges().discardRun(run.id());
        });
        files.stream().filter(SourceFile::spooled).forEach(file -> DurableFiles.delete(file.textPath(store.folder())));
    }

    /** Returns the new segments in the same order, with the duplicates that they have in the range. */
    static List<SegmentKeys> find(JobContext context, long runId, List<ListedSegment> fresh, BucketRange range) {
        int first = Integer.MAX_VALUE;
        int last = -1;
        for (ListedSegment segment : fresh) {
            first = Math.min(first, segment.buckets().first());
            last = Math.max(last, segment.buckets().last());
        }
        List<StoredSegment> history = context
                .store()
                .segments()
                .storedInBuckets(Math.max(first, range.first()), Math.min(last, range.last()))
                .stream()
                .map(segment -> segment.asStored(rows -> rows.stored() || rows.runId() == runId))
                .toList();
        return new DuplicateFinder(range)
                .find(history, refsOf(fresh), context.tuning().threads(), context.stoppableProgress());
    }

    /** What workers found still holds, as no other run can change the stored calls while this one is unfinished. */
    private static List<SegmentKeys> gather(
            Store store, long runId, List<ListedSegment> fresh, List<BucketRange> compared) {
        List<SegmentKeys> checked = SegmentKeys.unchecked(refsOf(fresh));
        Map<Long, SegmentKeys> byId = byId(fresh, checked);
        compared.forEach(range -> DuplicateFindings.apply(store.checkedRanges().findings(runId, range), byId));
        return checked;
    }

    static Map<Long, SegmentKeys> byId(List<ListedSegment> listed, List<SegmentKeys> checked) {
        Map<Long, SegmentKeys> byId = new HashMap<>();
        for (int i = 0; i < listed.size(); i++) {
            byId.put(listed.get(i).id(), checked.get(i));
        }
        return byId;
    }

    private static List<SegmentRef> refsOf(List<ListedSegment> segments) {
        return segments.stream().map(ListedSegment::ref).toList();
    }

    /** Whatever the steps before say of themselves, each byte of each file must be in exactly one segment. */
    private static void checkComplete(List<SourceFile> files, List<ListedSegment> segments) {
        Map<Long, List<ListedSegment>> byFile = segments.stream()
                .collect(Collectors.groupingBy(segment -> segment.input().fileId()));
        for (SourceFile file : files) {
            if (!file.isCoveredBy(byFile.getOrDefault(file.id(), List.of()))) {
                throw new StorageException(
                        "Not all of " + file.name() + " was stored, so none of this job's calls count."
                                + " Abandon the job and rate its files again.");
            }
        }
    }

    private static void record(
            JobContext context,
            Run run,
            List<SourceFile> files,
            List<ListedSegment> listed,
            List<SegmentKeys> checked) {
        Store store = context.store();
        Map<Long, OutcomeTally> tallies = new HashMap<>();
        BitSet periods = new BitSet();
        for (int i = 0; i < listed.size(); i++) {
            SegmentKeys segment = checked.get(i);
            store.segments().setDuplicates(listed.get(i), segment.duplicates());
            tallies.computeIfAbsent(listed.get(i).input().fileId(), id -> new OutcomeTally())
                    .addAll(segment.tally());
            segment.summary().changedPeriods().forEach(periods::set);
        }
        tallies.forEach((fileId, tally) -> store.outcomes().add(run.id(), fileId, tally));
        // An archive may have had an entry refused, which is not known here.
        files.stream()
                .filter(file -> file.identity().entry().isEmpty())
                .forEach(file ->
                        store.files().markRated(file.path(), file.identity().stamp()));
        // A closed period is worked out again once it is re-rated, though only its monthly prices may have changed.
        YearMonth period = run.request().period();
        if (run.kind() == JobRequest.Kind.RERATE
                && period != null
                && BillingPeriods.of(store).isClosed(period)) {
            periods.set(Days.monthOf(period));
        }
        store.segments().deleteUnchangedMarks(run.id());
        store.runs().markStored(run.id(), periods);
        String records = Labels.count(OutcomeTally.sum(tallies.values()).total(), "record");
        if (run.kind().revises()) {
            context.audit(
                    Labels.of(run.kind()),
                    (records + " changed " + run.request().describeArguments()).strip());
        } else {
            context.audit("rate", records + " from " + Labels.count(files.size(), "file"));
        }
    }
}
