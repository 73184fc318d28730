package tollbook.config.customer;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tollbook.common.input.CsvTable;
import tollbook.common.input.SpellingHints;
import tollbook.config.numbering.RateCenter;
import tollbook.config.tariff.BillingRules;
import tollbook.config.tariff.Feature;
import tollbook.config.tariff.LocalArea;
import tollbook.config.tariff.MonthlyItem;
import tollbook.config.tariff.Plan;
import tollbook.config.tariff.PriceTable;
import tollbook.config.tariff.Tariff;
import tollbook.config.tariff.TariffVersion;
import tollbook.config.tariff.TollPlan;

/**
 * A subscription, with the problems found by checking it against each version of its tariff. Many lines share a
 * subscription, so the check runs once, and each line then reports the problems that fall in its days of service.
 */
final class CheckedSubscription {
    private final Subscription subscription;
    private final List<Problem> problems = new ArrayList<>();
    private final Set<String> homesSeen = new HashSet<>();
    private @Nullable LocalArea localArea;
    private boolean missesEmergencyFee;

    /** A fault of any line that is in service on a day from the first to the last. */
    private record Problem(int firstDay, int lastDay, String message) {
        boolean appliesTo(int fromDay, int toDay) {
            return firstDay <= toDay && lastDay >= fromDay;
        }
    }

    CheckedSubscription(Subscription subscription, Map<String, Tariff> tariffs) {
        this.subscription = subscription;
        Tariff tariff = tariffs.get(subscription.tariff());
        if (tariff == null) {
            String message =
                    SpellingHints.unknownName("tariff", subscription.tariff(), tariffs.keySet(), "add it to tariffs/");
            problems.add(new Problem(SubscriberLine.NO_START_DAY, SubscriberLine.NO_END_DAY, message));
            return;
        }
        List<TariffVersion> versions = tariff.versions();
        for (int i = 0; i < versions.size(); i++) {
            TariffVersion version = versions.get(i);
            int firstDay = i == 0 ? SubscriberLine.NO_START_DAY : version.effectiveDay();
            int lastDay = i + 1 < versions.size() ? versions.get(i + 1).effectiveDay() - 1 : SubscriberLine.NO_END_DAY;
            String where = " (tariff " + tariff.id()
                    + (versions.size() > 1 ? " of " + LocalDate.ofEpochDay(version.effectiveDay()) : "") + ")";
            problemsUnder(version).forEach(message -> problems.add(new Problem(firstDay, lastDay, message + where)));
            Plan plan = version.plans().get(subscription.plan());
            localArea = plan == null || plan.local() == null ? null : version.localArea();
        }
    }

    Subscription subscription() {
        return subscription;
    }

    boolean isValidDuring(int firstDay, int lastDay) {
        return problems.stream().noneMatch(problem -> problem.appliesTo(firstDay, lastDay));
    }

    void reportProblems(int firstDay, int lastDay, CsvTable table) {
        for (Problem problem : problems) {
            if (problem.appliesTo(firstDay, lastDay)) {
                table.fault(problem.message);
            }
        }
    }

    /**
     * Whether the tariff gives this home exchange no local area. True only the first time for each exchange, so that
     * the warning is not repeated for every line.
     */
    boolean isFirstLineWithoutLocalArea(RateCenter home) {
        return localArea != null
                && !localArea.isNone()
                && homesSeen.add(home.name())
                && !localArea.coversHome(home.name());
    }

    /** Whether the tariff collects a 911 fee that this plan does not pay for want of a class. True only the first time. */
    boolean isFirstToMissEmergencyFee() {
        boolean misses = missesEmergencyFee;
        missesEmergencyFee = false;
        return misses;
    }

    private List<String> problemsUnder(TariffVersion version) {
        List<String> messages = new ArrayList<>();
        Plan plan = version.plans().get(subscription.plan());
        missesEmergencyFee |= plan != null
                && plan.lineClass().isEmpty()
                && plan.tollFree() == null
                && !version.priceList().emergencyFeeRef().isEmpty();
        if (plan == null && !subscription.plan().isEmpty()) {
            messages.add(SpellingHints.unknownName(
                    "plan", subscription.plan(), version.plans().keySet()));
        }
        String tollPlan = subscription.tollPlan();
        if (!tollPlan.isEmpty() && !tollPlan.equals(TollPlan.OTHER_CARRIER)) {
            if (!version.tollPlans().containsKey(tollPlan)) {
                Set<String> known = new LinkedHashSet<>(version.tollPlans().keySet());
                known.add(TollPlan.OTHER_CARRIER);
                messages.add(SpellingHints.unknownName("toll plan", tollPlan, known));
            } else if (plan != null && plan.toll() != null) {
                messages.add("plan '" + subscription.plan() + "' brings its own toll plan; leave toll_plan blank");
            }
        }
        if (plan != null) {
            checkPrice(plan.monthly(), plan, messages);
            if (!version.billing().terms().allows(plan.monthly(), subscription.termMonths())) {
                messages.add("plan " + subscription.plan() + " is not offered on a term of " + subscription.termMonths()
                        + " months; leave term blank, or choose one that is offered");
            }
            TollPlan toll = subscription.tollPlanIn(version);
            if (toll != null) {
                checkPrice(toll.monthly(), plan, messages);
            }
        }
        for (String name : subscription.features()) {
            Feature feature = version.features().get(name);
            if (feature == null) {
                messages.add(SpellingHints.unknownName(
                        "feature", name, version.features().keySet()));
            } else if (plan != null) {
                checkPrice(feature.monthly(), plan, messages);
            }
        }
        return messages;
    }

    private void checkPrice(MonthlyItem item, Plan plan, List<String> messages) {
        if (!item.equals(plan.monthly()) && !BillingRules.NONE.terms().allows(item, subscription.termMonths())) {
            messages.add(item.name() + " is not offered on a term of " + subscription.termMonths()
                    + " months; choose one that is");
        }
        long units = item.price().units(subscription.termMonths(), 1, plan.lineClass());
        if (units == PriceTable.CASE_BY_CASE) {
            messages.add(item.name() + " is priced case by case; make it a service, with its amount in services.csv");
        } else if (units == PriceTable.NO_PRICE) {
            String term =
                    subscription.termMonths() == 0 ? "month to month" : "for " + subscription.termMonths() + " months";
            messages.add(item.name() + " has no price on plan " + subscription.plan() + " " + term
                    + "; choose a plan and term that it has");
        }
    }
}
