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
import java.util.stream.Stream;
import tollbook.billing.access.SplitsFile;
import tollbook.billing.invoice.CorrectionWording;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.billing.invoice.InvoiceLineChange;
import tollbook.billing.invoice.InvoiceLinesFile;
import tollbook.billing.invoice.ParallelInvoices;
import tollbook.billing.tax.PercentTaxes;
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
            if (isCompared(i) || isCompared(i + 1)) {
                files.addAll(List.of(month.bill(), month.owedBefore(), month.owedNow()));
            } else if (!files.isEmpty() && month.bill().hasLinesOf(CodeClass.ADJUSTMENT)) {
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
        LateCorrections late = new LateCorrections(account, history, this::taxesOf);
        List<InvoiceLine> lines = new ArrayList<>();
        for (int i = 0; i < months.size(); i++) {
            if (isCompared(i)) {
                addAdjustments(account, i, history, late, lines);
            }
        }
        lines.addAll(late.taxAdjustments());
        lines.sort(
                Comparator.comparing(line -> Objects.requireNonNull(line.kind().forPeriod())));
        lines.forEach(
                line -> correctedMonths.add(Objects.requireNonNull(line.kind().forPeriod())));
        if (isCompared(months.size())) {
            for (InvoiceLineChange change : history.changesTo(months.size())) {
                warnIfRowIsGone(change, period.minusMonths(1));
                lines.add(CorrectionWording.asNotAsBilledInAdvance(change.asLine()));
                correctedMonths.add(period);
            }
        }
        return lines;
    }

    private void addAdjustments(
            String account, int index, AccountHistory history, LateCorrections late, List<InvoiceLine> out) {
        ClosedMonth month = months.get(index);
        YearMonth served = month.period();
        BackBilling.Age age = backBilling.ageOf(account, served);
        boolean nextIsBillable = index + 1 == months.size()
                || backBilling.ageOf(account, served.plusMonths(1)) != BackBilling.Age.TOO_OLD;
        if (month.state() == ClosedMonth.State.PURGED) {
            out.addAll(nextIsBillable ? late.correctPurged(index) : List.of());
            return;
        }
        List<InvoiceLineChange> changes = history.changesTo(index);
        changes.forEach(change -> warnIfRowIsGone(change, served));
        if (age == BackBilling.Age.TOO_OLD) {
            LateCorrections.Result result = late.correctTooOld(index, changes, nextIsBillable);
            out.addAll(result.lines());
            if (result.waived()) {
                warnOfLimit("All", served, account, "Its correction is listed at no charge.");
            }
            return;
        }
        changes.forEach(change -> out.add(CorrectionWording.asAdjustment(change.asLine(), served)));
        if (age == BackBilling.Age.PARTLY_TOO_OLD
                && changes.stream().mapToLong(InvoiceLineChange::cents).sum() > 0) {
            warnOfLimit("Part", served, account, "Its correction is billed whole; check its dates.");
        }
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

    /** Monthly prices and one-time charges vanish when a row is deleted from a table such as lines.csv or charges.csv. */
    private void warnIfRowIsGone(InvoiceLineChange change, YearMonth closed) {
        InvoiceCode code = change.line().code();
        if (change.after() == null
                && change.cents() < 0
                && (code.hasClass(CodeClass.PRORATED) || code.hasClass(CodeClass.CHARGE))) {
            warnings.accept("Some of what was billed on the closed bill for " + closed
                    + " is no longer in the tables, so it is credited on this one."
                    + " If rows were removed only to tidy up, put them back: a row that has ended keeps its place.");
        }
    }
}
