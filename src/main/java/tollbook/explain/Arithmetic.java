package tollbook.explain;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import tollbook.money.Money;
import tollbook.rating.Trace;
import tollbook.support.Labels;
import tollbook.tariff.CallLimits;
import tollbook.tariff.Deck;
import tollbook.tariff.Rate;

/** Puts the steps of a price into words as the rater takes them. */
final class Arithmetic implements Trace {
    final Story story = new Story();

    @Override
    public void time(Stretch stretch) {
        Rate.Increments increments = stretch.increments();
        Rate.Steps prices = stretch.prices();
        List<String> terms = new ArrayList<>();
        long units = 0;
        if (stretch.first()) {
            terms.add("the first " + increments.firstSeconds() + " s at " + Money.plain(prices.firstUnitsPerMinute()));
            units += prices.firstUnitsPerMinute() / 60 * increments.firstSeconds();
        }
        if (stretch.later() > 0) {
            terms.add(stretch.later() + " x " + increments.laterSeconds() + " s at "
                    + Money.plain(prices.laterUnitsPerMinute()));
            units += prices.laterUnitsPerMinute() / 60 * increments.laterSeconds() * stretch.later();
        }
        String when = stretch.period().isEmpty()
                ? ""
                : stretch.period() + " from " + CallExplainer.wallTime(stretch.localMillis()) + ": ";
        story.add("time", when + String.join(" + ", terms) + " a minute = " + Money.plain(units));
    }

    @Override
    public void limits(CallLimits limits, long timeUnits, long callUnits) {
        StringBuilder text = new StringBuilder(Money.plain(timeUnits));
        if (limits.connectUnits() > 0) {
            text.append(" + connect fee ").append(Money.plain(limits.connectUnits()));
        }
        if (limits.leastUnits() > 0) {
            text.append(", at least ").append(Money.plain(limits.leastUnits()));
        }
        if (limits.mostUnits() < Long.MAX_VALUE) {
            text.append(", at most ").append(Money.plain(limits.mostUnits()));
        }
        if (limits.stepUnits() > 1) {
            text.append(", rounded ")
                    .append(Labels.of(limits.rounding()))
                    .append(" to ")
                    .append(Money.plain(limits.stepUnits()));
        }
        story.add("limits", text + " = " + Money.plain(callUnits));
    }

    @Override
    public void deck(Deck deck, Deck.Row row) {
        String since = row.firstDay() == Integer.MIN_VALUE ? "" : ", effective " + LocalDate.ofEpochDay(row.firstDay());
        story.add("deck", "prefix " + row.prefix() + " in " + deck.fileName() + since);
    }
}
