package tollbook.operations.explain;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import tollbook.common.Labels;
import tollbook.common.money.Money;
import tollbook.config.tariff.CallPriceLimits;
import tollbook.config.tariff.Rate;
import tollbook.config.tariff.RateDeck;
import tollbook.config.tariff.RateRule;
import tollbook.rating.PricingTrace;

/**
 * Puts each step of a price into words as the rater takes it, such as "the first 60 s at 0.14 + 4 x 60 s at 0.14 a
 * minute = 0.70".
 */
final class ArithmeticTrace implements PricingTrace {
    final Explanation explanation = new Explanation();

    @Override
    public void onTimeCharged(TimeCharge timeCharge) {
        Rate.Increments increments = timeCharge.increments();
        Rate.MinutePrices prices = timeCharge.prices();
        List<String> terms = new ArrayList<>();
        long units = 0;
        if (timeCharge.includesFirstIncrement()) {
            terms.add("the first " + increments.firstSeconds() + " s at "
                    + Money.formatUnits(prices.firstUnitsPerMinute()));
            units += prices.firstUnitsPerMinute() / 60 * increments.firstSeconds();
        }
        if (timeCharge.laterIncrements() > 0) {
            terms.add(timeCharge.laterIncrements() + " x " + increments.laterSeconds() + " s at "
                    + Money.formatUnits(prices.laterUnitsPerMinute()));
            units += prices.laterUnitsPerMinute() / 60 * increments.laterSeconds() * timeCharge.laterIncrements();
        }
        String when = timeCharge.period().isEmpty()
                ? ""
                : timeCharge.period() + " from " + CallExplainer.formatLocalTime(timeCharge.localMillis()) + ": ";
        explanation.add("time", when + String.join(" + ", terms) + " a minute = " + Money.formatUnits(units));
    }

    @Override
    public void onLimitsApplied(CallPriceLimits limits, long timeUnits, long callUnits) {
        StringBuilder text = new StringBuilder(Money.formatUnits(timeUnits));
        if (limits.connectFeeUnits() > 0) {
            text.append(" + connect fee ").append(Money.formatUnits(limits.connectFeeUnits()));
        }
        if (limits.minUnits() > 0) {
            text.append(", at least ").append(Money.formatUnits(limits.minUnits()));
        }
        if (limits.maxUnits() < Long.MAX_VALUE) {
            text.append(", at most ").append(Money.formatUnits(limits.maxUnits()));
        }
        if (limits.roundToUnits() > 1) {
            text.append(", rounded ")
                    .append(Labels.of(limits.rounding()))
                    .append(" to ")
                    .append(Money.formatUnits(limits.roundToUnits()));
        }
        explanation.add("limits", text + " = " + Money.formatUnits(callUnits));
    }

    @Override
    public void onDeckRowFound(RateDeck deck, RateDeck.Row row) {
        String since = row.firstDay() == Integer.MIN_VALUE ? "" : ", effective " + LocalDate.ofEpochDay(row.firstDay());
        explanation.add("deck", "prefix " + row.prefix() + " in " + deck.fileName() + since + ", line " + row.line() + (row.isBlocked() ? ", is blocked" : ""));
    }

    @Override
    public void onRuleChosen(RateRule rule) {
        if (!rule.calls().goesByPlaceAlone()) {
            explanation.add("rate", "the first that fits the call is at " + rule.place());
        }
    }

    @Override
    public void onTooShort(long freeUnderMillis) {
        explanation.add("time", "a call under " + Labels.seconds(freeUnderMillis) + " s is free");
    }
}
