package tollbook.billing.tax;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import java.util.stream.Collectors;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.billing.invoice.LineShare;
import tollbook.common.time.BillingMonth;
import tollbook.config.Configuration;
import tollbook.config.customer.SubscriberLine;

/**
 * Where each of an account's invoice lines belongs in one month. One that is for no number, such as a one-time charge,
 * belongs where the first number in service is, or else the first that has ended.
 */
public final class AccountLocalities {
    private final Map<String, Locality> byNumber = new HashMap<>();
    private final Map<Locality, String> firstNumbers = new HashMap<>();
    private final Locality main;

    /** {@code rows} are the account's rows of lines.csv, in order of number and start. */
    AccountLocalities(Configuration configuration, List<SubscriberLine> rows, BillingMonth month) {
        // A number may have several rows. The last row that has started by the period's end says where the number is.
        Map<String, SubscriberLine> lines = new LinkedHashMap<>();
        rows.forEach(row -> lines.merge(
                Long.toString(row.number()),
                row,
                (earlier, later) -> later.firstDay() <= month.lastDay() ? later : earlier));
        lines.forEach((number, row) -> {
            Locality locality = Locality.of(row, configuration);
            byNumber.put(number, locality);
            firstNumbers.putIfAbsent(locality, number);
        });
        main = lines.values().stream()
                .filter(row -> row.firstDay() <= month.lastDay())
                .min(Comparator.comparing(row -> row.lastDay() < month.firstDay()))
                .or(() -> rows.stream().findFirst())
                .map(row -> Locality.of(row, configuration))
                .orElse(Locality.NOWHERE);
    }

    /** Gives the localities of any account in a period. */
    public static Function<String, AccountLocalities> byAccount(Configuration configuration, YearMonth period) {
        Map<String, List<SubscriberLine>> rows = configuration.lines().all().stream()
                .sorted(Comparator.comparingLong(SubscriberLine::number).thenComparingInt(SubscriberLine::firstDay))
                .collect(Collectors.groupingBy(SubscriberLine::account));
        return account -> new AccountLocalities(
                configuration,
                rows.getOrDefault(account, List.of()),
                BillingMonth.of(period, configuration.accounts().get(account).billDay()));
    }

    public Locality of(String item) {
        return byNumber.getOrDefault(item, main);
    }

    boolean hasNoLine() {
        return byNumber.isEmpty();
    }

    /**
     * Divides a tax among its localities, unless it is all for that of the account as a whole.
     *
     * @param centsOn the tax on some of the base. It is taken of running totals, so that the shares add up to the line.
     */
    InvoiceLine divide(InvoiceLine tax, Map<Locality, Long> baseByLocality, LongUnaryOperator centsOn) {
        if (baseByLocality.size() == 1 && baseByLocality.containsKey(main)) {
            return tax;
        }
        List<LineShare> shares = new ArrayList<>();
        long baseSoFar = 0;
        for (Map.Entry<Locality, Long> base : baseByLocality.entrySet()) {
            long cents = centsOn.applyAsLong(baseSoFar + base.getValue()) - centsOn.applyAsLong(baseSoFar);
            baseSoFar += base.getValue();
            // What is for the account's own locality is left over, so that an undivided line compares as equal.
            if (!base.getKey().equals(main)) {
                shares.add(new LineShare(
                        firstNumbers.getOrDefault(base.getKey(), ""), tax.code(), tax.jurisdiction(), cents));
            }
        }
        return tax.withShares(shares);
    }
}
