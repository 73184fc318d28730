package tollbook.config;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import tollbook.common.input.YamlNode;
import tollbook.common.money.Money;

/**
 * The {@code nightly.unusual_spending} section of tollbook.yml. Amounts are in money units, for one account on one day.
 *
 * @param dayUnits for all calls, or null for no set amount
 * @param timesUsual 0 if spending is not compared with the usual
 * @param ignoreUpToUnits so much is never reported for being a multiple of the usual
 */
public record SpendingLimits(
        @Nullable Long dayUnits, @Nullable Long internationalUnits, BigDecimal timesUsual, long ignoreUpToUnits) {
    private static final BigDecimal DEFAULT_TIMES_USUAL = BigDecimal.valueOf(5);
    private static final long DEFAULT_IGNORE_UP_TO_UNITS = 25 * Money.UNITS_PER_DOLLAR;

    static SpendingLimits read(YamlNode node) {
        node.allowKeys("day", "international", "times_usual", "ignore_up_to");
        YamlNode times = node.get("times_usual");
        return new SpendingLimits(
                node.has("day") ? node.get("day").moneyUnits() : null,
                node.has("international") ? node.get("international").moneyUnits() : null,
                times.isBlank()
                        ? DEFAULT_TIMES_USUAL
                        : times.text().equals("off") ? BigDecimal.ZERO : times.decimal(1, 1_000_000),
                node.get("ignore_up_to").moneyUnitsOr(DEFAULT_IGNORE_UP_TO_UNITS));
    }

    public boolean isOff() {
        return dayUnits == null && internationalUnits == null && timesUsual.signum() == 0;
    }
}
