package tollbook.store;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import tollbook.billing.invoice.InvoiceLinesFile;

/** Builds a snapshot of billing periods, with no store behind it. */
public final class PeriodsBuilder {
    private final SortedMap<YearMonth, PeriodBill> bills = new TreeMap<>();
    private final SortedMap<YearMonth, Integer> usageVersions = new TreeMap<>();
    private YearMonth firstKeptPeriod = YearMonth.of(2000, 1);

    /** Notes how many runs have changed a period's usage. */
    public PeriodsBuilder usage(String period, int version) {
        usageVersions.put(YearMonth.parse(period), version);
        return this;
    }

    /** Adds a draft that was made from a version of the usage. */
    public PeriodsBuilder drafted(String period, int version) {
        bills.put(YearMonth.parse(period), bill(period, version, Path.of("lines.csv"), null));
        return this;
    }

    /** Adds a closed bill that was made from a version of the usage. */
    public PeriodsBuilder closed(String period, int version) {
        bills.put(
                YearMonth.parse(period),
                bill(period, version, Path.of("lines.csv"), new PeriodBill.InvoiceNumbers(1, 1)));
        return this;
    }

    public PeriodsBuilder purgedBefore(String period) {
        firstKeptPeriod = YearMonth.parse(period);
        return this;
    }

    public BillingPeriods build() {
        return new BillingPeriods(bills, usageVersions, firstKeptPeriod);
    }

    /** A bill of run 1 with no totals. It is closed unless its invoice numbers are null. */
    public static PeriodBill bill(String period, int usageVersion, Path file, PeriodBill.InvoiceNumbers numbers) {
        InvoiceLinesFile lines = new InvoiceLinesFile(file, 0, List.of());
        return new PeriodBill(
                YearMonth.parse(period),
                1,
                1,
                "config",
                usageVersion,
                lines,
                new PeriodBill.OwedLines(lines, "config", usageVersion, "factors"),
                numbers);
    }
}
