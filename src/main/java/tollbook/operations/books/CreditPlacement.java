package tollbook.operations.books;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import tollbook.config.Configuration;
import tollbook.config.customer.BillingTables;
import tollbook.config.customer.Credit;
import tollbook.store.BillingPeriods;

/** Puts each row of credits.csv on one bill: the closed bill that took it, or else an open one. It does no I/O. */
public final class CreditPlacement {
    /** Under a month, so that a credit which is given monthly is not taken for last month's with a new date. */
    private static final int MAX_DAYS_MOVED = 27;

    private CreditPlacement() {}

    /** The configuration with only the credits that belong on one month's bill. */
    public static Configuration apply(
            Configuration configuration, BillingPeriods periods, YearMonth month, Consumer<String> warnings) {
        BillingTables tables = configuration.billingTables();
        if (tables.credits().isEmpty()) {
            return configuration;
        }
        List<Credit> all =
                tables.credits().values().stream().flatMap(List::stream).toList();
        Map<String, List<Credit>> credits = creditsOn(month, all, periods, warnings).stream()
                .collect(Collectors.groupingBy(credit -> credit.key().account()));
        return configuration.withTables(
                configuration.accounts(),
                configuration.lines(),
                configuration.access(),
                new BillingTables(tables.items(), credits, tables.counties(), tables.taxes(), tables.glAccounts()));
    }

    static List<Credit> creditsOn(
            YearMonth month, List<Credit> credits, BillingPeriods periods, Consumer<String> warnings) {
        MonthRules rules = new MonthRules(periods);
        Map<Credit.Key, Queue<YearMonth>> billedOn = new HashMap<>();
        periods.entries()
                .billedCredits()
                .forEach((period, keys) ->
                        keys.forEach(key -> billedOn.computeIfAbsent(key, unused -> new ArrayDeque<>())
                                .add(period)));
        List<Credit> placed = new ArrayList<>();
        List<Credit> unbilled = new ArrayList<>();
        for (Credit credit : credits) {
            YearMonth closed =
                    billedOn.getOrDefault(credit.key(), new ArrayDeque<>()).poll();
            if (closed == null) {
                unbilled.add(credit);
            } else if (closed.equals(month)) {
                placed.add(credit);
            }
        }
        for (Credit credit : unbilled) {
            Credit.Key key = credit.key();
            if (rules.monthForCredit(credit.period(), month).equals(month)) {
                if (isEditOfPurged(credit, billedOn, rules)) {
                    warnings.accept(
                            "The credit of " + LocalDate.ofEpochDay(key.day()) + " to account " + key.account()
                                    + " seems to be a change to one whose bill was purged, so it is not billed. Put the old row back, and add a row for the difference.");
                } else {
                    placed.add(credit);
                }
            }
        }
        return placed.stream()
                .map(credit -> new Credit(credit.key(), credit.reason(), month))
                .toList();
    }

    /** An edited credit is taken back and given anew. If it can no longer be taken back, that would give it twice. */
    private static boolean isEditOfPurged(
            Credit credit, Map<Credit.Key, Queue<YearMonth>> billedButGone, MonthRules rules) {
        Credit.Key key = credit.key();
        return billedButGone.entrySet().stream()
                .filter(gone -> gone.getValue().stream().anyMatch(rules::isPurged))
                .map(Map.Entry::getKey)
                .filter(gone -> gone.account().equals(key.account()))
                .anyMatch(
                        gone -> rules.isPurged(credit.period()) || Math.abs(gone.day() - key.day()) <= MAX_DAYS_MOVED);
    }
}
