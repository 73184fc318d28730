package tollbook.billing.period;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import tollbook.billing.access.SplitsFile;
import tollbook.billing.invoice.CorrectionWording;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.billing.invoice.InvoiceLineChange;
import tollbook.billing.invoice.InvoiceLinesFile;
import tollbook.billing.invoice.ParallelInvoices;
import tollbook.billing.invoice.SharesFile;
import tollbook.billing.tax.PercentTaxes;
import tollbook.common.input.Digits;
import tollbook.common.phone.PhoneNumber;
import tollbook.config.Configuration;
import tollbook.config.customer.AccountItems;
import tollbook.config.customer.Credit;
import tollbook.config.customer.SubscriberLines;
import tollbook.config.tariff.CodeClass;
import tollbook.config.tariff.InvoiceCode;

/**
 * Adds corrections for closed months to an open period's lines. A correction is what a month of service would cost if it
 * were billed today, less what all closed bills have charged for it. For example, a late file adds $1.40 of toll to
 * October after the close, so November's bill has {@code adjustment.toll} of $1.40.
 *
 * <p>Monthly prices are billed in advance: October's bill charges for November. If that charge proves wrong while
 * November is open, November's bill corrects it as {@code prorated.plan}. Once November is closed too, the correction is
 * {@code adjustment.prorated.plan}.
 */
public final class Corrections {
    private final YearMonth period;
    private final List<ClosedMonth> months;
    private final BackBilling backBilling;
    private final Consumer<String> warnings;
    private final Map<YearMonth, PercentTaxes> taxesByMonth = new HashMap<>();
    private final SortedSet<YearMonth> correctedMonths = new TreeSet<>();

    /** {@code months} are the closed months that lead up to {@code period} with no gap, earliest first. */
    public Corrections(YearMonth period, List<ClosedMonth> months, BackBilling backBilling, Consumer<String> warnings) {
        this.period = period;
        this.months = months;
        this.backBilling = backBilling;
        this.warnings = warnings;
    }

    /** Writes to {@code file} each account's own lines, followed by its corrections, oldest month first. */
    public InvoiceLinesFile write(InvoiceLinesFile own, Path file) {
        SplitsFile.write(file, SplitsFile.read(own.file()));
        List<InvoiceLinesFile> inputs = new ArrayList<>(filesToRead());
        inputs.add(own);
        return InvoiceLinesFile.combine(
                file,
                period,
                inputs,
                (account, invoices) -> Stream.concat(
                                invoices.linesIn(own).stream(), correctionsOf(account, invoices).stream())
                        .toList());
    }

    /** The months of service that have had a correction so far. They may include the open period. */
    public SortedSet<YearMonth> correctedMonths() {
        return Collections.unmodifiableSortedSet(correctedMonths);
    }

    /** The files of each month that was worked out again and of its neighbors, and any later bill with adjustments. */
    private List<InvoiceLinesFile> filesToRead() {
        List<InvoiceLinesFile> files = new ArrayList<>();
        for (int i = 0; i < months.size(); i++) {
            ClosedMonth month = months.get(i);
            if ((i > 0 && isCompared(i - 1)) || isCompared(i) || isCompared(i + 1)) {
                files.addAll(List.of(month.bill(), month.owedBefore(), month.owedNow()));
            } else if (!files.isEmpty()
                    && (month.bill().hasLinesOf(CodeClass.ADJUSTMENT) || SharesFile.hasMoves(month.bill()))) {
                files.add(month.bill());
            }
        }
        return files;
    }

    /** A month of service is on two bills: its own, and in advance on the one before. The last index is the open month. */
    private boolean isCompared(int index) {
        return (index < months.size() && months.get(index).isWorkedOutAgain())
                || (index > 0 && months.get(index - 1).isWorkedOutAgain());
    }

    private List<InvoiceLine> correctionsOf(String account, ParallelInvoices invoices) {
        AccountHistory history = new AccountHistory(months, invoices);
        List<InvoiceLine> lines = new ArrayList<>();
        List<Integer> limited = new ArrayList<>();
        for (int i = 0; i < months.size(); i++) {
            if (isCompared(i) && (isTooOld(account, i) || isPurged(i))) {
                limited.add(i);
            } else if (isCompared(i)) {
                addInFull(account, i, history, lines);
            }
        }
        addLimited(account, limited, history, lines);
        if (!months.isEmpty() && months.get(0).isWorkedOutAgain()) {
            ChangesBeforeTheBooks.warn(account, history, warnings);
        }
        lines.sort(
                Comparator.comparing(line -> Objects.requireNonNull(line.kind().forPeriod())));
        lines.stream()
                .filter(line -> !line.isMove())
                .forEach(line ->
                        correctedMonths.add(Objects.requireNonNull(line.kind().forPeriod())));
        if (isCompared(months.size())) {
            for (InvoiceLineChange change : history.changesTo(months.size())) {
                warnIfRowIsGone(account, change, months.get(months.size() - 1));
                lines.add(CorrectionWording.asNotAsBilledInAdvance(change.asLine()));
                correctedMonths.add(period);
            }
            history.movesTo(months.size()).forEach(move -> lines.add(CorrectionWording.asNotAsBilledInAdvance(move)));
        }
        return lines;
    }

