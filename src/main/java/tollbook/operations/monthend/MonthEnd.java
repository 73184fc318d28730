package tollbook.operations.monthend;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import tollbook.billing.invoice.InvoiceLinesFile;
import tollbook.billing.invoice.InvoiceReader;
import tollbook.billing.period.Corrections;
import tollbook.common.DurableFiles;
import tollbook.common.Labels;
import tollbook.common.ProgressCounter;
import tollbook.common.ProgressListener;
import tollbook.common.money.Money;
import tollbook.operations.Auditor;
import tollbook.operations.books.Books;
import tollbook.operations.books.EditCheck;
import tollbook.operations.books.FirstMonthCheck;
import tollbook.rating.CompiledConfiguration;
import tollbook.store.BillingPeriods;
import tollbook.store.DataFolder;
import tollbook.store.Housekeeping;
import tollbook.store.ListedSegment;
import tollbook.store.PeriodBill;
import tollbook.store.Store;
import tollbook.store.history.RatingDictionaries;
import tollbook.store.history.StoredCalls;
import tollbook.store.history.StoredPeriod;
import tollbook.store.segment.StoredSegment;

/**
 * Drafts and closes months.
 *
 * <p>A month's bill is its own lines, plus adjustments for the closed months before it that have changed. For example,
 * November closed with $10.00 of toll on an account, and a late call makes that $10.57. December's bill then has an
 * adjustment of $0.57. Once December is closed, the closed bills
 * come to $10.57 for November, so no later bill repeats it.
 *
 * <p>The lines are written to new files, and one transaction then lists them. After a failure, simply call again.
 */
public final class MonthEnd {
    private final Store store;
    private final CompiledConfiguration compiled;
    private final int threads;
    private final ProgressCounter progress;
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
        this.compiled = compiled;
        this.threads = threads;
        this.progress = progress;
    }

    /** Drafts each open month that has usage, or that must carry adjustments for a closed month. */
    public void draftAll(JobIds job) {
        Books books = Books.of(store, compiled.configuration());
        books.periods().periodsToBill().stream()
                .filter(period -> needsDraft(books.periods(), period))
                .forEach(period -> writeBill(books, period, job, /* closing= */ false));
    }

    /** A month whose only calls were withdrawn or written off needs no draft. One run cannot both add and remove them. */
    private boolean needsDraft(BillingPeriods periods, YearMonth period) {
        return periods.usageVersionOf(period) < 2
                || periods.bills().containsKey(period)
                || periods.isClosed(period.minusMonths(1))
                || StoredCalls.of(store).hasRatedCalls(period);
    }

    /** Replaces the month's draft. If the month is closed, drafts the open month that takes its adjustments. */
    public void draft(YearMonth period, JobIds job) {
        Books books = Books.of(store, compiled.configuration());
        writeBill(books, books.periods().firstOpenFrom(period), job, /* closing= */ false);
    }

    /** Bills the month for the last time, and numbers its invoices. A month that is closed already stays as it is. */
    public void close(YearMonth period, JobIds job) {
        Books books = Books.of(store, compiled.configuration());
        BillingPeriods periods = books.periods();
        if (periods.isClosed(period)) {
            // A crash may have come after the close but before its CSV was copied, so copy the CSV again.
            Housekeeping.publishToInvoicesFolder(periods.requireBill(period), store.folder());
        } else {
            writeBill(books, period, job, /* closing= */ true);
        }
    }

    private void writeBill(Books books, YearMonth period, JobIds job, boolean closing) {
        DataFolder folder = store.folder();
        Path billFile = folder.lines(period, job.executionId, closing);
        DurableFiles.createParentFolder(billFile);
        EditCheck.warnOfUnbillableEdits(books, period, listener::warn);

        OwedLinesWriter writer = new OwedLinesWriter(books, this::storedCallsOf, threads, listener, progress);
        Function<YearMonth, Path> owedFileOf = month -> folder.owedLines(month, job.executionId, closing);
        ChangedMonths changed = ChangedMonths.workOut(books, period, month -> false, writer, owedFileOf);

        FirstMonthCheck.warnOfMonthsTakenAsPaid(books, period, changed.owed().keySet(), listener::warn);
        // With nothing to correct, the month's own lines are its whole bill, and one file serves as both.
        InvoiceLinesFile own = writer.write(period, changed.owed().isEmpty() ? billFile : owedFileOf.apply(period));
        InvoiceLinesFile lines = own;
        List<String> reasons = List.of();
        if (!changed.owed().isEmpty()) {
            Corrections corrections = changed.corrections(listener::warn);
            lines = corrections.write(own, billFile);
            reasons =
                    corrections.correctedMonths().stream().map(changed::explain).toList();
        }

        String configDigest = compiled.configuration().digest();
        BillingPeriods periods = books.periods();
        PeriodBill bill = new PeriodBill(
                period,
                // The calls that this job assembled were stored by later runs.
                Math.max(job.runId, store.runs().lastStoredId()),
                job.executionId,
                configDigest,
                periods.combinedUsageVersion(period),
                lines,
                new PeriodBill.OwedLines(
                        own,
                        configDigest,
                        periods.usageVersionOf(period),
                        /* hasSplits= */ true,
                        closing ? books.billingFactsOf(period).text() : ""),
                closing ? nextInvoiceNumbers(lines) : null);
        commit(books, bill, changed, reasons);
        reasons.forEach(listener::inform);
    }

    private StoredPeriod storedCallsOf(YearMonth period) {
        List<StoredSegment> segments = store.segments().storedInPeriod(period).stream()
                .map(segment -> segment.asStored(ListedSegment.ReplacedRows::stored))
                .toList();
        RatingDictionaries dictionaries = new RatingDictionaries(store.folder())
                .withInMemory(
                        compiled.dictionaryFile().digest(), compiled.catalog().dictionary());
        return new StoredPeriod(period, segments, dictionaries::get);
    }

    private PeriodBill.InvoiceNumbers nextInvoiceNumbers(InvoiceLinesFile lines) {
        return new PeriodBill.InvoiceNumbers(store.bills().nextInvoiceNumber(), InvoiceReader.countAccounts(lines));
    }

    private void commit(Books books, PeriodBill bill, ChangedMonths changed, List<String> reasons) {
        YearMonth period = bill.period();
        Map<YearMonth, String> tablesDigests = bill.isClosed() ? books.writeTablesForClose(period) : Map.of();
        store.commitDurably(() -> {
            store.bills().put(bill);
            // A draft may still be replaced, so its adjustments and credits count as billed only once its month closes.
            if (bill.isClosed()) {
                changed.owed().forEach((month, owed) -> store.bills().replaceOwed(month, owed, period));
                tablesDigests.forEach(store.books()::setRecordedTables);
                books.configurationFor(period).billingTables().credits().values().stream()
                        .flatMap(List::stream)
                        .forEach(credit -> store.books().addBilledCredit(period, credit.key()));
            }
            auditor.record(
                    bill.isClosed() ? "close" : "bill",
                    describe(bill) + (reasons.isEmpty() ? "" : ". " + String.join(" ", reasons)));
        });
        Housekeeping.publishToInvoicesFolder(bill, store.folder());
        Housekeeping.deleteUnlistedLineFiles(store);
    }

    private static String describe(PeriodBill bill) {
        return bill.period() + ": " + Labels.count(bill.lines().lineCount(), "line") + ", $"
                + Money.formatCents(bill.lines().cents()) + (bill.isClosed() ? ", " + bill.invoiceNumbers() : "");
    }
}
