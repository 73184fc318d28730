package tollbook.operations.books;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tollbook.billing.period.ChangesInAdvance;
import tollbook.common.time.BillingMonth;
import tollbook.common.time.Days;
import tollbook.config.Configuration;
import tollbook.config.PartDigests;
import tollbook.config.customer.AccountItems;
import tollbook.config.customer.Accounts;
import tollbook.config.customer.BillingTables;
import tollbook.config.customer.Carrier;
import tollbook.config.customer.Credit;
import tollbook.config.customer.SubscriberLine;
import tollbook.config.customer.Tax;

/**
 * For each table, a digest of the rows that can affect one month. If none has changed, the month need not be worked out
 * again. If some have, they are the reason for its correction.
 */
public record MonthFacts(SortedMap<String, String> digests) {
    /** Raise this with any change that makes the same facts bill differently, so that closed months are corrected. */
    private static final String RULES_VERSION = "3";

    private static final String RULES = "rules";
    private static final String TARIFFS = "tariffs";
    private static final String REFERENCE = "reference";
    private static final String CHARGES = "charges.csv";

    /** An outage may count as one with another that starts up to a day later, in any time zone. */
    private static final int OUTAGE_MARGIN_DAYS = 2;

    public static MonthFacts parse(String text) {
        SortedMap<String, String> digests = new TreeMap<>();
        for (String entry : text.split(" ", -1)) {
            int equals = entry.indexOf('=');
            if (equals > 0) {
                digests.put(entry.substring(0, equals), entry.substring(equals + 1));
            }
        }
        return new MonthFacts(digests);
    }

    /** The stored form, such as {@code charges.csv=0 lines.csv=9f3c}. */
    public String text() {
        return digests.entrySet().stream().map(Object::toString).collect(Collectors.joining(" "));
    }

    /** What has changed since earlier facts, in words. */
    public List<String> changesSince(MonthFacts earlier) {
        if (!RULES_VERSION.equals(earlier.digests.get(RULES))) {
            return List.of("it was billed by an earlier version of Tollbook, whose rules have since been mended");
        }
        return digests.keySet().stream()
                .filter(name -> !Objects.equals(digests.get(name), earlier.digests.get(name)))
                .map(name -> switch (name) {
                    case TARIFFS -> "the tariffs have changed";
                    case REFERENCE -> "the numbering, carriers, trunks, formats or settings have changed";
                    default -> name + " has changed";
                })
                .toList();
    }

    boolean hasOtherServicesThan(MonthFacts earlier) {
        return Stream.of("lines.csv", "services.csv")
                .anyMatch(table -> !Objects.equals(digests.get(table), earlier.digests.get(table)));
    }

    /** Whether a month has rows in charges.csv, and they are not those that it was billed with. */
    static boolean hasOtherCharges(Configuration today, YearMonth period, MonthFacts billed) {
        String digest = RowDigest.of(charges(today, period));
        return billed.digests.containsKey(CHARGES)
                && !digest.equals(billed.digests.get(CHARGES))
                && !digest.equals(RowDigest.of(Stream.empty()));
    }

    /** All that decides a month's invoice lines, apart from its calls. {@code month} is the month's configuration. */
    static MonthFacts forBilling(
            Configuration month, ChangesInAdvance inAdvance, YearMonth period, String referenceDigest) {
        BillingTables tables = month.billingTables();
        int lastBillDate = BillingMonth.of(period, latestBillDay(month)).lastDay() + 1;
        SortedMap<String, String> digests = new TreeMap<>();
        digests.put(RULES, RULES_VERSION);
        digests.put(TARIFFS, month.partDigests().tariffs());
        digests.put(REFERENCE, referenceDigest);
        digests.put(
                "lines.csv",
                linesForBilling(month, period)
                        + (inAdvance.subscriptions().isEmpty()
                                ? ""
                                : RowDigest.of(inAdvance.subscriptions().entrySet().stream())));
        addItems(month, period, digests);
        digests.put(
                Credit.TABLE,
                RowDigest.of(
                        tables.credits().values().stream().flatMap(List::stream).map(Credit::key)));
        digests.put(
                "taxes.csv",
                RowDigest.of(tables.taxes().stream()
                        .filter(tax -> tax.firstDay() < lastBillDate)
                        .map(tax -> List.of(termsOf(tax), tax.firstDay(), Math.min(tax.lastDay(), lastBillDate)))));
        digests.put(
                "counties.csv",
                RowDigest.of(tables.counties().rows().stream()
                        .filter(row -> row.firstDay() < lastBillDate)
                        .map(row -> List.of(row.county(), row.fee(), row.firstDay()))));
        digests.put(
                "accounts.csv",
                RowDigest.of(month.accounts().ids().stream()
                        .map(month.accounts()::get)
                        .filter(account -> !account.exemptFrom().isEmpty()
                                || (account.billDay() != 1 && tables.items().containsKey(account.id())))
                        .map(account ->
                                List.of(account.id(), account.billDay(), new TreeSet<>(account.exemptFrom())))));
        digests.put(
                "trunks.csv",
                RowDigest.of(Stream.concat(Stream.of(month.access()), Stream.ofNullable(inAdvance.access()))
                        .flatMap(access -> access.trunks().stream())));
        digests.put("factors.csv", month.access().factors().digestUpTo(lastBillDate - 1));
        return new MonthFacts(digests);
    }

