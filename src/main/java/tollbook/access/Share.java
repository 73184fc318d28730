package tollbook.access;

import java.math.BigDecimal;

/**
 * A percentage that splits traffic, and where it came from.
 *
 * @param source in words that follow the figure, such as "piu-8yy, factors.csv:4"
 */
public record Share(BigDecimal percent, String source) {
    BigDecimal of(BigDecimal quantity) {
        return quantity.multiply(percent).movePointLeft(2);
    }
}
