package tollbook.tariff;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tollbook.input.Value;
import tollbook.input.YamlNode;
import tollbook.time.PeriodCalendar;

/** Reads a tariff version's {@link BillingRules}. */
final class BillingReader {
    private static final Pattern LENGTH = Pattern.compile("(\\d{1,4})(?:/([1-9]\\d?))? ?(min|h|d)");
    private static final long DAY = PeriodCalendar.MINUTES_PER_DAY;

    private BillingReader() {}

    static BillingRules read(YamlNode node) {
        node.allowKeys(
                "proration", "minimum_one_month", "ref", "termination", "late_charge", "outages", "back_billing_days");
        YamlNode termination = node.get("termination").allowKeys("percent", "renews", "ref");
        YamlNode late = node.get("late_charge").allowKeys("percent", "excludes", "ref");
        Map<BillingRules.Interrupted, OutageSchedule> outages = new EnumMap<>(BillingRules.Interrupted.class);
        node.get("outages")
                .children()
                .forEach(schedule -> outages.put(
                        schedule.key("what is interrupted").choice(BillingRules.Interrupted.class),
                        readSchedule(schedule)));
        return new BillingRules(
                node.get("proration").choiceOr(BillingRules.Proration.THIRTY_DAYS),
                node.get("minimum_one_month").flag(),
                termination.isBlank()
                        ? null
                        : new BillingRules.Termination(
                                termination.get("percent").percent(),
                                termination.get("renews").flag(),
                                termination.get("ref").required()),
                late.isBlank()
                        ? null
                        : new BillingRules.LateCharge(
                                late.get("percent").percent(),
                                late.get("excludes").setOf(part -> part.choice(BillingRules.BalancePart.class)),
                                late.get("ref").required()),
                Collections.unmodifiableMap(outages),
                node.get("back_billing_days").integerOr(0, 1, 10_000));
    }

    private static OutageSchedule readSchedule(YamlNode node) {
        node.allowKeys("steps", "over", "round_up_to", "ignore_up_to", "merge_from", "least_credit", "ref");
        NavigableMap<Long, Long> steps = new TreeMap<>();
        node.get("steps").children().forEach(step -> steps.put(minutes(step.key("the length"), 0), minutes(step, 0)));
        return new OutageSchedule(
                Collections.unmodifiableNavigableMap(steps),
                minutes(node.get("over"), DAY),
                Math.max(1, minutes(node.get("round_up_to"), 1)),
                minutes(node.get("ignore_up_to"), 0),
                minutes(node.get("merge_from"), 0),
                node.get("least_credit").moneyOr(0),
                node.get("ref").required());
    }

    private static long minutes(Value length, long fallback) {
        Matcher parts = LENGTH.matcher(length.text());
        if (parts.matches()) {
            long minutes = Long.parseLong(parts.group(1))
                    * (parts.group(3).equals("d") ? DAY : parts.group(3).equals("h") ? 60 : 1);
            long divisor = parts.group(2) == null ? 1 : Long.parseLong(parts.group(2));
            if (minutes % divisor == 0) {
                return minutes / divisor;
            }
        }
        if (!length.isBlank()) {
            length.expected("a length of whole minutes, such as 30 min, 4 h or 1/3 d");
        }
        return fallback;
    }
}
