package tollbook.operations.monthend;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import tollbook.billing.invoice.InvoiceLinesFile;
import tollbook.billing.invoice.InvoiceReader;
import tollbook.billing.period.Corrections;
import tollbook.common.DurableFiles;
import tollbook.common.Labels;
import tollbook.common.ProgressCounter;
import tollbook.common.ProgressListener;
import tollbook.common.money.Money;
import tollbook.config.Configuration;
import tollbook.operations.Auditor;
import tollbook.rating.CompiledConfiguration;
import tollbook.store.BillingPeriods;
import tollbook.store.DataFolder;
import tollbook.store.Housekeeping;
import tollbook.store.PeriodBill;
import tollbook.store.Store;

/**
 * Drafts and closes months.
 *
 * <p>A month's bill is its own lines, plus adjustments for the closed months before it that have changed. For example,
 * November closed with $10.00 of toll on an account, and a late call makes that $10.57. December's bill then has an
 * adjustment of $0.57. When December closes, November is recorded as billed at $10.57, so no later bill repeats it.
 *
 * <p>The lines are written to new files, and one transaction then lists them. After a failure, simply call again.
 */
public final class MonthEnd {
    private final Store store;
    private final Configuration configuration;
    private final OwedLinesWriter owedLines;
    private final Auditor auditor;
    private final ProgressListener listener;

    /** The run that writes a bill, and its job execution. The execution's id goes into the names of the files. */
    public record JobIds(long runId, long executionId) {}

    /** The progress counter is advanced as the work goes on, and may throw to stop it. */
    public MonthEnd(
            Store store,
            CompiledConfiguration compiled,
            int threads,
            Auditor auditor,
            ProgressListener listener,
            ProgressCounter progress) {
        this.store = store;
        this.auditor = auditor;
        this.listener = listener;
        configuration = compiled.configuration();
        owedLines = new OwedLinesWriter(store, compiled, threads, listener, progress);
    }

    /** Drafts each open month that has usage, or that must carry adjustments for a closed month. */
    public void draftAll(JobIds job) {
        BillingPeriods periods = BillingPeriods.of(store);
        periods.periodsToBill().forEach(period -> writeBill(periods, period, job, /* closing= */ false));
    }

    /** Replaces the month's draft. If the month is closed, drafts the open month that takes its adjustments. */
    public void draft(YearMonth period, JobIds job) {
        BillingPeriods periods = BillingPeriods.of(store);
        writeBill(periods, periods.firstOpenFrom(period), job, /* closing= */ false);
    }

    /** Bills the month for the last time, and numbers its invoices. A month that is closed already stays as it is. */
    public void close(YearMonth period, JobIds job) {
        BillingPeriods periods = BillingPeriods.of(store);
        if (periods.isClosed(period)) {
            // A crash may have come after the close but before its CSV was copied, so copy the CSV again.
            Housekeeping.publishToInvoicesFolder(periods.requireBill(period), store.folder());
        } else {
            writeBill(periods, period, job, /* closing= */ true);
        }
    }

    private void writeBill(BillingPeriods periods, YearMonth period, JobIds job, boolean closing) {
        DataFolder folder = store.folder();
        Path billFile = folder.lines(period, job.executionId, closing);
        DurableFiles.createParentFolder(billFile);

        Map<YearMonth, PeriodBill.OwedLines> owedByClosedMonth = new TreeMap<>();
        List<Corrections.ClosedPeriod> toCorrect = new ArrayList<>();
        for (PeriodBill closed :
                ChangedMonths.find(periods, period, configuration.digest(), owedLines::factorsDigestOf)) {
            PeriodBill.OwedLines owed = owedLines.write(
                    periods, closed.period(), folder.owedLines(closed.period(), job.executionId, closing));
            owedByClosedMonth.put(closed.period(), owed);
            // What was owed at the last close has all been billed, as the month's own lines or as adjustments.
            InvoiceLinesFile billedSoFar = closed.owed().lines();
            toCorrect.add(new Corrections.ClosedPeriod(closed.period(), billedSoFar, owed.lines()));
        }

        // With nothing to correct, the month's own lines are its whole bill, and one file serves as both.
        Path ownFile = toCorrect.isEmpty() ? billFile : folder.owedLines(period, job.executionId, closing);
        PeriodBill.OwedLines own = owedLines.write(periods, period, ownFile);
        InvoiceLinesFile lines = toCorrect.isEmpty()
                ? own.lines()
                : new Corrections(configuration, period, listener::warn).write(own.lines(), toCorrect, billFile);

        PeriodBill bill = new PeriodBill(
                period,
                job.runId,
                job.executionId,
                configuration.digest(),
                periods.combinedUsageVersion(period),
                lines,
                own,
                closing ? nextInvoiceNumbers(lines) : null);
        commit(bill, owedByClosedMonth);
    }

    private PeriodBill.InvoiceNumbers nextInvoiceNumbers(InvoiceLinesFile lines) {
        return new PeriodBill.InvoiceNumbers(store.bills().nextInvoiceNumber(), InvoiceReader.countAccounts(lines));
    }

    private void commit(PeriodBill bill, Map<YearMonth, PeriodBill.OwedLines> owedByClosedMonth) {
        store.commitDurably(() -> {
            store.bills().put(bill);
            // A draft may still be replaced, so its adjustments count as billed only once its month closes.
            if (bill.isClosed()) {
                owedByClosedMonth.forEach(store.bills()::setOwed);
            }
            auditor.record(bill.isClosed() ? "close" : "bill", describe(bill));
        });
        Housekeeping.publishToInvoicesFolder(bill, store.folder());
        Housekeeping.deleteUnlistedLineFiles(store);
    }

    private static String describe(PeriodBill bill) {
        return bill.period() + ": " + Labels.count(bill.lines().lineCount(), "line") + ", $"
                + Money.formatCents(bill.lines().cents()) + (bill.isClosed() ? ", " + bill.invoiceNumbers() : "");
    }
}
