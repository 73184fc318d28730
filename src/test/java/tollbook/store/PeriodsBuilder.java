package tollbook.store;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import tollbook.billing.invoice.InvoiceLinesFile;
import tollbook.config.customer.Credit;

/** Builds a snapshot of billing periods, with no store behind it. */
public final class PeriodsBuilder {
    private final SortedMap<YearMonth, PeriodBill> bills = new TreeMap<>();
    private final SortedMap<YearMonth, Integer> usageVersions = new TreeMap<>();
    private final Map<YearMonth, List<Credit.Key>> billedCredits = new TreeMap<>();
    private final Map<YearMonth, Integer> discarded = new TreeMap<>();
    private long lastExecutionId;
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
        PeriodBill bill = bill(period, version, Path.of("lines.csv"), new PeriodBill.InvoiceNumbers(1, 1));
        bills.put(
                bill.period(),
                new PeriodBill(
                        bill.period(),
                        1,
                        ++lastExecutionId,
                        "config",
                        version,
                        bill.lines(),
                        bill.owed(),
                        bill.invoiceNumbers()));
        return this;
    }

    public PeriodsBuilder discarded(String period, int version) {
        discarded.put(YearMonth.parse(period), version);
        return this;
    }

    public PeriodsBuilder billedCredits(String period, Credit.Key... credits) {
        billedCredits.put(YearMonth.parse(period), List.of(credits));
        return this;
    }

    public PeriodsBuilder purgedBefore(String period) {
        firstKeptPeriod = YearMonth.parse(period);
        return this;
    }

    public BillingPeriods build() {
        return new BillingPeriods(
                bills, usageVersions, firstKeptPeriod, new BookEntries(Map.of(), billedCredits, List.of(), discarded));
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
                new PeriodBill.OwedLines(lines, "config", usageVersion, true, "facts"),
                numbers);
    }
}
