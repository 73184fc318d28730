package tollbook.billing.invoice;

import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tollbook.common.money.Money;

/**
 * How an account's lines with one item, code and jurisdiction differ between two bills.
 *
 * @param before their sum in the first, or null if it has none
 */
public record LineChange(Invoice.@Nullable Line before, Invoice.@Nullable Line after) {
    /** The later wording, where there is one. */
    public Invoice.Line line() {
        return after != null ? after : Objects.requireNonNull(before);
    }

    public long centsBefore() {
        return before == null ? 0 : before.cents();
    }

    public long centsAfter() {
        return after == null ? 0 : after.cents();
    }

    public long cents() {
        return centsAfter() - centsBefore();
    }

    public BigDecimal quantity() {
        return (after == null ? BigDecimal.ZERO : after.quantity())
                .subtract(before == null ? BigDecimal.ZERO : before.quantity());
    }

    /** Usage with no filed rate has only its quantity to differ in. */
    boolean needsCorrection() {
        return cents() != 0 || (line().rate() == null && quantity().signum() != 0);
    }

    /** The difference as a line: so many more at the same rate where that is true, and otherwise one amount. */
    public Invoice.Line asLine(String code, String description) {
        Invoice.Line line = line();
        BigDecimal rate = line.rate();
        BigDecimal dollars = Money.centsToDollars(cents());
        boolean byRate = rate == null
                ? cents() == 0
                : quantity().multiply(rate).subtract(dollars).abs().compareTo(Money.centsToDollars(1)) <= 0
                        && quantity().signum() != 0;
        return new Invoice.Line(
                line.item(),
                code,
                line.jurisdiction(),
                description,
                byRate ? quantity() : BigDecimal.ONE,
                byRate ? line.unit() : "total",
                byRate ? rate : dollars,
                cents(),
                line.ref());
    }
}
