package tollbook.config.tariff;

import java.util.Map;

/**
 * A price that may depend on the term of the contract, the quantity ordered, or the class of the line. Tables nest:
 * each term may have its own table by quantity, for example.
 */
public sealed interface PriceTable {
    /** The tariff has no price for this term, quantity or class. */
    long NO_PRICE = -1;
    /** The price is agreed case by case, so the order must give it. */
    long CASE_BY_CASE = -2;

    PriceTable FREE = new Fixed(0);

    /** The price in money units, or {@link #NO_PRICE} or {@link #CASE_BY_CASE}. A term of 0 is month to month. */
    long units(int termMonths, long quantity, String lineClass);

    boolean dependsOnTerm();

    boolean dependsOnQuantity();

    /** One price for every case. */
    record Fixed(long fixedUnits) implements PriceTable {
        @Override
        public long units(int termMonths, long quantity, String lineClass) {
            return fixedUnits;
        }

        @Override
        public boolean dependsOnTerm() {
            return false;
        }

        @Override
        public boolean dependsOnQuantity() {
            return false;
        }
    }

    /**
     * Prices by ranges of the term in months or, unless {@code byTerm}, of the quantity. The matching tier prices the
     * whole quantity: with tiers 1-10 and 11+, all of 12 items get the second price.
     */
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

        @Override
        public boolean dependsOnTerm() {
            return byTerm || tiers.values().stream().anyMatch(PriceTable::dependsOnTerm);
        }

        @Override
        public boolean dependsOnQuantity() {
            return !byTerm || tiers.values().stream().anyMatch(PriceTable::dependsOnQuantity);
        }
    }

    /** Prices by the class that a line's plan gives it. */
    record ByClass(Map<String, PriceTable> classes) implements PriceTable {
        @Override
        public long units(int termMonths, long quantity, String lineClass) {
            PriceTable price = classes.get(lineClass);
            return price == null ? NO_PRICE : price.units(termMonths, quantity, lineClass);
        }

        @Override
        public boolean dependsOnTerm() {
            return classes.values().stream().anyMatch(PriceTable::dependsOnTerm);
        }

        @Override
        public boolean dependsOnQuantity() {
            return classes.values().stream().anyMatch(PriceTable::dependsOnQuantity);
        }
    }

    /** The price of a whole quantity, of which each range prices its own units: with 1-10 and 11+, two of 12 have the second price. */
    record Graduated(Map<IntRange, Long> unitsEach) implements PriceTable {
        @Override
        public long units(int termMonths, long quantity, String lineClass) {
            return unitsEach.entrySet().stream()
                    .mapToLong(step -> Math.multiplyExact(
                            step.getValue(),
                            Math.max(
                                    0,
                                    Math.min(quantity, step.getKey().max())
                                            - step.getKey().min()
                                            + 1)))
                    .reduce(0, Math::addExact);
        }

        @Override
        public boolean dependsOnTerm() {
            return false;
        }

        @Override
        public boolean dependsOnQuantity() {
            return true;
        }
    }
}
