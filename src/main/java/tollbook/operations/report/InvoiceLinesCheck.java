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
import tollbook.billing.invoice.Invoice;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.billing.invoice.InvoiceReader;
import tollbook.billing.invoice.LineUnits;
import tollbook.billing.invoice.LinesFile;
import tollbook.common.Labels;
import tollbook.common.money.Money;
import tollbook.common.time.Days;
import tollbook.rating.result.AccessMeter;
import tollbook.store.PeriodBill;

/** Checks a period's invoice lines against the calls that were counted for it. */
final class InvoiceLinesCheck {
    /** A line's minutes are shown to a millionth. */
    private static final BigDecimal MAX_DISPLAY_ERROR_SECONDS = new BigDecimal("0.00003");

    private final Map<String, CodeTotals> codes = new TreeMap<>();
    private final List<String> faults;
    private final YearMonth period;

    /** One usage code, as the calls have it and as the lines do. */
    private static final class CodeTotals {
        long callQuantity;
        long callUnits;
        boolean roundsUp;
        long lines;
        long billedCents;
        BigDecimal billedQuantity = BigDecimal.ZERO;
        BigDecimal ratesInDollars = BigDecimal.ZERO;
        boolean hasMixedUnits;

        /** Each line is rounded to a cent, and where the tariff says so, first up to a minute. */
        boolean balances() {
            BigDecimal extra = billedQuantity.subtract(BigDecimal.valueOf(callQuantity));
            BigDecimal slack = MAX_DISPLAY_ERROR_SECONDS.multiply(BigDecimal.valueOf(lines));
            boolean quantities = hasMixedUnits
                    || (extra.compareTo(slack.negate()) >= 0
                            && extra.compareTo(roundsUp ? BigDecimal.valueOf(60 * lines) : slack) <= 0);
            long over = billedCents * Money.UNITS_PER_CENT - callUnits;
            long rounding = lines * Money.UNITS_PER_CENT / 2;
            return quantities && over >= -rounding && over <= rounding + (roundsUp ? Money.toUnits(ratesInDollars) : 0);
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

    /** Takes the period's own lines, and returns the cents of those for retail usage. */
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

    /** A tariff may round up to a minute the month of each carrier, trunk and direction. */
    private void checkAccess(List<AppliedSplit> splits, long accessMillis) {
        Collection<Long> months = splits.stream()
                .filter(split -> split.traffic().measure() == AccessMeter.Measure.MILLIS)
                .collect(Collectors.groupingBy(
                        split -> List.of(
                                split.traffic().cic(),
                                split.traffic().trunk(),
                                split.traffic().direction()),
                        Collectors.summingLong(AppliedSplit::quantity)))
                .values();
        long billed = months.stream().mapToLong(millis -> millis).sum();
        long mayBeRounded = months.stream()
                .filter(millis -> millis % Days.MILLIS_PER_MINUTE == 0)
                .count();
        if (billed < accessMillis || billed > accessMillis + mayBeRounded * (Days.MILLIS_PER_MINUTE - 1)) {
            faults.add(period + ": " + Labels.seconds(billed) + " seconds of access were billed, but its calls come to "
                    + Labels.seconds(accessMillis) + ".");
        }
    }

    /** The totals in the database must be those of the file. */
    void checkTotals(LinesFile lines) {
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
            code.hasMixedUnits |= line.unit().equals(LineUnits.TOTAL);
            code.billedQuantity = code.billedQuantity.add(
                    line.unit().equals(LineUnits.MINUTE)
                            ? line.quantity().multiply(BigDecimal.valueOf(60))
                            : line.quantity());
            code.ratesInDollars = code.ratesInDollars.add(Objects.requireNonNullElse(line.rate(), BigDecimal.ZERO));
        }
    }

    private static void forEachLine(LinesFile lines, Consumer<InvoiceLine> visitor) {
        try (InvoiceReader reader = InvoiceReader.open(lines, 0)) {
            for (Invoice invoice = reader.read(); invoice != null; invoice = reader.read()) {
                invoice.lines().forEach(visitor);
            }
        }
    }
}
