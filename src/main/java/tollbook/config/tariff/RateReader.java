package tollbook.config.tariff;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tollbook.common.input.ConfigValue;
import tollbook.common.input.DateText;
import tollbook.common.input.YamlNode;
import tollbook.common.money.Money;
import tollbook.common.time.RatePeriodCalendar;

/** Reads a {@link Rate}. Local, toll, toll-free and card rates are all written with the same keys. */
final class RateReader {
    /** The keys that a table of rates may give once for all its rows. */
    static final List<String> SHARED_KEYS = List.of(
            "ref",
            "increments",
            "period_percent",
            "across_periods",
            "month_rounds_up",
            "free_under_seconds",
            "connect_fee",
            "minimum",
            "maximum",
            "round_call",
            "round_to");

    static final List<String> KEYS = Stream.concat(
                    Stream.of("flat", "per_call", "per_minute", "first_minute"), SHARED_KEYS.stream())
            .toList();

    private static final Pattern INCREMENTS = Pattern.compile("([1-9]\\d{0,3})/([1-9]\\d{0,3})");
    /** Keeps the price of the longest call within a long. */
    private static final long MAX_UNITS_PER_MINUTE = 10_000 * Money.UNITS_PER_DOLLAR;

    /** How a call that crosses rate periods is priced: in each period, or wholly in the period of its start. */
    private enum AcrossPeriods {
        SPLIT,
        START
    }

    private RateReader() {}

    static Rate read(YamlNode node, @Nullable RatePeriodCalendar calendar) {
        boolean flat = node.get("flat").flag();
        List<Boolean> kindsGiven = List.of(flat, node.has("per_call"), node.has("per_minute"));
        if (Collections.frequency(kindsGiven, true) != 1) {
            node.fault(node.name() + " needs exactly one of per_minute, per_call and 'flat: true'");
            return Rate.FLAT;
        }
        if (node.has("first_minute") && !node.has("per_minute")) {
            node.get("first_minute").fault("first_minute goes with per_minute; add that or remove this");
        }
        if (flat) {
            return Rate.FLAT;
        }
        if (node.has("per_call")) {
            return new Rate.PerCall(
                    node.get("per_call").moneyUnits(),
                    freeUnderMillis(node),
                    node.get("ref").requiredText());
        }
        return readTimed(node, readIncrements(node.get("increments")), readMinutePrices(node, calendar));
    }

    static Rate.Timed readTimed(YamlNode node, Rate.Increments increments, List<Rate.MinutePrices> steps) {
        return new Rate.Timed(
                increments,
                steps,
                steps.size() > 1 && node.get("across_periods").choice(AcrossPeriods.class) == AcrossPeriods.SPLIT,
                node.get("month_rounds_up").flag(),
                readLimits(node),
                freeUnderMillis(node),
                node.get("ref").requiredText());
    }

    private static long freeUnderMillis(YamlNode node) {
        return node.has("free_under_seconds") ? CallSelectorReader.readMillis(node.get("free_under_seconds")) : 0;
    }

    private static CallPriceLimits readLimits(YamlNode node) {
        boolean rounds = node.has("round_call") || node.has("round_to");
        CallPriceLimits limits = new CallPriceLimits(
                node.get("connect_fee").moneyUnitsOr(0),
                node.get("minimum").moneyUnitsOr(0),
                node.get("maximum").moneyUnitsOr(Long.MAX_VALUE),
                rounds ? node.get("round_call").choice(CallPriceLimits.Rounding.class) : CallPriceLimits.Rounding.UP,
                rounds ? Math.max(1, node.get("round_to").moneyUnitsOr(Money.UNITS_PER_CENT)) : 1);
        if (limits.minUnits() > limits.maxUnits()) {
            node.get("minimum").fault("the minimum is above the maximum; correct one");
        }
        if (!limits.equals(CallPriceLimits.NONE) && node.get("month_rounds_up").flag()) {
            node.get("month_rounds_up")
                    .fault("month_rounds_up needs a price by time alone; remove it, or the limits on each call");
        }
        return limits;
    }

    static Rate.Increments readIncrements(ConfigValue node) {
        Matcher seconds = INCREMENTS.matcher(node.text());
        if (!seconds.matches()) {
            boolean turnedIntoDate =
                    DateText.parse(node.text()) != null || node.text().matches("\\d+-\\p{Alpha}{3}|\\p{Alpha}{3}-\\d+");
            node.reportExpected("the first and the later increment in seconds, such as 60/60 or 30/6"
                    + (turnedIntoDate ? " (a spreadsheet has made it a date: format the column as text)" : ""));
            return new Rate.Increments(60, 60);
        }
        return new Rate.Increments(Integer.parseInt(seconds.group(1)), Integer.parseInt(seconds.group(2)));
    }

    private static List<Rate.MinutePrices> readMinutePrices(YamlNode node, @Nullable RatePeriodCalendar calendar) {
        YamlNode later = node.get("per_minute");
        YamlNode first = node.has("first_minute") ? node.get("first_minute") : later;
        YamlNode percents = node.get("period_percent");
        List<String> periods = List.of("");
        if (later.isMapping() || first.isMapping() || !percents.isBlank()) {
            if (calendar == null) {
                node.fault("this rate depends on the period, but 'calendars' has none for this class of call; add one");
                return List.of(new Rate.MinutePrices(0, 0));
            }
            periods = calendar.periods();
            for (YamlNode byPeriod : List.of(first, later, percents)) {
                if (byPeriod.isMapping() || byPeriod.equals(percents)) {
                    byPeriod.allowKeys(periods);
                }
            }
        }
        return periods.stream()
                .map(period -> new Rate.MinutePrices(
                        unitsPerMinute(first, period, percents.get(period)),
                        unitsPerMinute(later, period, percents.get(period))))
                .toList();
    }

    static long unitsPerMinute(ConfigValue price) {
        long units = price.moneyUnits();
        if (units > MAX_UNITS_PER_MINUTE) {
            price.reportExpected("at most 10,000 a minute");
        }
        return Math.min(units, MAX_UNITS_PER_MINUTE);
    }

    /** A period's price per minute, reduced to the period's percentage if there is one. */
    private static long unitsPerMinute(YamlNode prices, String period, YamlNode percent) {
        YamlNode price = prices.isMapping() ? prices.get(period) : prices;
        long units = unitsPerMinute(price);
        if (percent.isBlank()) {
            return units;
        }
        BigDecimal steps = BigDecimal.valueOf(units / Money.UNITS_PER_RATE_STEP)
                .multiply(percent.percent())
                .movePointLeft(2);
        if (steps.stripTrailingZeros().scale() > 0) {
            percent.fault("this share of " + price.text() + " has over " + Money.RATE_DECIMALS
                    + " decimals; give the period a price of its own");
        }
        return steps.longValue() * Money.UNITS_PER_RATE_STEP;
    }
}
