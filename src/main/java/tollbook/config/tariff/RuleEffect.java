package tollbook.config.tariff;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a {@link MonthRule} does with the calls that it covers. */
public sealed interface RuleEffect {
    /** The kinds of effect, in the order in which they are applied. */
    enum Stage {
        ALLOWANCES,
        TIERS,
        DISCOUNTS,
        SURCHARGES,
        MINIMUMS
    }

    /** What steps count. Their bounds are in seconds, calls or cents. */
    enum Measure {
        MINUTES,
        CALLS,
        DOLLARS
    }

    Stage stage();

    /** Whether it matters which calls came first. If not, each minute has the average price. */
    default boolean inCallOrder() {
        return false;
    }

    /**
     * Free usage, a cap, or the rounding of a total.
     *
     * @param limit in money units, seconds or calls, as the kind says
     */
    record Allowance(Kind kind, long limit, boolean inCallOrder) implements RuleEffect {
        /** How the credit is worked out. */
        public enum Kind {
            /** Gives back the charges up to the limit. */
            DOLLARS,
            /** Gives back the price of the minutes up to the limit. */
            MINUTES,
            /** Gives back the price of the calls up to the limit. */
            CALLS,
            /** Gives back the charges above the limit. */
            CAP,
            /** Adds or removes the cents by which the rounded lines miss their unrounded sum. */
            ROUND_TOTAL
        }

        @Override
        public Stage stage() {
            return Stage.ALLOWANCES;
        }
    }

    /** A range of usage, with either a percentage off or a new price for a minute. */
    record Step(
            Bounds bounds, BigDecimal percentOff, @Nullable Long unitsPerMinute) {}

    /** Each step prices the usage that lies within it. */
    record Tiers(Measure measure, List<Step> steps, boolean inCallOrder) implements RuleEffect {
        @Override
        public Stage stage() {
            return Stage.TIERS;
        }
    }

    /** The step that the month's total reaches prices all of the usage. */
    record VolumeDiscount(Measure measure, List<Step> steps) implements RuleEffect {
        @Override
        public Stage stage() {
            return Stage.DISCOUNTS;
        }
    }

    /**
     * A price for each call or minute, or a percentage of the charges.
     *
     * @param units for each call or minute
     * @param freePercent only the usage beyond this share of the {@code whole} is charged
     */
    record Surcharge(
            Measure measure,
            long units,
            BigDecimal percent,
            BigDecimal freePercent,
            @Nullable ChargeFilter whole) implements RuleEffect {
        @Override
        public Stage stage() {
            return Stage.SURCHARGES;
        }
    }

    /** Charges the amount by which the calls fall short. */
    record Minimum(long units) implements RuleEffect {
        @Override
        public Stage stage() {
            return Stage.MINIMUMS;
        }
    }
}
