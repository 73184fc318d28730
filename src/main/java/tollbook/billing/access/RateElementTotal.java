package tollbook.billing.access;

import java.math.BigDecimal;
import java.math.RoundingMode;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.billing.invoice.InvoiceLineKind;
import tollbook.common.money.Money;
import tollbook.common.time.Days;

/** The exact quantity and price of one rate element for one carrier, trunk, direction and jurisdiction. */
final class RateElementTotal {
    private static final BigDecimal MILLIS_PER_MINUTE = BigDecimal.valueOf(Days.MILLIS_PER_MINUTE);

    private final InvoiceLineKind kind;
    /** Converts the sums to the line's unit: 60,000 for milliseconds. Dividing last keeps the sums exact. */
    private final BigDecimal divisor;

    private BigDecimal quantity = BigDecimal.ZERO;
    private BigDecimal units = BigDecimal.ZERO;

    RateElementTotal(InvoiceLineKind kind, boolean inMillis) {
        this.kind = kind;
        divisor = inMillis ? MILLIS_PER_MINUTE : BigDecimal.ONE;
    }

    void add(BigDecimal addedQuantity, long rateUnits) {
        quantity = quantity.add(addedQuantity);
        units = units.add(addedQuantity.multiply(BigDecimal.valueOf(rateUnits)));
    }

    InvoiceLine toLine(String item) {
        return new InvoiceLine(
                item,
                kind,
                rounded(quantity.multiply(BigDecimal.valueOf(InvoiceLine.QUANTITY_ONE)), divisor),
                rounded(units, quantity.multiply(BigDecimal.valueOf(Money.UNITS_PER_RATE_STEP))),
                rounded(units, divisor.multiply(BigDecimal.valueOf(Money.UNITS_PER_CENT))));
    }

    private static long rounded(BigDecimal dividend, BigDecimal by) {
        return dividend.divide(by, 0, RoundingMode.HALF_UP).longValueExact();
    }
}
