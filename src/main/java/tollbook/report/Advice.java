package tollbook.report;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import tollbook.config.Configuration;
import tollbook.customer.Line;
import tollbook.input.Spelling;
import tollbook.numbering.PhoneNumber;
import tollbook.support.UsageException;
import tollbook.tariff.Plan;
import tollbook.tariff.TariffVersion;
import tollbook.time.BillingMonth;

/**
 * What an account's month would have cost on each plan of its tariff, worked out by rating and billing its calls again.
 *
 * @param options the cheapest first; those that cannot price every call last
 */
public record Advice(String account, YearMonth period, long calls, long currentCents, List<Option> options) {
    /**
     * The account's bill with its lines on one plan.
     *
     * @param tollPlan the one given to lines that would otherwise have none, or ""
     * @param sameClass whether the plan is for the class of line, such as residence, that they have now
     * @param unpriced how many of the calls the plan has no rate for, and so are not in its cost
     */
    public record Option(String tariff, String plan, String tollPlan, boolean sameClass, long cents, long unpriced) {}

    private static final Comparator<Option> BEST_FIRST = Comparator.<Option, Boolean>comparing(
                    option -> option.unpriced > 0)
            .thenComparingLong(Option::cents)
            .thenComparing(Option::plan);

    /** Takes the one number to move, or {@link PhoneNumber#NONE} to move all. */
    public static Advice of(
            Snapshot snapshot, Configuration configuration, String account, YearMonth period, long number) {
        snapshot.periods().requireCalls(period);
        BillingMonth month =
                BillingMonth.of(period, configuration.accounts().get(account).billDay());
        List<Line> movable = configuration.lines().all().stream()
                .filter(line -> line.account().equals(account)
                        && line.overlaps(month.firstDay(), month.lastDay() + 1)
                        && !PhoneNumber.isTollFree(line.number())
                        && (number == PhoneNumber.NONE || line.number() == number))
                .toList();
        if (movable.isEmpty()) {
            throw new UsageException("Account " + Spelling.quote(account) + " has no such telephone line in " + period
                    + ". Check it against lines.csv.");
        }
        try (AccountMonth calls = AccountMonth.of(snapshot.calls(), configuration, account, period)) {
            AccountMonth.Bill current = calls.bill(UnaryOperator.identity());
            List<Option> options = new ArrayList<>();
            for (String tariff : movable.stream()
                    .map(line -> line.subscription().tariff())
                    .distinct()
                    .toList()) {
                TariffVersion version = configuration.tariff(tariff).versionOn(month.lastDay());
                List<Line> own = movable.stream()
                        .filter(line -> line.subscription().tariff().equals(tariff))
                        .toList();
                if (version != null) {
                    version.plans()
                            .keySet()
                            .forEach(plan -> best(calls, configuration, own, version, plan, current.unpriced())
                                    .ifPresent(options::add));
                }
            }
            return new Advice(
                    account,
                    period,
                    calls.records(),
                    current.cents(),
                    options.stream().sorted(BEST_FIRST).toList());
        }
    }

    /** A line that leaves a package loses its toll plan, so each is tried. */
    private static Optional<Option> best(
            AccountMonth calls,
            Configuration configuration,
            List<Line> lines,
            TariffVersion version,
            String name,
            long unpricedNow) {
        Plan plan = version.plans().getOrDefault(name, Plan.NONE);
        if (plan.tollFree() != null
                || lines.stream().allMatch(line -> line.subscription().plan().equals(name))) {
            return Optional.empty();
        }
        Function<Line, Plan> planNow =
                line -> version.plans().getOrDefault(line.subscription().plan(), Plan.NONE);
        Predicate<Line> losesToll =
                line -> plan.toll() == null && planNow.apply(line).toll() != null;
        List<String> tollPlans =
                lines.stream().anyMatch(losesToll) && !version.tollPlans().isEmpty()
                        ? List.copyOf(version.tollPlans().keySet())
                        : List.of("");
        List<Option> options = new ArrayList<>();
        for (String tollPlan : tollPlans) {
            Map<Line, Line> moved = new HashMap<>();
            lines.forEach(line -> moved.put(
                    line,
                    line.on(
                            name,
                            plan.toll() != null
                                    ? ""
                                    : losesToll.test(line)
                                            ? tollPlan
                                            : line.subscription().tollPlan())));
            if (moved.values().stream().allMatch(line -> line.isOfferedBy(configuration.tariffs()))) {
                AccountMonth.Bill bill = calls.bill(line -> moved.getOrDefault(line, line));
                boolean sameClass = lines.stream()
                        .allMatch(line -> planNow.apply(line).lineClass().equals(plan.lineClass()));
                options.add(new Option(
                        lines.get(0).subscription().tariff(),
                        name,
                        tollPlan,
                        sameClass,
                        bill.cents(),
                        Math.max(0, bill.unpriced() - unpricedNow)));
            }
        }
        return options.stream().min(BEST_FIRST);
    }
}
