package tollbook.config.tariff;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tollbook.common.input.ConfigValue;
import tollbook.common.input.YamlNode;
import tollbook.common.time.RatePeriodCalendar;

/** Reads a tariff version's {@link BillingRules}. */
final class BillingRulesReader {
    private static final Pattern DURATION = Pattern.compile("(\\d{1,4})(?:/([1-9]\\d?))? ?(min|h|d)");
    private static final long MINUTES_PER_DAY = RatePeriodCalendar.MINUTES_PER_DAY;

    private BillingRulesReader() {}

    static BillingRules read(YamlNode node) {
        node.allowKeys(
                "proration",
                "minimum_one_month",
                "ref",
                "terms",
                "termination",
                "directories",
                "late_charge",
                "outages",
                "back_billing_days",
                "interstate_percent");
        Map<BillingRules.OutageSubject, OutageCreditSchedule> outages = new EnumMap<>(BillingRules.OutageSubject.class);
        node.get("outages")
                .children()
                .forEach(schedule -> outages.put(
                        schedule.key("what is interrupted").choice(BillingRules.OutageSubject.class),
                        readSchedule(schedule)));
        return new BillingRules(
                node.get("proration").choiceOr(BillingRules.Proration.THIRTY_DAYS),
                node.get("minimum_one_month").flag(),
                readTerms(node.get("terms")),
                readTermination(node.get("termination")),
                readDirectories(node.get("directories")),
                readLateCharge(node.get("late_charge")),
                Collections.unmodifiableMap(outages),
                node.get("back_billing_days").integerOr(0, 1, 10_000),
                readInterstatePercent(node.get("interstate_percent")));
    }

    private static @Nullable BigDecimal readInterstatePercent(YamlNode node) {
        if (node.isBlank()) {
            return null;
        }
        BigDecimal percent = node.sharePercent();
        if (percent.signum() > 0
                && percent.compareTo(BigDecimal.ONE) < 0
                && !node.text().endsWith("%")) {
            node.reportExpected("a percentage and not a fraction, such as 64.9; write a share under 1% with its sign");
        }
        return percent;
    }

    private static BillingRules.Terms readTerms(YamlNode node) {
        node.allowKeys("offered", "price_locked", "extendable", "replaceable", "ref");
        return new BillingRules.Terms(
                readTermLengths(node.get("offered")),
                node.get("price_locked").flag(),
                node.get("extendable").flag(),
                node.get("replaceable").flag(),
                node.get("ref").text());
    }

    /** Reads a list such as [12, 24-36], or "none". Returns null if the key is absent. */
    static @Nullable List<IntRange> readTermLengths(YamlNode node) {
        if (node.isBlank()) {
            return null;
        }
        return node.items().stream()
                .filter(length -> !length.text().equals("none"))
                .map(IntRange::read)
                .toList();
    }

    private static BillingRules.@Nullable Directories readDirectories(YamlNode node) {
        if (node.isBlank()) {
            return null;
        }
        node.allowKeys("distributed", "ref");
        return new BillingRules.Directories(
                Collections.unmodifiableNavigableSet(
                        new TreeSet<>(node.get("distributed").setOf(ConfigValue::day))),
                node.get("ref").requiredText());
    }

    private static BillingRules.@Nullable EarlyTermination readTermination(YamlNode node) {
        if (node.isBlank()) {
            return null;
        }
        node.allowKeys("percent", "renews", "ref");
        return new BillingRules.EarlyTermination(
                node.get("percent").percent(),
                node.get("renews").flag(),
                node.get("ref").requiredText());
    }

    private static BillingRules.@Nullable LateCharge readLateCharge(YamlNode node) {
        if (node.isBlank()) {
            return null;
        }
        node.allowKeys("percent", "minimum", "excludes", "ref");
        return new BillingRules.LateCharge(
                node.get("percent").percent(),
                node.get("minimum").moneyUnitsOr(0),
                node.get("excludes").setOf(part -> part.choice(BillingRules.BalancePart.class)),
                node.get("ref").requiredText());
    }

    private static OutageCreditSchedule readSchedule(YamlNode node) {
        node.allowKeys(
                "steps", "over", "round_up_to", "ignore_up_to", "merge_from", "least_credit", "with_features", "ref");
        NavigableMap<Long, Long> steps = new TreeMap<>();
        node.get("steps")
                .children()
                .forEach(step -> steps.put(readMinutes(step.key("the length"), 0), readMinutes(step, 0)));
        return new OutageCreditSchedule(
                Collections.unmodifiableNavigableMap(steps),
                readMinutes(node.get("over"), MINUTES_PER_DAY),
                Math.max(1, readMinutes(node.get("round_up_to"), 1)),
                readMinutes(node.get("ignore_up_to"), 0),
                readMinutes(node.get("merge_from"), 0),
                node.get("least_credit").moneyUnitsOr(0),
                node.get("with_features").flag(),
                node.get("ref").requiredText());
    }

    /** Reads a duration such as "30 min", "4 h" or "1/3 d" as minutes. A blank value gives the fallback. */
    private static long readMinutes(ConfigValue duration, long fallback) {
        Matcher parts = DURATION.matcher(duration.text());
        if (parts.matches()) {
            long minutesPerUnit = switch (parts.group(3)) {
                case "d" -> MINUTES_PER_DAY;
                case "h" -> 60;
                default -> 1;
            };
            long minutes = Long.parseLong(parts.group(1)) * minutesPerUnit;
            long divisor = parts.group(2) == null ? 1 : Long.parseLong(parts.group(2));
            if (minutes % divisor == 0) {
                return minutes / divisor;
            }
        }
        if (!duration.isBlank()) {
            duration.reportExpected("a length of whole minutes, such as 30 min, 4 h or 1/3 d");
        }
        return fallback;
    }
}