    private void addInFull(String account, int index, AccountHistory history, List<InvoiceLine> out) {
        YearMonth served = months.get(index).period();
        List<InvoiceLineChange> changes = history.changesTo(index);
        for (InvoiceLineChange change : changes) {
            warnIfRowIsGone(account, change, months.get(index));
            out.add(CorrectionWording.asAdjustment(change.asLine(), served));
        }
        history.movesTo(index).forEach(move -> out.add(asAdjustment(move, index)));
        if (backBilling.ageOf(account, served) == BackBilling.Age.PARTLY_TOO_OLD
                && changes.stream().mapToLong(InvoiceLineChange::cents).sum() > 0) {
            warnOfLimit("Part", served, account, "Its correction is billed whole; check its dates.");
        }
    }

    /** Corrects the months that are past the limit or purged. Of a purged month, only charges in advance and for early ends can change. */
    private void addLimited(String account, List<Integer> indexes, AccountHistory history, List<InvoiceLine> out) {
        List<LateCorrections.Change> changes = new ArrayList<>();
        for (int index : indexes) {
            for (InvoiceLineChange change : history.changesTo(index)) {
                if (isPurged(index)
                        ? change.line().kind().outlastsPurge()
                        : !taxesOf(months.get(index)).includes(change.line())) {
                    warnIfRowIsGone(account, change, months.get(index));
                    changes.add(new LateCorrections.Change(index, change.asLine()));
                }
            }
        }
        IntPredicate isTooOld = index -> isTooOld(account, index);
        LateCorrections.Decision decision = new LateCorrections(history, isTooOld).decide(changes, out);
        decision.billed().forEach(change -> out.add(asAdjustment(change.line(), change.index())));
        for (LateCorrections.Change change : decision.waived()) {
            InvoiceLine line = asAdjustment(change.line(), change.index());
            out.add(line.isPriced() ? CorrectionWording.atNoCharge(line) : line);
            warnOfLimit(
                    "All",
                    months.get(change.servedIndex()).period(),
                    account,
                    "Its correction is listed at no charge.");
        }
        LateTaxes taxes = new LateTaxes(account, history, isTooOld, decision.billed());
        for (int index : indexes) {
            taxes.changesTo(index, taxesOf(months.get(index))).forEach(line -> out.add(asAdjustment(line, index)));
            if (!isPurged(index)) {
                taxes.movesTo(index).forEach(move -> out.add(asAdjustment(move, index)));
            }
        }
    }

    private InvoiceLine asAdjustment(InvoiceLine line, int index) {
        return CorrectionWording.asAdjustment(line, months.get(index).period());
    }

    private boolean isTooOld(String account, int index) {
        return index < months.size()
                && backBilling.ageOf(account, months.get(index).period()) == BackBilling.Age.TOO_OLD;
    }

    private boolean isPurged(int index) {
        return months.get(index).state() == ClosedMonth.State.PURGED;
    }

    private PercentTaxes taxesOf(ClosedMonth month) {
        return taxesByMonth.computeIfAbsent(
                month.period(), served -> new PercentTaxes(month.configuration().get(), served));
    }

    private void warnOfLimit(String extent, YearMonth served, String account, String result) {
        warnings.accept(extent + " of " + served + " is over " + backBilling.limitDaysOf(account)
                + " days before the bill date, which the tariff of account " + account
                + " does not allow to be billed. " + result);
    }

    /** Charges and credits vanish when a row is deleted from a table. A monthly price also does when a row is ended. */
    private void warnIfRowIsGone(String account, InvoiceLineChange change, ClosedMonth closed) {
        InvoiceLine line = change.line();
        if (change.after() != null) {
            return;
        }
        if (line.ref().equals(Credit.TABLE)) {
            warnings.accept("A credit on the closed bill for " + closed.period()
                    + " is no longer in credits.csv as it was, so it is"
                    + " charged back on this one. If rows were removed only to tidy up, put them back.");
        } else if (change.cents() < 0
                && ((line.code().hasClass(CodeClass.CHARGE) && !line.code().equals(InvoiceCode.TERMINATION_CHARGE))
                        || (line.code().hasClass(CodeClass.PRORATED)
                                && !hasRowFor(
                                        account,
                                        line.item(),
                                        closed.configuration().get())))) {
            warnings.accept("Some of what was billed on the closed bill for " + closed.period()
                    + " is no longer in the tables, so it is credited on this one."
                    + " If rows were removed only to tidy up, put them back: a row that has ended keeps its place.");
        }
    }

    private static boolean hasRowFor(String account, String item, Configuration configuration) {
        long number = Digits.parse(item);
        return (PhoneNumber.isTenDigit(number) && configuration.lines().firstRow(number) != SubscriberLines.NO_ROW)
                || configuration.billingTables().items().getOrDefault(account, AccountItems.NONE).services().stream()
                        .anyMatch(service ->
                                !item.isEmpty() && service.order().item().equals(item));
    }
}
