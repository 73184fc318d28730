package tollbook.config.tariff;

import org.jspecify.annotations.Nullable;

/**
 * One of a list of rates, of which the first that fits a call prices it. Exactly one of {@code rate} and {@code deck} is set.
 *
 * @param place the file and line of the rule, for an explanation
 */
public record RateRule(
        CallSelector calls, @Nullable Rate rate, @Nullable RateDeck deck, String place) {}
