package tollbook.batch;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import tollbook.billing.Corrections;
import tollbook.billing.PeriodBiller;
import tollbook.billing.StoredPeriod;
import tollbook.config.Configuration;
import tollbook.customer.Carrier;
import tollbook.history.Ledgers;
import tollbook.invoice.InvoiceReader;
import tollbook.invoice.LinesFile;
import tollbook.money.Money;
import tollbook.rating.Rules;
import tollbook.store.DataFolder;
import tollbook.store.Draft;
import tollbook.store.Housekeeping;
import tollbook.store.ListedSegment;
import tollbook.store.Order;
import tollbook.store.Periods;
import tollbook.store.Run;
import tollbook.store.Store;
import tollbook.support.FileBytes;
import tollbook.support.Labels;
import tollbook.time.BillingMonth;

/**
 * Writes the lines of a run's period, or of each open period that has something to bill. A restart simply writes them
 * again. One transaction lists them and, in a close, numbers them and notes which corrections have now been billed.
 */
final class BillStep {
    private final JobContext context;
    private final Store store;
    private final Configuration configuration;
    private final Periods periods;
    private final Run run;
    private final long executionId;
    private final boolean closes;

    private BillStep(JobContext context, Run run, long executionId) {
        this.context = context;
        this.run = run;
        this.executionId = executionId;
        store = context.store();
        configuration = context.rules().configuration();
        periods = Periods.of(store);
        closes = run.kind() == Order.Kind.CLOSE;
    }

    static void run(JobContext context, Run run, long executionId) {
        BillStep step = new BillStep(context, run, executionId);
        YearMonth asked = run.order().period();
        if (asked == null) {
            step.periods.toBill().forEach(step::bill);
        } else if (step.closes && step.periods.isClosed(asked)) {
            Housekeeping.publish(step.periods.billed(asked), context.store().folder());
        } else {
            step.bill(step.periods.openFrom(asked));
        }
    }

    private void bill(YearMonth period) {
        DataFolder folder = store.folder();
        Path file = folder.lines(period, executionId, closes);
        FileBytes.createFolderOf(file);
        Map<YearMonth, Draft.Owed> owedNow = new TreeMap<>();
        List<Corrections.Closed> changed = new ArrayList<>();
        for (Draft closed : toReconsider(period)) {
            Draft.Owed now = workOut(closed.period(), folder.owed(closed.period(), executionId, closes));
            owedNow.put(closed.period(), now);
            changed.add(new Corrections.Closed(closed.period(), closed.owed().lines(), now.lines()));
        }
        Draft.Owed own = workOut(period, changed.isEmpty() ? file : folder.owed(period, executionId, closes));
        LinesFile lines = changed.isEmpty()
                ? own.lines()
                : new Corrections(configuration, period, context.watcher()::warn).write(own.lines(), changed, file);
        Draft.Numbers numbers =
                closes ? new Draft.Numbers(store.drafts().nextInvoiceNumber(), InvoiceReader.count(lines)) : null;
        Draft draft = new Draft(
                period,
                run.id(),
                executionId,
                configuration.digest(),
                periods.usageRunsBehind(period),
                lines,
                own,
                numbers);
        store.commitDurably(() -> {
            store.drafts().put(draft);
            if (closes) {
                owedNow.forEach(store.drafts()::setOwed);
            }
            context.audit(
                    closes ? "close" : "bill",
                    period + ": " + Labels.count(lines.lines(), "line") + ", $" + Money.readable(lines.cents())
                            + (numbers == null ? "" : ", " + numbers));
        });
        Housekeeping.publish(draft, folder);
        Housekeeping.sweepLines(store);
    }

    /**
     * A closed period is worked out again if its calls or its factors have changed, and so is each after it. The last
     * always is if anything at all has changed, as its bill had the month ahead.
     */
    private List<Draft> toReconsider(YearMonth period) {
        List<Draft> drafts = new ArrayList<>();
        for (Draft closed : periods.closedBefore(period)) {
            boolean follows = !drafts.isEmpty() || closed.period().equals(period.minusMonths(1));
            if (periods.hasNewUsage(closed)
                    || !closed.owed().factors().equals(factorsOf(closed.period()))
                    || (follows && !closed.owed().configDigest().equals(configuration.digest()))) {
                drafts.add(closed);
            }
        }
        return drafts;
    }

    private Draft.Owed workOut(YearMonth period, Path file) {
        Rules rules = context.rules();
        StoredPeriod stored = new StoredPeriod(
                period,
                store.segments().storedInPeriod(period).stream()
                        .map(segment -> segment.asStored(ListedSegment.Replaced::stored))
                        .toList(),
                new Ledgers(store.folder())
                        .with(rules.ledgerFile().digest(), rules.catalog().ledger())::get);
        context.watcher()
                .begin((periods.isClosed(period) ? "Correcting " : "Billing ") + period, PeriodBiller.work(stored), 0);
        LinesFile lines = new PeriodBiller(configuration, context.tuning().threads(), context.watcher()::warn)
                .bill(stored, file, context.stoppableProgress());
        return new Draft.Owed(lines, configuration.digest(), periods.usageRunsOf(period), factorsOf(period));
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
