package tollbook.job.duplicates;

import java.time.YearMonth;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tollbook.cdr.call.OutcomeTally;
import tollbook.common.DurableFiles;
import tollbook.common.Labels;
import tollbook.common.StorageException;
import tollbook.common.time.Days;
import tollbook.operations.Auditor;
import tollbook.operations.books.RevisionEntries;
import tollbook.operations.revision.Withdrawal;
import tollbook.store.BillingPeriods;
import tollbook.store.JobRequest;
import tollbook.store.Run;
import tollbook.store.SourceFile;
import tollbook.store.Store;
import tollbook.store.history.PendingRun;

/** Makes all of a run's calls count, in one transaction. Until then no bill or export sees any of them. */
final class RunCommitter {
    private final Store store;
    private final Auditor auditor;
    private final RevisionEntries entries;

    RunCommitter(Store store, Auditor auditor, RevisionEntries entries) {
        this.entries = entries;
        this.store = store;
        this.auditor = auditor;
    }

    /** @param pending the run, with its duplicates found */
    void commit(Run run, List<SourceFile> files, PendingRun pending) {
        BitSet changedPeriods = changedPeriods(run, pending);
        store.commitDurably(() -> {
            if (run.kind() != JobRequest.Kind.WRITE_OFF) {
                store.assemblyQueue().addSegmentsOf(run.id());
            }
            store.segments().deleteUnchangedMarks(run.id());
            if (run.kind() == JobRequest.Kind.WITHDRAW) {
                withdrawFiles(run);
            } else {
                audit(run, pending.addedOutcomes().total(), files.size());
            }
            pending.save(store);
            markRated(files);
            store.runs().markStored(run.id(), changedPeriods);
            entries.enter(run);

            store.comparedRanges().discardRun(run.id());
        });
        // The unpacked copies of compressed files were kept only for a restart.
        files.stream().filter(SourceFile::spooled).forEach(file -> DurableFiles.delete(file.textPath(store.folder())));
    }

    private void withdrawFiles(Run run) {
        Withdrawal withdrawal = Withdrawal.plan(store, run.request());
        Map<Long, OutcomeTally> counts = new HashMap<>(store.outcomes().current());
        counts.keySet().retainAll(withdrawal.withdrawnFileIds());
        Set<Long> emptied = store.segments().fileIdsReplacedWithNothingBy(run.id());
        if (!withdrawal.withdrawnFileIds().containsAll(emptied) || !emptied.containsAll(counts.keySet())) {
            throw new StorageException(
                    "The paths lead to other files than when this job began, so nothing is withdrawn."
                            + " Abandon the job and withdraw them again.");
        }
        withdrawal.forgetFiles(store);
        auditor.record(
                Labels.of(run.kind()),
                Labels.count(OutcomeTally.sum(counts.values()).total(), "record") + " from "
                        + Withdrawal.describePaths(run.request()));
    }

    /** Leaves out zip archives: only the caller of the job knows whether another entry of the archive was refused. */
    private void markRated(List<SourceFile> files) {
        files.stream()
                .filter(file -> file.identity().entry().isEmpty())
                .forEach(file ->
                        store.files().markRated(file.path(), file.identity().changeStamp()));
    }

    private BitSet changedPeriods(Run run, PendingRun pending) {
        BitSet periods = pending.changedPeriods();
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
