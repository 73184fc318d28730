package tollbook.job.duplicates;

import java.time.YearMonth;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tollbook.cdr.call.OutcomeTally;
import tollbook.common.DurableFiles;
import tollbook.common.Labels;
import tollbook.common.time.Days;
import tollbook.operations.Auditor;
import tollbook.store.BillingPeriods;
import tollbook.store.JobRequest;
import tollbook.store.ListedSegment;
import tollbook.store.Run;
import tollbook.store.SourceFile;
import tollbook.store.Store;
import tollbook.store.duplicate.SegmentKeys;

/** Makes all of a run's calls count, in one transaction. Until then no bill or export sees any of them. */
final class RunCommitter {
    private final Store store;
    private final Auditor auditor;

    RunCommitter(Store store, Auditor auditor) {
        this.store = store;
        this.auditor = auditor;
    }

    /** @param keys the keys of each segment, in the same order, with the duplicates marked */
    void commit(Run run, List<SourceFile> files, List<ListedSegment> segments, List<SegmentKeys> keys) {
        store.commitDurably(() -> {
            long records = saveDuplicatesAndCounts(run, segments, keys);
            markRated(files);
            BitSet changedPeriods = changedPeriods(run, keys);
            store.segments().deleteUnchangedMarks(run.id());
            store.runs().markStored(run.id(), changedPeriods);
            audit(run, records, files.size());
            store.comparedRanges().discardRun(run.id());
        });
        // The unpacked copies of compressed files were kept only for a restart.
        files.stream().filter(SourceFile::spooled).forEach(file -> DurableFiles.delete(file.textPath(store.folder())));
    }

    /** Returns the number of records. */
    private long saveDuplicatesAndCounts(Run run, List<ListedSegment> segments, List<SegmentKeys> keys) {
        Map<Long, OutcomeTally> talliesByFile = new HashMap<>();
        for (int i = 0; i < segments.size(); i++) {
            ListedSegment segment = segments.get(i);
            store.segments().setDuplicates(segment, keys.get(i).duplicates());
            talliesByFile
                    .computeIfAbsent(segment.input().fileId(), id -> new OutcomeTally())
                    .addAll(keys.get(i).tally());
        }
        talliesByFile.forEach((fileId, tally) -> store.outcomes().add(run.id(), fileId, tally));
        return OutcomeTally.sum(talliesByFile.values()).total();
    }

    /** Leaves out zip archives: only the caller of the job knows whether another entry of the archive was refused. */
    private void markRated(List<SourceFile> files) {
        files.stream()
                .filter(file -> file.identity().entry().isEmpty())
                .forEach(file ->
                        store.files().markRated(file.path(), file.identity().changeStamp()));
    }

    private BitSet changedPeriods(Run run, List<SegmentKeys> keys) {
        BitSet periods = new BitSet();
        keys.forEach(segment -> segment.summary().changedPeriods().forEach(periods::set));
        // A closed month that is re-rated counts as changed even if no call did, as its monthly prices may have.
        YearMonth period = run.request().period();
        if (run.kind() == JobRequest.Kind.RERATE
                && period != null
                && BillingPeriods.of(store).isClosed(period)) {
            periods.set(Days.epochMonthOf(period));
        }
        return periods;
    }

    private void audit(Run run, long recordCount, int fileCount) {
        String records = Labels.count(recordCount, "record");
        if (run.kind().revises()) {
            auditor.record(
                    Labels.of(run.kind()),
                    (records + " changed " + run.request().describeArguments()).strip());
        } else {
            auditor.record("rate", records + " from " + Labels.count(fileCount, "file"));
        }
    }
}
