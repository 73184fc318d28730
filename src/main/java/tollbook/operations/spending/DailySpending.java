package tollbook.operations.spending;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import tollbook.common.Interner;

/** What each account's retail calls cost on each day that is asked for. */
final class DailySpending {
    private static final int KINDS = SpendingReport.Kind.values().length;

    private final Interner<String> accounts = new Interner<>();

    /** For each day, an amount for each account and kind. */
    private final NavigableMap<Integer, long[]> unitsByDay = new TreeMap<>();

    /** Receives one amount. */
    interface Visitor {
        void visit(String account, int day, SpendingReport.Kind kind, long units);
    }

    void add(String account, int day, boolean isInternational, long units) {
        int at = accounts.idOf(account) * KINDS;
        long[] amounts = unitsByDay.computeIfAbsent(day, unused -> new long[0]);
        if (at >= amounts.length) {
            amounts = Arrays.copyOf(amounts, 2 * at + KINDS);
            unitsByDay.put(day, amounts);
        }
        amounts[at + SpendingReport.Kind.DAY.ordinal()] += units;
        amounts[at + SpendingReport.Kind.INTERNATIONAL.ordinal()] += isInternational ? units : 0;
    }

    /** Visits the amounts above zero. */
    void forEach(Visitor visitor) {
        List<String> ids = accounts.values();
        SpendingReport.Kind[] kinds = SpendingReport.Kind.values();
        unitsByDay.forEach((day, amounts) -> {
            for (int at = 0; at < amounts.length; at++) {
                if (amounts[at] > 0) {
                    visitor.visit(ids.get(at / KINDS), day, kinds[at % KINDS], amounts[at]);
                }
            }
        });
    }

    /** The sum over the days from {@code firstDay} to before {@code endDay}. */
    long sum(String account, SpendingReport.Kind kind, int firstDay, int endDay) {
        int at = accounts.idOf(account) * KINDS + kind.ordinal();
        return unitsByDay.subMap(firstDay, endDay).values().stream()
                .mapToLong(amounts -> at < amounts.length ? amounts[at] : 0)
                .sum();
    }
}
