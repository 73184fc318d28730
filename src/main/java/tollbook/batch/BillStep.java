package tollbook.batch;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import tollbook.billing.PeriodBiller;
import tollbook.billing.StoredPeriod;
import tollbook.history.Ledgers;
import tollbook.invoice.LinesFile;
import tollbook.rating.Rules;
import tollbook.store.DataFolder;
import tollbook.store.Draft;
import tollbook.store.ListedSegment;
import tollbook.store.Run;
import tollbook.store.Store;
import tollbook.support.FileBytes;

/** Writes the draft of a run's period, or of each period that has usage. A restart simply writes them again. */
final class BillStep {
    private BillStep() {}

    static void run(JobContext context, Run run, long executionId) {
        YearMonth asked = run.order().period();
        for (YearMonth period : asked == null ? context.store().runs().periodsWithUsage() : List.of(asked)) {
            bill(context, period, executionId);
        }
    }

    private static void bill(JobContext context, YearMonth period, long executionId) {
        Store store = context.store();
        DataFolder folder = store.folder();
        Rules rules = context.rules();
        StoredPeriod stored = new StoredPeriod(
                period,
                store.segments().storedInPeriod(period).stream()
                        .map(segment -> segment.asStored(ListedSegment.Replaced::stored))
                        .toList(),
                new Ledgers(folder)
                        .with(rules.ledgerFile().digest(), rules.catalog().ledger())::get);
        context.watcher().begin("Billing " + period, PeriodBiller.work(stored), 0);
        Path file = folder.draft(period, executionId);
        FileBytes.createFolderOf(file);
        LinesFile lines = new PeriodBiller(
                        rules.configuration(), context.tuning().threads(), context.watcher()::warn)
                .bill(stored, file, context.stoppableProgress());
        Optional<Draft> replaced = store.drafts().of(period);
        Draft draft = new Draft(
                period,
                executionId,
                rules.configuration().digest(),
                store.runs().runsWithUsage(period),
                lines);
        store.commitDurably(() -> store.drafts().put(draft));
        FileBytes.link(file, folder.invoiceLines(period));
        replaced.ifPresent(old -> FileBytes.delete(old.lines().file()));
    }
}
