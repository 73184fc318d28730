package tollbook.operations.report;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import tollbook.billing.access.AppliedSplit;
import tollbook.billing.access.SplitsFile;
import tollbook.billing.invoice.DividedInvoices;
import tollbook.billing.invoice.Invoice;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.billing.invoice.InvoiceLinesFile;
import tollbook.billing.invoice.QuantityUnits;
import tollbook.common.Labels;
import tollbook.common.money.Money;
import tollbook.common.time.Days;
import tollbook.rating.result.AccessMeter;
import tollbook.store.PeriodBill;

/** Checks a period's invoice lines against a recount of its calls, and lists each difference as a fault. */
final class InvoiceLinesCheck {
    /** A line's minutes are rounded to a millionth, so they may be off by half of that: 0.00003 seconds. */
    private static final BigDecimal MAX_DISPLAY_ERROR_SECONDS = new BigDecimal("0.00003");

    private final Map<String, CodeTotals> codes = new TreeMap<>();
    private final List<String> faults;
    private final YearMonth period;

    /** The totals of one usage code and jurisdiction, from the calls and from the invoice lines. */
    private static final class CodeTotals {
        long callQuantity;
        long callUnits;
        boolean roundsUp;
        long lines;
        long billedCents;
        BigDecimal billedQuantity = BigDecimal.ZERO;
        BigDecimal ratesInDollars = BigDecimal.ZERO;
        boolean hasMixedUnits;

        /**
         * Whether the two agree. Each line may be off by half a cent, and by a minute if the tariff rounds the month
         * up.
         */
        boolean balances() {
            BigDecimal extraQuantity = billedQuantity.subtract(BigDecimal.valueOf(callQuantity));
            BigDecimal displayError = MAX_DISPLAY_ERROR_SECONDS.multiply(BigDecimal.valueOf(lines));
            boolean quantitiesAgree = hasMixedUnits
                    || (extraQuantity.compareTo(displayError.negate()) >= 0
                            && extraQuantity.compareTo(roundsUp ? BigDecimal.valueOf(60 * lines) : displayError) <= 0);
            long overbilledUnits = billedCents * Money.UNITS_PER_CENT - callUnits;
            long maxRoundingUnits = lines * Money.UNITS_PER_CENT / 2;
            return quantitiesAgree
                    && overbilledUnits >= -maxRoundingUnits
                    && overbilledUnits <= maxRoundingUnits + (roundsUp ? Money.toUnits(ratesInDollars) : 0);
        }
    }

    InvoiceLinesCheck(YearMonth period, RecordRecount.PeriodCount count, List<String> faults) {
        this.period = period;
        this.faults = faults;
        count.retailByMeter.forEach((meter, sums) -> {
            CodeTotals code = codes.computeIfAbsent(
                    (meter.code() + " " + meter.jurisdiction().label()).strip(), name -> new CodeTotals());
            code.callQuantity += sums[0];
            code.callUnits += sums[1];
            code.roundsUp |= meter.monthRoundsUp();
        });
    }

    long callCents() {
        return Money.roundToCents(
                codes.values().stream().mapToLong(code -> code.callUnits).sum());
    }

    /**
     * Checks the period's lines, without corrections, against its calls. Returns the cents of its retail usage lines.
     */
    long checkUsage(PeriodBill.OwedLines owed, long accessMillis) {
        forEachLine(owed.lines(), this::add);
        codes.forEach((name, code) -> {
            if (!code.balances()) {
                faults.add(period + ": the lines for " + name + " come to $" + Money.formatCents(code.billedCents)
                        + " for a quantity of "
                        + code.billedQuantity.stripTrailingZeros().toPlainString() + ", but its calls to $"
                        + Money.formatCents(Money.roundToCents(code.callUnits)) + " for " + code.callQuantity + ".");
            }
        });
        if (owed.hasSplits()) {
            checkAccess(SplitsFile.read(owed.lines().file()), accessMillis);
        }
        return codes.values().stream().mapToLong(code -> code.billedCents).sum();
    }

    /** Billed time may exceed call time by under a minute for each carrier, trunk and direction that was rounded up. */
    private void checkAccess(List<AppliedSplit> splits, long accessMillis) {
        Collection<Long> millisByTraffic = splits.stream()
                .filter(split -> split.traffic().measure() == AccessMeter.Measure.MILLIS)
                .collect(Collectors.groupingBy(
                        split -> List.of(
                                split.traffic().carrier(),
                                split.traffic().trunk(),
                                split.traffic().direction()),
                        Collectors.summingLong(AppliedSplit::quantity)))
                .values();
        long billedMillis = millisByTraffic.stream().mapToLong(millis -> millis).sum();
        long mayBeRounded = millisByTraffic.stream()
                .filter(millis -> millis % Days.MILLIS_PER_MINUTE == 0)
                .count();
        if (billedMillis < accessMillis || billedMillis > accessMillis + mayBeRounded * (Days.MILLIS_PER_MINUTE - 1)) {
            faults.add(period + ": " + Labels.seconds(billedMillis)
                    + " seconds of access were billed, but its calls come to " + Labels.seconds(accessMillis) + ".");
        }
    }

    /** Checks that the line count and total in the database are those of the file. */
    void checkTotals(InvoiceLinesFile lines) {
        long[] sums = new long[2];
        forEachLine(lines, line -> {
            sums[0]++;
            sums[1] += line.cents();
        });
        if (sums[0] != lines.lineCount() || sums[1] != lines.cents()) {
            faults.add(period + ": " + lines.file() + " has " + sums[0] + " lines for $" + Money.formatCents(sums[1])
                    + ", but the database says " + lines.lineCount() + " for $" + Money.formatCents(lines.cents())
                    + ".");
        }
    }

    private void add(InvoiceLine line) {
        String name = (line.code() + " " + line.jurisdiction().label()).strip();
        if (codes.containsKey(name) || line.code().codeClass().isRetailUsage()) {
            CodeTotals code = codes.computeIfAbsent(name, unused -> new CodeTotals());
            code.lines++;
            code.billedCents += line.cents();
            code.hasMixedUnits |= line.unit().equals(QuantityUnits.TOTAL);
            code.billedQuantity = code.billedQuantity.add(
                    line.unit().equals(QuantityUnits.MINUTE)
                            ? line.quantity().multiply(BigDecimal.valueOf(60))
                            : line.quantity());
            code.ratesInDollars = code.ratesInDollars.add(Objects.requireNonNullElse(line.rate(), BigDecimal.ZERO));
        }
    }

    private static void forEachLine(InvoiceLinesFile lines, Consumer<InvoiceLine> visitor) {
        try (DividedInvoices reader = DividedInvoices.open(lines)) {
            for (Invoice invoice = reader.read(); invoice != null; invoice = reader.read()) {
                invoice.lines().stream().filter(line -> !line.isMove()).forEach(visitor);
            }
        }
    }
}
