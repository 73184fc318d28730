package tollbook.config.tariff;

import java.util.Map;

/** A price that may depend on the term signed for, on how many are taken, or on the class of the line. */
public sealed interface PriceTable {
    /** The tariff has no price for the case. */
    long NO_PRICE = -1;
    /** The price is set case by case, so it must come with the order. */
    long CASE_BY_CASE = -2;

    PriceTable FREE = new Fixed(0);

    /** Money units, {@link #NO_PRICE} or {@link #CASE_BY_CASE}. A term of 0 is month to month. */
    long units(int termMonths, long quantity, String lineClass);

    /** One price for every case. */
    record Fixed(long fixedUnits) implements PriceTable {
        @Override
        public long units(int termMonths, long quantity, String lineClass) {
            return fixedUnits;
        }
    }

    /** Prices by the term in months, or else by the quantity. The tier that fits prices all that are taken. */
    record Tiered(boolean byTerm, Map<IntRange, PriceTable> tiers) implements PriceTable {
        @Override
        public long units(int termMonths, long quantity, String lineClass) {
            for (Map.Entry<IntRange, PriceTable> tier : tiers.entrySet()) {
                if (tier.getKey().contains(byTerm ? termMonths : quantity)) {
                    return tier.getValue().units(termMonths, quantity, lineClass);
                }
            }
            return NO_PRICE;
        }
    }

    /** Prices by the class that a line's plan gives it. */
    record ByClass(Map<String, PriceTable> classes) implements PriceTable {
        @Override
        public long units(int termMonths, long quantity, String lineClass) {
            PriceTable price = classes.get(lineClass);
            return price == null ? NO_PRICE : price.units(termMonths, quantity, lineClass);
        }
    }
}
