package tollbook.operations.report;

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
import tollbook.common.UsageException;
import tollbook.common.input.SpellingHints;
import tollbook.common.phone.PhoneNumber;
import tollbook.common.time.BillingMonth;
import tollbook.config.Configuration;
import tollbook.config.customer.SubscriberLine;
import tollbook.config.tariff.Plan;
import tollbook.config.tariff.TariffVersion;

/**
 * What an account's month would have cost on each plan of its tariff, worked out by rating and billing its calls again.
 *
 * @param options the cheapest first; those that cannot price every call last
 */
public record PlanAdvice(String account, YearMonth period, long calls, long currentCents, List<PlanOption> options) {
    /**
     * The account's bill with its lines on one plan.
     *
     * @param tollPlan the one given to lines that would otherwise have none, or ""
     * @param sameLineClass whether the plan is for the class of line, such as residence, that they have now
     * @param unpricedCalls how many of the calls the plan has no rate for, and so are not in its cost
     */
    public record PlanOption(
            String tariff, String plan, String tollPlan, boolean sameLineClass, long cents, long unpricedCalls) {}

    private static final Comparator<PlanOption> BEST_FIRST = Comparator.<PlanOption, Boolean>comparing(
                    option -> option.unpricedCalls > 0)
            .thenComparingLong(PlanOption::cents)
            .thenComparing(PlanOption::plan);

    /** Takes the one number to move, or {@link PhoneNumber#NONE} to move all. */
    public static PlanAdvice of(
            StoreSnapshot snapshot, Configuration configuration, String account, YearMonth period, long number) {
        snapshot.periods().requireNotPurged(period);
        BillingMonth month =
                BillingMonth.of(period, configuration.accounts().get(account).billDay());
        List<SubscriberLine> movable = configuration.lines().all().stream()
                .filter(line -> line.account().equals(account)
                        && line.overlaps(month.firstDay(), month.lastDay() + 1)
                        && !PhoneNumber.isTollFree(line.number())
                        && (number == PhoneNumber.NONE || line.number() == number))
                .toList();
        if (movable.isEmpty()) {
            throw new UsageException("Account " + SpellingHints.quote(account) + " has no such telephone line in "
                    + period + ". Check it against lines.csv.");
        }
        try (AccountRebiller calls = AccountRebiller.of(snapshot.calls(), configuration, account, period)) {
            AccountRebiller.TrialBill current = calls.bill(UnaryOperator.identity());
            List<PlanOption> options = new ArrayList<>();
            for (String tariff : movable.stream()
                    .map(line -> line.subscription().tariff())
                    .distinct()
                    .toList()) {
                TariffVersion version = configuration.tariff(tariff).versionOn(month.lastDay());
                List<SubscriberLine> own = movable.stream()
                        .filter(line -> line.subscription().tariff().equals(tariff))
                        .toList();
                if (version != null) {
                    version.plans()
                            .keySet()
                            .forEach(plan -> cheapestOptionOn(
                                            calls, configuration, own, version, plan, current.unpricedCalls())
                                    .ifPresent(options::add));
                }
            }
            return new PlanAdvice(
                    account,
                    period,
                    calls.callCount(),
                    current.cents(),
                    options.stream().sorted(BEST_FIRST).toList());
        }
    }

    /** Returns how much more the account would pay with an option. A saving is negative. */
    public long changeCents(PlanOption option) {
        return option.cents - currentCents;
    }

    /** A line that leaves a package loses its toll plan, so each is tried. */
    private static Optional<PlanOption> cheapestOptionOn(
            AccountRebiller calls,
            Configuration configuration,
            List<SubscriberLine> lines,
            TariffVersion version,
            String name,
            long unpricedNow) {
        Plan plan = version.plans().getOrDefault(name, Plan.NONE);
        if (plan.tollFree() != null
                || lines.stream().allMatch(line -> line.subscription().plan().equals(name))) {
            return Optional.empty();
        }
        Function<SubscriberLine, Plan> planNow =
                line -> version.plans().getOrDefault(line.subscription().plan(), Plan.NONE);
        Predicate<SubscriberLine> losesToll =
                line -> plan.toll() == null && planNow.apply(line).toll() != null;
        List<String> tollPlans =
                lines.stream().anyMatch(losesToll) && !version.tollPlans().isEmpty()
                        ? List.copyOf(version.tollPlans().keySet())
                        : List.of("");
        List<PlanOption> options = new ArrayList<>();
        for (String tollPlan : tollPlans) {
            Map<SubscriberLine, SubscriberLine> moved = new HashMap<>();
            lines.forEach(line -> moved.put(
                    line,
                    line.withPlans(
                            name,
                            plan.toll() != null
                                    ? ""
                                    : losesToll.test(line)
                                            ? tollPlan
                                            : line.subscription().tollPlan())));
            if (moved.values().stream().allMatch(line -> line.isOfferedBy(configuration.tariffs()))) {
                AccountRebiller.TrialBill bill = calls.bill(line -> moved.getOrDefault(line, line));
                boolean sameClass = lines.stream()
                        .allMatch(line -> planNow.apply(line).lineClass().equals(plan.lineClass()));
                options.add(new PlanOption(
                        lines.get(0).subscription().tariff(),
                        name,
                        tollPlan,
                        sameClass,
                        bill.cents(),
                        Math.max(0, bill.unpricedCalls() - unpricedNow)));
            }
        }
        return options.stream().min(BEST_FIRST);
    }
}
