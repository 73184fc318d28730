package tollbook.billing.invoice;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tollbook.common.money.Money;

/**
 * How an account's lines with one item, code and jurisdiction differ between two bills.
 *
 * @param before the sum of those lines in the earlier bill, or null if that bill has none
 * @param after the sum in the later bill, or null if that bill has none
 */
public record InvoiceLineChange(
        @Nullable InvoiceLine before, @Nullable InvoiceLine after) {
    /** The line whose wording describes the change: the later line, if there is one. */
    public InvoiceLine line() {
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

    private long quantityMillionths() {
        return Math.subtractExact(
                after == null ? 0 : after.quantityMillionths(), before == null ? 0 : before.quantityMillionths());
    }

    /** True if the amount changed. Usage with no filed rate has no amount, so there a change of quantity counts. */
    boolean needsCorrection() {
        return cents() != 0 || (!line().isPriced() && quantityMillionths() != 0);
    }

    /** The change as an invoice line: "10 more minutes at $0.14" if only the quantity changed, else a lump sum. */
    public InvoiceLine asLine() {
        InvoiceLine line = line();
        if (isExplainedByQuantity()) {
            return new InvoiceLine(line.item(), line.kind(), quantityMillionths(), line.rateSteps(), cents(), shares());
        }
        return InvoiceLine.lumpSum(line.item(), line.kind().asTotal(), cents()).withShares(shares());
    }

    /** The change as a {@link InvoiceLine#isMove move}, if the amount is the same but is divided in another way. */
    Stream<InvoiceLine> asMove() {
        return Stream.of(new InvoiceLine(line().item(), line().kind(), 0, 0, cents(), shares()))
                .filter(InvoiceLine::isMove);
    }

    private List<LineShare> shares() {
        return LineShares.difference(
                after == null ? List.of() : after.shares(), before == null ? List.of() : before.shares());
    }

    /** Whether the change in quantity times the rate comes to the change in amount, give or take a cent of rounding. */
    private boolean isExplainedByQuantity() {
        BigDecimal rate = line().rate();
        if (rate == null) {
            return cents() == 0;
        }
        BigDecimal quantity = BigDecimal.valueOf(quantityMillionths(), InvoiceLine.QUANTITY_DECIMALS);
        BigDecimal error =
                quantity.multiply(rate).subtract(Money.centsToDollars(cents())).abs();
        return quantity.signum() != 0 && error.compareTo(Money.centsToDollars(1)) <= 0;
    }
}
