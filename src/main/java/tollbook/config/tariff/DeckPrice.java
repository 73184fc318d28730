package tollbook.config.tariff;

import org.jspecify.annotations.Nullable;

/**
 * A price as a deck gives it, before a rule adds its limits. Rows that have the same price share one object.
 *
 * @param id counts a deck's prices from 0
 * @param increments null for those of the title block, or else of the rule
 */
record DeckPrice(
        int id,
        long firstUnitsPerMinute,
        long laterUnitsPerMinute,
        long connectFeeUnits,
        Rate.@Nullable Increments increments) {}