    private static void addItems(Configuration month, YearMonth period, Map<String, String> digests) {
        digests.put(
                "services.csv",
                RowDigest.of(itemRows(
                        month,
                        period,
                        (items, days) -> items.services().stream()
                                .filter(service -> service.firstDay() <= days.lastDay() + 1)
                                .map(service -> List.of(
                                        service.order(),
                                        service.firstDay(),
                                        Math.min(service.lastDay(), days.lastDay() + 1),
                                        service.waivesTermination(),
                                        String.valueOf(service.ownBillingPercent()))))));
        digests.put(CHARGES, RowDigest.of(charges(month, period)));
        digests.put(
                "outages.csv",
                RowDigest.of(itemRows(
                        month,
                        period,
                        (items, days) -> items.outages().stream()
                                .filter(outage -> outage.fromMillis() / Days.MILLIS_PER_DAY
                                        <= days.lastDay() + OUTAGE_MARGIN_DAYS)
                                .map(MonthFacts::termsOf))));
        digests.put(
                "balances.csv",
                RowDigest.of(itemRows(
                        month,
                        period,
                        (items, days) -> items.balances().stream()
                                .filter(balance -> balance.period().equals(period)))));
    }

    /** One digest of all that decides how a month's calls are rated. A day's margin allows for time zones. */
    static String forRating(Configuration month, YearMonth period, String referenceDigest) {
        int firstDay = Days.of(period.atDay(1)) - 1;
        int lastDay = BillingMonth.of(period, latestBillDay(month)).lastDay() + 1;
        RowDigest lines = new RowDigest();
        for (SubscriberLine line : month.lines().all()) {
            if (line.overlaps(firstDay, lastDay)) {
                lines.add(line, Math.max(line.firstDay(), firstDay), Math.min(line.lastDay(), lastDay));
            }
        }
        PartDigests parts = month.partDigests();
        return RowDigest.of(Stream.of(List.of(parts.tariffs() + parts.costs(), referenceDigest, lines)));
    }

    /** An end after the bill date is as good as none. A later start matters only to where an account's items are taxed. */
    private static String linesForBilling(Configuration month, YearMonth period) {
        BillingTables tables = month.billingTables();
        boolean taxesByArea =
                tables.taxes().stream().anyMatch(tax -> !tax.area().isEmpty());
        int[] billDates = IntStream.rangeClosed(1, Accounts.MAX_BILL_DAY)
                .map(day -> BillingMonth.of(period, day).lastDay() + 1)
                .toArray();
        Set<String> carrierAccounts =
                month.access().carriers().stream().map(Carrier::account).collect(Collectors.toSet());
        RowDigest digest = new RowDigest();
        for (SubscriberLine line : month.lines().all()) {
            int billDate = billDates[line.details().billDay() - 1];
            String account = line.account();
            if (line.firstDay() <= billDate
                    || (taxesByArea
                            && (tables.items().containsKey(account)
                                    || tables.credits().containsKey(account)
                                    || carrierAccounts.contains(account)))) {
                digest.add(line, line.firstDay(), Math.min(line.lastDay(), billDate));
            }
        }
        return digest.toString();
    }

    private static Stream<?> charges(Configuration month, YearMonth period) {
        return itemRows(
                month, period, (items, days) -> items.charges().stream().filter(charge -> charge.isBilledIn(days)));
    }

    private static Stream<?> itemRows(
            Configuration month, YearMonth period, BiFunction<AccountItems, BillingMonth, Stream<?>> rowsOf) {
        return month.billingTables().items().entrySet().stream()
                .flatMap(account -> rowsOf.apply(
                                account.getValue(),
                                BillingMonth.of(
                                        period,
                                        month.accounts().get(account.getKey()).billDay()))
                        .map(row -> List.of(account.getKey(), row)));
    }

    private static int latestBillDay(Configuration month) {
        return month.accounts().ids().stream()
                .mapToInt(id -> month.accounts().get(id).billDay())
                .max()
                .orElse(1);
    }

    /** All that a tax's amount depends on, apart from its dates. */
    static Object termsOf(Tax tax) {
        return List.of(
                tax.id(),
                tax.area(),
                tax.percent() == null ? "" : tax.percent().stripTrailingZeros(),
                tax.unitsPerLine(),
                new TreeSet<>(tax.jurisdictions()),
                tax.codes(),
                new TreeSet<>(tax.onTaxes()));
    }

    private static Object termsOf(AccountItems.Outage outage) {
        return List.of(
                outage.line() == null ? "" : outage.line().number(),
                outage.service() == null ? "" : outage.service().order(),
                outage.fromMillis(),
                outage.toMillis(),
                String.valueOf(outage.agreedUnits()));
    }
}
