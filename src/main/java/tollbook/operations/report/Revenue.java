package tollbook.operations.report;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import tollbook.common.UsageException;
import tollbook.config.Configuration;
import tollbook.config.customer.GlAccounts;
import tollbook.config.numbering.Jurisdiction;
import tollbook.operations.books.Books;
import tollbook.store.BillingPeriods;
import tollbook.store.PeriodBill;

/**
 * The money on the bills of some months, by code, state and jurisdiction. Each invoice line counts by its shares, on the
 * bill that has it, so the rows of a month add up to its invoices.
 *
 * @param months each month of the range, in order
 * @param rows in order of month, code, state and jurisdiction
 * @param warnings why the figures may not be final or complete
 */
public record Revenue(List<Month> months, List<Row> rows, GlAccounts glAccounts, List<String> warnings) {
    /** How final a month's figures are. */
    public enum Status {
        CLOSED,
        DRAFT,
        NOT_BILLED
    }

    /** One month of the report, and what its bill comes to. */
    public record Month(YearMonth period, Status status, long cents) {}

    /** Whose money it is: revenue from end users or from other carriers, or what is collected for others. */
    public enum Category {
        END_USER,
        CARRIER,
        FEES,
        TAXES
    }

    /** The jurisdictions as a return to the FCC groups them. */
    public enum Reach {
        INTRASTATE,
        INTERSTATE,
        INTERNATIONAL,
        UNASSIGNED;

        static Reach of(Jurisdiction jurisdiction) {
            return switch (jurisdiction) {
                case LOCAL, INTRALATA, INTRASTATE, INTRASTATE_VOIP -> INTRASTATE;
                case INTERSTATE -> INTERSTATE;
                case INTERNATIONAL -> INTERNATIONAL;
                case NONE, UNKNOWN -> UNASSIGNED;
            };
        }
    }

    /**
     * One sum of money.
     *
     * @param state that of the telephone line, or "" for access and for an account with no line
     * @param glAccount "" if the code is not mapped
     */
    public record Row(
            YearMonth period,
            String code,
            String state,
            Jurisdiction jurisdiction,
            Category category,
            String glAccount,
            long cents) {
        public Reach reach() {
            return Reach.of(jurisdiction);
        }

        private Row with(YearMonth otherPeriod, long otherCents) {
            return new Row(otherPeriod, code, state, jurisdiction, category, glAccount, otherCents);
        }
    }

    /** Throws a {@link UsageException} if the range runs backwards, or no month of it has a bill. */
    public static Revenue of(StoreSnapshot snapshot, Configuration today, YearMonth first, YearMonth last) {
        if (last.isBefore(first)) {
            throw new UsageException("--to " + last + " is before --period " + first + ". Swap them.");
        }
        BillingPeriods periods = snapshot.periods();
        if (periods.bills().subMap(first, last.plusMonths(1)).isEmpty()) {
            periods.requireBill(first);
        }
        Books books = snapshot.books(today);
        List<Month> months = new ArrayList<>();
        List<Row> rows = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        for (YearMonth period = first; !period.isAfter(last); period = period.plusMonths(1)) {
            PeriodBill bill = periods.bills().get(period);
            if (bill == null) {
                months.add(new Month(period, Status.NOT_BILLED, 0));
                continue;
            }
            months.add(new Month(
                    period,
                    bill.isClosed() ? Status.CLOSED : Status.DRAFT,
                    bill.lines().cents()));
            rows.addAll(new BillRevenue(books, bill).rows(warnings::add));
        }
        return new Revenue(
                List.copyOf(months), List.copyOf(rows), today.billingTables().glAccounts(), List.copyOf(warnings));
    }

    public long cents() {
        return centsOf(row -> true);
    }

    public long centsOf(Predicate<Row> test) {
        return rows.stream().filter(test).mapToLong(Row::cents).sum();
    }

    /** The states that have money from end users, in order, with "" first if some has no state. */
    public List<String> states() {
        return rows.stream()
                .filter(row -> row.category == Category.END_USER)
                .map(Row::state)
                .distinct()
                .sorted()
                .toList();
    }

    /** The rows added up over the months. Each has the first month as its period. */
    public List<Row> totals() {
        return merge(rows.stream()
                .map(row -> row.with(months.get(0).period, row.cents))
                .toList());
    }

    /** The cents in each account of the general ledger, with those of unmapped codes under "". Empty if nothing is mapped. */
    public SortedMap<String, Long> centsByGlAccount() {
        return rows.stream()
                .filter(row -> !glAccounts.isEmpty())
                .collect(Collectors.groupingBy(Row::glAccount, TreeMap::new, Collectors.summingLong(Row::cents)));
    }

    /** The codes with money that gl-accounts.csv does not map. Empty if there is no such table. */
    public List<String> unmappedCodes() {
        return rows.stream()
                .filter(row -> !glAccounts.isEmpty() && row.glAccount.isEmpty())
                .map(Row::code)
                .distinct()
                .sorted()
                .toList();
    }

    /** Adds up the rows that differ only in their amounts, drops those of nothing, and sorts the rest. */
    static List<Row> merge(List<Row> rows) {
        Map<Row, Long> sums = new HashMap<>();
        rows.forEach(row -> sums.merge(row.with(row.period, 0), row.cents, Math::addExact));
        return sums.entrySet().stream()
                .map(sum -> sum.getKey().with(sum.getKey().period, sum.getValue()))
                .filter(row -> row.cents != 0)
                .sorted(Comparator.comparing(Row::code)
                        .thenComparing(Row::state)
                        .thenComparing(Row::jurisdiction)
                        .thenComparing(Row::category))
                .toList();
    }
}
