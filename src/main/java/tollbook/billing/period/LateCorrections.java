package tollbook.billing.period;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tollbook.billing.invoice.CorrectionWording;
import tollbook.billing.invoice.Invoice;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.billing.invoice.InvoiceLineChange;
import tollbook.billing.invoice.LineSums;
import tollbook.billing.tax.PercentTaxes;
import tollbook.config.tariff.CodeClass;

/**
 * Corrects those of one account's months that cannot be corrected in full: months past the back-billing limit, whose
 * bills may fall but not rise, and the last purged month. Only what was collected is ever refunded, and a percent tax
 * moves only with the charges that do.
 */
final class LateCorrections {
    private final String account;
    private final AccountHistory history;
    private final Function<ClosedMonth, PercentTaxes> taxesOf;

    /** The corrections that would bring the taxes of the months past the limit to what is now owed. */
    private final List<InvoiceLine> taxesInFull = new ArrayList<>();

    /** The tax on only those corrections to the same months that are billed. */
    private final List<InvoiceLine> taxesOnBilled = new ArrayList<>();

    private int roundingCents;

    /** A month's adjustments, apart from those of its percent taxes, and whether any is listed at no charge. */
    record Result(List<InvoiceLine> lines, boolean waived) {}

    LateCorrections(String account, AccountHistory history, Function<ClosedMonth, PercentTaxes> taxesOf) {
        this.account = account;
        this.history = history;
        this.taxesOf = taxesOf;
    }

    /** The fees, credits and taxes that go with a purged month's charges in advance. Its monthly prices are not here. */
    List<InvoiceLine> correctPurged(int index) {
        List<InvoiceLine> advance = history.advanceChangesOf(index);
        return asAdjustments(index, Stream.concat(feesAndCreditsOf(advance), taxesOn(advance, index).stream()));
    }

    /**
     * Bills a month's changes if they lower its bill, and else lists them at no charge.
     *
     * @param nextIsBillable whether the next month is within the limit, so that what this month's bill has in advance may rise
     */
    Result correctTooOld(int index, List<InvoiceLineChange> changes, boolean nextIsBillable) {
        List<InvoiceLine> advance = nextIsBillable ? history.advanceChangesOf(index) : List.of();
        if (changes.isEmpty() && advance.isEmpty()) {
            return new Result(List.of(), false);
        }
        PercentTaxes taxes = taxesOf.apply(history.months().get(index));
        Map<Boolean, List<InvoiceLine>> byIsTax = changes.stream()
                .map(InvoiceLineChange::asLine)
                .collect(Collectors.partitioningBy(line -> taxes.includes(line.code())));
        List<InvoiceLine> charges = LineSums.of(feesAndCreditsOf(advance))
                .changesTo(LineSums.of(byIsTax.getOrDefault(false, List.of()).stream()))
                .stream()
                .map(InvoiceLineChange::asLine)
                .filter(isNewSinceLastClose(index))
                .toList();
        boolean waived = Invoice.centsOf(charges) > 0;

        List<InvoiceLine> billed = waived
                ? advance
                : Stream.concat(advance.stream(), charges.stream()).toList();
        List<InvoiceLine> inFull = asAdjustments(index, byIsTax.getOrDefault(true, List.of()).stream());
        taxesInFull.addAll(inFull);
        taxesOnBilled.addAll(asAdjustments(index, taxesOn(billed, index).stream()));
        roundingCents += billed.isEmpty() ? 0 : inFull.size();

        List<InvoiceLine> lines = new ArrayList<>(asAdjustments(index, charges.stream()));
        lines.replaceAll(line -> waived && line.isPriced() ? CorrectionWording.atNoCharge(line) : line);
        lines.addAll(asAdjustments(index, feesAndCreditsOf(advance)));
        return new Result(lines, waived);
    }

    /**
     * The percent taxes of all months given to {@link #correctTooOld}. They are corrected in full, unless that would tax
     * something that is not billed. The months count together, because a new date can move a tax from one to the next.
     */
    List<InvoiceLine> taxAdjustments() {
        return Invoice.centsOf(taxesInFull) <= Invoice.centsOf(taxesOnBilled) + roundingCents
                ? taxesInFull
                : taxesOnBilled;
    }

    /** Leaves out what an earlier bill has listed at no charge, which must neither be repeated nor cancel a refund. */
    private Predicate<InvoiceLine> isNewSinceLastClose(int index) {
        if (history.months().get(index).state() == ClosedMonth.State.FROM_EARLIER_VERSION) {
            return line -> true;
        }
        Set<String> changed = history.changesSinceLastClose(index).stream()
                .map(change -> groupOf(change.line()))
                .collect(Collectors.toSet());
        return line -> changed.contains(groupOf(line));
    }

    /** Lines that offset each other, such as toll and its allowance, have one group and are judged together. */
    private static String groupOf(InvoiceLine line) {
        return switch (line.code().codeClass()) {
            case CHARGE, FEE, TAX -> line.code() + " " + line.item();
            case PRORATED, CREDIT -> "service " + line.item();
            default -> "usage";
        };
    }

    private List<InvoiceLine> taxesOn(List<InvoiceLine> changes, int index) {
        return changes.isEmpty()
                ? List.of()
                : taxesOf.apply(history.months().get(index)).causedBy(account, changes, history.owedNow(index));
    }

    /** Unlike a monthly price, a fee or credit in advance is corrected under the month of its bill. */
    private static Stream<InvoiceLine> feesAndCreditsOf(List<InvoiceLine> advance) {
        return advance.stream().filter(line -> !line.code().hasClass(CodeClass.MONTHLY));
    }

    private List<InvoiceLine> asAdjustments(int index, Stream<InvoiceLine> lines) {
        YearMonth served = history.months().get(index).period();
        return lines.map(line -> CorrectionWording.asAdjustment(line, served)).toList();
    }
}
