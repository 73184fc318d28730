package tollbook.operations.report;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import tollbook.common.UsageException;
import tollbook.common.input.SpellingHints;
import tollbook.common.phone.PhoneNumber;
import tollbook.common.time.BillingMonth;
import tollbook.config.Configuration;
import tollbook.config.customer.SubscriberLine;
import tollbook.config.tariff.Plan;
import tollbook.config.tariff.TariffVersion;

/**
 * What an account's month would have cost on each other plan of its tariff, found by rating and billing its calls
 * again.
 *
 * @param calls the number of the account's calls in the period
 * @param currentCents the account's bill on its current plans
 * @param options cheapest first, except that plans which cannot price every call come last
 */
public record PlanAdvice(String account, YearMonth period, long calls, long currentCents, List<PlanOption> options) {
    /**
     * The account's bill if its lines were on one plan.
     *
     * @param tollPlan the toll plan given to lines that the move would leave without toll rates, or an empty string
     * @param sameLineClass whether the plan is for the class, such as residence, that the lines have now
     * @param unpricedCalls how many more calls have no rate than today; they are missing from {@code cents}
     */
    public record PlanOption(
            String tariff, String plan, String tollPlan, boolean sameLineClass, long cents, long unpricedCalls) {}

    private static final Comparator<PlanOption> BEST_FIRST = Comparator.<PlanOption, Boolean>comparing(
                    option -> option.unpricedCalls > 0)
            .thenComparingLong(PlanOption::cents)
            .thenComparing(PlanOption::plan);

    /**
     * {@code number} is the one line to move, or {@link PhoneNumber#NONE} to move all the account's lines. Toll-free
     * numbers are never moved.
     */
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
        Map<String, List<SubscriberLine>> linesByTariff = movable.stream()
                .collect(Collectors.groupingBy(
                        line -> line.subscription().tariff(), LinkedHashMap::new, Collectors.toList()));
        try (AccountRebiller rebiller = AccountRebiller.of(snapshot.calls(), configuration, account, period)) {
            AccountRebiller.TrialBill current = rebiller.bill(UnaryOperator.identity());
            List<PlanOption> options = new ArrayList<>();
            linesByTariff.forEach((tariff, lines) -> {
                TariffVersion version = configuration.tariff(tariff).versionOn(month.lastDay());
                if (version != null) {
                    for (String plan : version.plans().keySet()) {
                        cheapestOptionOn(rebiller, configuration, lines, version, plan, current.unpricedCalls())
                                .ifPresent(options::add);
                    }
                }
            });
            options.sort(BEST_FIRST);
            return new PlanAdvice(account, period, rebiller.callCount(), current.cents(), List.copyOf(options));
        }
    }

    /** Returns how much more the account would pay with an option. A saving is negative. */
    public long changeCents(PlanOption option) {
        return option.cents - currentCents;
    }

    /**
     * Prices the lines on one plan, or returns nothing if they cannot move to it. A line that leaves a plan which
     * includes toll calls needs a toll plan, so each toll plan is tried and the cheapest is kept.
     */
    private static Optional<PlanOption> cheapestOptionOn(
            AccountRebiller rebiller,
            Configuration configuration,
            List<SubscriberLine> lines,
            TariffVersion version,
            String planId,
            long unpricedNow) {
        Plan plan = version.plans().getOrDefault(planId, Plan.NONE);
        if (plan.tollFree() != null
                || lines.stream().allMatch(line -> line.subscription().plan().equals(planId))) {
            return Optional.empty();
        }
        Function<SubscriberLine, Plan> currentPlan =
                line -> version.plans().getOrDefault(line.subscription().plan(), Plan.NONE);
        Predicate<SubscriberLine> losesToll =
                line -> plan.toll() == null && currentPlan.apply(line).toll() != null;
        List<String> tollPlans =
                lines.stream().anyMatch(losesToll) && !version.tollPlans().isEmpty()
                        ? List.copyOf(version.tollPlans().keySet())
                        : List.of("");
        List<PlanOption> options = new ArrayList<>();
        for (String tollPlan : tollPlans) {
            Map<SubscriberLine, SubscriberLine> moved = new HashMap<>();
            for (SubscriberLine line : lines) {
                String keptOrNew =
                        losesToll.test(line) ? tollPlan : line.subscription().tollPlan();
                moved.put(line, line.withPlans(planId, plan.toll() == null ? keptOrNew : ""));
            }
            if (moved.values().stream().allMatch(line -> line.isOfferedBy(configuration.tariffs()))) {
                AccountRebiller.TrialBill bill = rebiller.bill(line -> moved.getOrDefault(line, line));
                boolean sameClass = lines.stream()
                        .allMatch(line -> currentPlan.apply(line).lineClass().equals(plan.lineClass()));
                options.add(new PlanOption(
                        lines.get(0).subscription().tariff(),
                        planId,
                        tollPlan,
                        sameClass,
                        bill.cents(),
                        Math.max(0, bill.unpricedCalls() - unpricedNow)));
            }
        }
        return options.stream().min(BEST_FIRST);
    }
}
