package tollbook.operations.books;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tollbook.common.time.BillingMonth;
import tollbook.config.Configuration;
import tollbook.config.customer.AccessTables;
import tollbook.config.customer.Accounts;
import tollbook.config.customer.BillingTables;
import tollbook.config.customer.CountyFees;
import tollbook.config.customer.SubscriberLine;
import tollbook.config.customer.SubscriberLines;
import tollbook.config.customer.Subscription;
import tollbook.config.customer.Trunk;
import tollbook.config.tariff.PriceList;

/** Makes the configuration for a closed month, from today's and from the tables that were recorded with the books. */
final class MonthTables {
    private MonthTables() {}

    /** Today's configuration, with the recorded rows in place of those that have no date. */
    static Configuration withRecordedRows(Configuration today, RecordedTables recorded) {
        Map<String, Trunk> trunks = new LinkedHashMap<>();
        Stream.concat(today.access().trunks().stream(), recorded.trunks().stream())
                .forEach(trunk -> trunks.put(trunk.name(), trunk));
        BillingTables tables = today.billingTables();
        Configuration merged = today.withTables(
                accountsOf(today, recorded),
                today.lines(),
                new AccessTables(
                        today.access().carriersByCode(),
                        List.copyOf(trunks.values()),
                        today.access().factors()),
                new BillingTables(
                        tables.items(),
                        tables.credits(),
                        CountyFees.of(
                                UndatedRows.COUNTY_FEES.merge(tables.counties().rows(), recorded.countyFees())),
                        UndatedRows.TAXES.merge(tables.taxes(), recorded.taxes()),
                        tables.glAccounts()));
        Set<String> counties = merged.billingTables().counties().names();
        return merged.withLines(SubscriberLines.of(
                inKnownCounties(linesOf(today, today.lines().all(), recorded), counties, today, recorded)));
    }

    /** The lines with no start whose plans or features are others in the next month, with what they have there. */
    static Map<SubscriberLine, Subscription> changedSubscriptions(Configuration month, Configuration next) {
        Map<SubscriberLine, Subscription> changed = new HashMap<>();
        for (SubscriberLine line : month.lines().all()) {
            int row = next.lines().findRow(line.number(), line.firstDay(), line.firstDay());
            SubscriberLine later =
                    row == SubscriberLines.NO_ROW ? line : next.lines().get(row);
            if (UndatedRows.LINES.isUndated(line)
                    && later.account().equals(line.account())
                    && !later.subscription().equals(line.subscription())) {
                changed.put(line, later.subscription());
            }
        }
        return changed;
    }

    /** After a county is renamed, its fee and a line in it may come from different days. The line takes the fee's name. */
    private static List<SubscriberLine> inKnownCounties(
            List<SubscriberLine> rows, Set<String> counties, Configuration today, RecordedTables recorded) {
        Predicate<SubscriberLine> isLost = line -> !line.details().county().isEmpty()
                && !counties.contains(line.details().county());
        if (rows.stream().noneMatch(isLost)) {
            return rows;
        }
        Map<Long, String> countyByNumber = new HashMap<>();
        Stream.concat(recorded.lines().stream(), today.lines().all().stream())
                .filter(line -> counties.contains(line.details().county()))
                .forEach(
                        line -> countyByNumber.put(line.number(), line.details().county()));
        return rows.stream()
                .map(line -> isLost.test(line)
                        ? line.withCounty(countyByNumber.getOrDefault(
                                line.number(), line.details().county()))
                        : line)
                .toList();
    }

    /**
     * A line that ends in a month gets back part of what the month before charged in advance. So a line with no start
     * that ends in this month is taken as the month before had it, lest something be refunded that was never billed.
     */
    static Configuration withEndingLinesAsBilled(
            Configuration month, Configuration today, YearMonth period, Supplier<RecordedTables> monthBefore) {
        Set<Long> ending = month.lines().all().stream()
                .filter(line -> UndatedRows.LINES.isUndated(line)
                        && BillingMonth.of(period, line.details().billDay()).contains(line.lastDay()))
                .map(SubscriberLine::number)
                .collect(Collectors.toCollection(HashSet::new));
        if (ending.isEmpty()) {
            return month;
        }
        RecordedTables before = monthBefore.get();
        // A change of plan needs no such care, as the charge in advance follows it.
        for (SubscriberLine billed : before.lines()) {
            int row = month.lines().findRow(billed.number(), billed.firstDay(), billed.firstDay());
            if (row != SubscriberLines.NO_ROW
                    && month.lines().get(row).account().equals(billed.account())
                    && month.lines().get(row).lastDay() <= billed.lastDay()) {
                ending.remove(billed.number());
            }
        }
        Predicate<SubscriberLine> ends = line -> ending.contains(line.number());
        return month.withLines(SubscriberLines.of(Stream.concat(
                        month.lines().all().stream().filter(ends.negate()),
                        linesOf(today, month.lines().all(), before).stream().filter(ends))
                .toList()));
    }

    /** A recorded line whose plan has left the tariffs can no longer be priced. Today's row serves, as after a rename. */
    private static List<SubscriberLine> linesOf(
            Configuration today, List<SubscriberLine> rows, RecordedTables recorded) {
        List<SubscriberLine> merged = new ArrayList<>(UndatedRows.LINES.merge(rows, recorded.lines()));
        Map<List<Object>, Boolean> offered = new HashMap<>();
        merged.replaceAll(line -> {
            int row = today.lines().findRow(line.number(), line.firstDay(), line.firstDay());
            if (row == SubscriberLines.NO_ROW
                    || today.lines().get(row).subscription().equals(line.subscription())) {
                return line;
            }
            boolean isOffered = offered.computeIfAbsent(
                    List.of(line.subscription(), line.firstDay(), line.lastDay()),
                    key -> line.isOfferedBy(today.tariffs()));
            return isOffered
                    ? line
                    : line.withSubscription(today.lines().get(row).subscription());
        });
        return merged;
    }

    /** An exemption has no date. But that from a tax entered since is as new as the tax, and goes wherever the tax does. */
    private static Accounts accountsOf(Configuration today, RecordedTables recorded) {
        Set<String> taxesThen = new HashSet<>(Set.of(PriceList.EMERGENCY_FEE));
        recorded.taxes().forEach(tax -> taxesThen.add(tax.id()));
        Map<String, Accounts.Account> accounts = new HashMap<>();
        today.accounts().ids().forEach(id -> accounts.put(id, today.accounts().get(id)));
        for (Accounts.Account then : recorded.accounts()) {
            Accounts.Account now = accounts.getOrDefault(then.id(), then);
            boolean isDeleted = !accounts.containsKey(then.id());
            boolean hadDefaults = then.billDay() == 1 && then.exemptFrom().isEmpty();
            if (isDeleted ? !hadDefaults : !now.exemptFrom().equals(then.exemptFrom())) {
                Set<String> exemptFrom = Stream.concat(
                                then.exemptFrom().stream(),
                                now.exemptFrom().stream().filter(tax -> !taxesThen.contains(tax)))
                        .collect(Collectors.toUnmodifiableSet());
                accounts.put(
                        then.id(),
                        new Accounts.Account(now.id(), now.name(), now.billDay(), exemptFrom, now.address()));
            }
        }
        return Accounts.of(accounts.values());
    }
}
