package tollbook.config.tariff;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import tollbook.common.input.YamlNode;
import tollbook.common.money.Money;

/** Reads the keys that each kind of {@link MonthRule} has for itself. */
final class RuleEffectReader {
    private static final int MAX_QUANTITY = 2_000_000_000;

    /** Which minutes an allowance or a tier takes. */
    private enum Order {
        AVERAGE,
        CALL_ORDER
    }

    private RuleEffectReader() {}

    static List<String> keysOf(RuleEffect.Stage stage) {
        return switch (stage) {
            case ALLOWANCES ->
                List.of("dollars", "minutes", "calls", "cap", "round_total", "priced", "pooled", "prorated");
            case TIERS -> List.of("by", "steps", "priced");
            case DISCOUNTS -> List.of("by", "steps");
            case SURCHARGES -> List.of("per_call", "per_minute", "percent", "beyond_percent", "of");
            case MINIMUMS -> List.of("dollars", "pooled", "prorated");
        };
    }

    /** {@code filterOf} reads a further selection of calls. */
    static RuleEffect read(RuleEffect.Stage stage, YamlNode node, Function<YamlNode, ChargeFilter> filterOf) {
        return switch (stage) {
            case ALLOWANCES -> readAllowance(node);
            case TIERS -> {
                RuleEffect.Measure measure = node.get("by").choice(RuleEffect.Measure.class);
                yield new RuleEffect.Tiers(
                        measure, readSteps(node, measure, List.of("over", "up_to")), isInCallOrder(node));
            }
            case DISCOUNTS -> {
                RuleEffect.Measure measure = node.get("by").choice(RuleEffect.Measure.class);
                yield new RuleEffect.VolumeDiscount(measure, readSteps(node, measure, Bounds.KEYS));
            }
            case SURCHARGES -> readSurcharge(node, filterOf);
            case MINIMUMS -> new RuleEffect.Minimum(node.get("dollars").moneyUnits());
        };
    }

    private static boolean isInCallOrder(YamlNode node) {
        return node.get("priced").choiceOr(Order.AVERAGE) == Order.CALL_ORDER;
    }

    private static RuleEffect readAllowance(YamlNode node) {
        List<RuleEffect.Allowance.Kind> kinds = Arrays.stream(RuleEffect.Allowance.Kind.values())
                .filter(kind -> node.has(keyOf(kind)))
                .toList();
        if (kinds.size() != 1) {
            node.fault(node.name() + " needs exactly one of dollars, minutes, calls, cap and 'round_total: true'");
        }
        RuleEffect.Allowance.Kind kind = kinds.isEmpty() ? RuleEffect.Allowance.Kind.ROUND_TOTAL : kinds.get(0);
        YamlNode limit = node.get(keyOf(kind));
        if (kind == RuleEffect.Allowance.Kind.ROUND_TOTAL && !limit.isBlank() && !limit.flag()) {
            limit.reportExpected("true; remove the rule to turn it off");
        }
        if (node.has("priced") && !node.has("minutes") && !node.has("calls")) {
            node.get("priced").fault("priced goes with minutes or calls; remove it");
        }
        long amount = switch (kind) {
            case DOLLARS, CAP -> limit.moneyUnits();
            case MINUTES -> limit.integer(1, 10_000_000) * 60L;
            case CALLS -> limit.integer(1, 10_000_000);
            case ROUND_TOTAL -> 0;
        };
        return new RuleEffect.Allowance(kind, amount, isInCallOrder(node));
    }

    private static String keyOf(RuleEffect.Allowance.Kind kind) {
        return kind.name().toLowerCase(Locale.ROOT);
    }

    /** A step with no upper end reaches to the next step. */
    private static List<RuleEffect.Step> readSteps(YamlNode rule, RuleEffect.Measure measure, List<String> boundKeys) {
        List<YamlNode> nodes = rule.get("steps").items();
        if (nodes.isEmpty()) {
            rule.fault(rule.name() + " has no steps; add a list such as [{over: 1000, percent: 10}]");
        }
        List<Bounds> written = nodes.stream()
                .map(node ->
                        Bounds.read(node.allowKeys(boundKeys, "percent", "per_minute"), end -> amountOf(end, measure)))
                .toList();
        List<RuleEffect.Step> steps = new ArrayList<>();
        for (int i = 0; i < nodes.size(); i++) {
            Bounds bounds = written.get(i);
            long max = i + 1 < nodes.size() ? written.get(i + 1).min() - 1 : Long.MAX_VALUE;
            if (max < bounds.min() || (bounds.max() != Long.MAX_VALUE && bounds.max() > max)) {
                nodes.get(i + 1)
                        .fault(
                                "this step overlaps the one before; start it 'over' the amount that the other goes 'up_to'");
            } else if (bounds.max() < max) {
                nodes.get(i)
                        .fault("there is a gap after this step; "
                                + (i + 1 < nodes.size()
                                        ? "start the next 'over' the amount that this goes 'up_to'"
                                        : "add a step for the rest, or give this one no end"));
            }
            steps.add(readStep(nodes.get(i), new Bounds(bounds.min(), max), measure));
        }
        return List.copyOf(steps);
    }

    private static RuleEffect.Step readStep(YamlNode node, Bounds bounds, RuleEffect.Measure measure) {
        if (node.has("percent") == node.has("per_minute")) {
            node.fault("a step needs either a percent off or a new per_minute; write 'percent: 0' for the usual price");
        }
        if (node.has("per_minute") && measure == RuleEffect.Measure.CALLS) {
            node.get("per_minute").fault("per_minute does not go with steps by calls; give a percent");
        }
        return new RuleEffect.Step(
                bounds,
                node.has("percent") ? node.get("percent").percent() : BigDecimal.ZERO,
                node.has("per_minute") ? RateReader.unitsPerMinute(node.get("per_minute")) : null);
    }

    private static long amountOf(YamlNode end, RuleEffect.Measure measure) {
        return switch (measure) {
            case MINUTES -> end.integer(0, MAX_QUANTITY) * 60L;
            case CALLS -> end.integer(0, MAX_QUANTITY);
            case DOLLARS -> Money.roundToCents(end.moneyUnits());
        };
    }

    private static RuleEffect readSurcharge(YamlNode node, Function<YamlNode, ChargeFilter> filterOf) {
        if (Stream.of("per_call", "per_minute", "percent").filter(node::has).count() != 1) {
            node.fault(node.name() + " needs exactly one of per_call, per_minute and percent");
        }
        if (node.has("beyond_percent") != node.has("of")) {
            node.fault("beyond_percent and 'of' go together, as in 'beyond_percent: 20, of: {to: domestic}'");
        }
        return new RuleEffect.Surcharge(
                node.has("per_call")
                        ? RuleEffect.Measure.CALLS
                        : node.has("per_minute") ? RuleEffect.Measure.MINUTES : RuleEffect.Measure.DOLLARS,
                node.get(node.has("per_call") ? "per_call" : "per_minute").moneyUnitsOr(0),
                node.has("percent") ? node.get("percent").percent() : BigDecimal.ZERO,
                node.has("beyond_percent") ? node.get("beyond_percent").percent() : BigDecimal.ZERO,
                node.has("of") ? filterOf.apply(node.get("of").allowKeys(CallSelectorReader.KEYS)) : null);
    }
}
