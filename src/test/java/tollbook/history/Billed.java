package tollbook.history;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tollbook.testing.Table;

/** What some bills come to for each month served, account, item, code and jurisdiction. */
record Billed(Map<Key, BigDecimal> dollars) {
    /** Stands for the month of a credit that is compared over all months. */
    static final YearMonth ANY_MONTH = YearMonth.of(9999, 1);

    record Key(YearMonth served, String account, String item, String code, String jurisdiction) {
        @Override
        public String toString() {
            return String.join(
                            " ",
                            served.equals(ANY_MONTH) ? "any month" : "" + served,
                            account,
                            item,
                            code,
                            jurisdiction)
                    .strip();
        }
    }

    /** Adds up bills, each in the form of {@code export lines}. */
    static Billed of(Collection<String> bills) {
        Map<Key, BigDecimal> dollars = new HashMap<>();
        for (String bill : bills) {
            for (Map<String, String> line : Table.of(bill).rows()) {
                dollars.merge(keyOf(line), new BigDecimal(line.get("amount")), BigDecimal::add);
            }
        }
        return new Billed(dollars);
    }

    private static Key keyOf(Map<String, String> line) {
        String code = line.get("code");
        YearMonth served = YearMonth.parse(line.get("period")).plusMonths(code.startsWith("monthly.") ? 1 : 0);
        if (code.startsWith("adjustment.")) {
            String corrected = line.getOrDefault("for_period", "");
            Difference.check(!corrected.isEmpty(), "an adjustment has no for_period", line.toString());
            served = YearMonth.parse(corrected);
            code = code.substring("adjustment.".length());
        }
        return new Key(
                code.equals("credit.other") ? ANY_MONTH : served,
                line.get("account"),
                line.get("item"),
                code.replaceFirst("^prorated\\.", "monthly."),
                line.get("jurisdiction"));
    }

    /** A row for each chosen key whose amounts differ, or "" if none does. */
    String differencesFrom(Billed clean, Predicate<Key> chosen) {
        return Stream.concat(dollars.keySet().stream(), clean.dollars.keySet().stream())
                .distinct()
                .filter(chosen)
                .filter(key -> amountOf(key).compareTo(clean.amountOf(key)) != 0)
                .map(key -> key + ": billed " + amountOf(key) + ", but a clean run bills " + clean.amountOf(key) + "\n")
                .sorted()
                .collect(Collectors.joining());
    }

    private BigDecimal amountOf(Key key) {
        return dollars.getOrDefault(key, BigDecimal.ZERO);
    }
}
