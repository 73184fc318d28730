package tollbook.job;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import tollbook.billing.invoice.InvoiceReader;
import tollbook.billing.invoice.LinesFile;
import tollbook.billing.period.Corrections;
import tollbook.billing.period.PeriodBiller;
import tollbook.common.DurableFiles;
import tollbook.common.Labels;
import tollbook.common.money.Money;
import tollbook.common.time.BillingMonth;
import tollbook.config.Configuration;
import tollbook.config.customer.Carrier;
import tollbook.rating.CompiledConfiguration;
import tollbook.store.BillingPeriods;
import tollbook.store.DataFolder;
import tollbook.store.Housekeeping;
import tollbook.store.JobRequest;
import tollbook.store.ListedSegment;
import tollbook.store.PeriodBill;
import tollbook.store.Run;
import tollbook.store.Store;
import tollbook.store.history.RatingDictionaries;
import tollbook.store.history.StoredPeriod;

/**
 * Writes the lines of a run's period, or of each open period that has something to bill. A restart simply writes them
 * again. One transaction lists them and, in a close, numbers them and notes which corrections have now been billed.
 */
final class BillStep {
    private final JobContext context;
    private final Store store;
    private final Configuration configuration;
    private final BillingPeriods periods;
    private final Run run;
    private final long executionId;
    private final boolean closes;

    private BillStep(JobContext context, Run run, long executionId) {
        this.context = context;
        this.run = run;
        this.executionId = executionId;
        store = context.store();
        configuration = context.rules().configuration();
        periods = BillingPeriods.of(store);
        closes = run.kind() == JobRequest.Kind.CLOSE;
    }

    static void run(JobContext context, Run run, long executionId) {
        BillStep step = new BillStep(context, run, executionId);
        YearMonth asked = run.request().period();
        if (asked == null) {
            step.periods.periodsToBill().forEach(step::bill);
        } else if (step.closes && step.periods.isClosed(asked)) {
            Housekeeping.publishLines(
                    step.periods.requireBill(asked), context.store().folder());
        } else {
            step.bill(step.periods.firstOpenFrom(asked));
        }
    }

    private void bill(YearMonth period) {
        DataFolder folder = store.folder();
        Path file = folder.lines(period, executionId, closes);
        DurableFiles.createParentFolder(file);
        Map<YearMonth, PeriodBill.OwedLines> owedNow = new TreeMap<>();
        List<Corrections.ClosedPeriod> changed = new ArrayList<>();
        for (PeriodBill closed : toReconsider(period)) {
            PeriodBill.OwedLines now = workOut(closed.period(), folder.owedLines(closed.period(), executionId, closes));
            owedNow.put(closed.period(), now);
            changed.add(
                    new Corrections.ClosedPeriod(closed.period(), closed.owed().lines(), now.lines()));
        }
        PeriodBill.OwedLines own =
                workOut(period, changed.isEmpty() ? file : folder.owedLines(period, executionId, closes));
        LinesFile lines = changed.isEmpty()
                ? own.lines()
                : new Corrections(configuration, period, context.watcher()::warn).write(own.lines(), changed, file);
        PeriodBill.InvoiceNumbers numbers = closes
                ? new PeriodBill.InvoiceNumbers(store.bills().nextInvoiceNumber(), InvoiceReader.countAccounts(lines))
                : null;
        PeriodBill bill = new PeriodBill(
                period,
                run.id(),
                executionId,
                configuration.digest(),
                periods.combinedUsageVersion(period),
                lines,
                own,
                numbers);
        store.commitDurably(() -> {
            store.bills().put(bill);
            if (closes) {
                owedNow.forEach(store.bills()::setOwed);
            }
            context.audit(
                    closes ? "close" : "bill",
                    period + ": " + Labels.count(lines.lineCount(), "line") + ", $" + Money.formatCents(lines.cents())
                            + (numbers == null ? "" : ", " + numbers));
        });
        Housekeeping.publishLines(bill, folder);
        Housekeeping.deleteUnlistedLineFiles(store);
    }

    /**
     * A closed period is worked out again if its calls or its factors have changed, and so is each after it. The last
     * always is if anything at all has changed, as its bill had the month ahead.
     */
    private List<PeriodBill> toReconsider(YearMonth period) {
        List<PeriodBill> drafts = new ArrayList<>();
        for (PeriodBill closed : periods.closedBillsCorrectedIn(period)) {
            boolean follows = !drafts.isEmpty() || closed.period().equals(period.minusMonths(1));
            if (periods.hasNewUsage(closed)
                    || !closed.owed().factorsDigest().equals(factorsOf(closed.period()))
                    || (follows && !closed.owed().configDigest().equals(configuration.digest()))) {
                drafts.add(closed);
            }
        }
        return drafts;
    }

    private PeriodBill.OwedLines workOut(YearMonth period, Path file) {
        CompiledConfiguration rules = context.rules();
        StoredPeriod stored = new StoredPeriod(
                period,
                store.segments().storedInPeriod(period).stream()
                        .map(segment -> segment.asStored(ListedSegment.ReplacedRows::stored))
                        .toList(),
                new RatingDictionaries(store.folder())
                        .withInMemory(
                                rules.dictionaryFile().digest(), rules.catalog().dictionary())::get);
        context.watcher()
                .beginPhase(
                        (periods.isClosed(period) ? "Correcting " : "Billing ") + period,
                        PeriodBiller.progressUnits(stored),
                        0);
        LinesFile lines = new PeriodBiller(configuration, context.tuning().threads(), context.watcher()::warn)
                .bill(stored, file, context.stoppableProgress());
        return new PeriodBill.OwedLines(
                lines, configuration.digest(), periods.usageVersionOf(period), factorsOf(period));
    }

    private String factorsOf(YearMonth period) {
        int billDay = configuration.access().carriers().stream()
                .mapToInt(Carrier::billDay)
                .max()
                .orElse(1);
        return configuration
                .access()
                .factors()
                .digestUpTo(BillingMonth.of(period, billDay).lastDay());
    }
}
