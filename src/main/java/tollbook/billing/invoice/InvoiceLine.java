package tollbook.billing.invoice;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tollbook.common.money.Money;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.InvoiceCode;

/**
 * One line of an account's invoice, both as billing makes it and as it is read back. The amount is worked out from
 * exact sums and rounded once. The quantity and rate are rounded for display, so their product may differ from the
 * amount.
 *
 * @param item the telephone number, trunk or circuit, or "" for the whole account
 * @param quantityMillionths 1.5 minutes is 1,500,000
 * @param rateSteps in hundred-millionths of a dollar: $0.14 is 14,000,000
 * @param shares how the amount divides for taxes and revenue; empty for most lines
 */
public record InvoiceLine(
        String item,
        InvoiceLineKind kind,
        long quantityMillionths,
        long rateSteps,
        long cents,
        List<LineShare> shares) {
    public static final int QUANTITY_DECIMALS = 6;
    /** A quantity of 1, in millionths. */
    public static final long QUANTITY_ONE = 1_000_000;

    public InvoiceLine(String item, InvoiceLineKind kind, long quantityMillionths, long rateSteps, long cents) {
        this(item, kind, quantityMillionths, rateSteps, cents, List.of());
    }

    /** A line that is a single amount. Its quantity is 1, and its rate is that amount. */
    public static InvoiceLine lumpSum(String item, InvoiceLineKind kind, long cents) {
        return new InvoiceLine(
                item,
                kind,
                QUANTITY_ONE,
                Math.multiplyExact(cents, Money.UNITS_PER_CENT / Money.UNITS_PER_RATE_STEP),
                cents);
    }

    /** A line for the whole account of a count times a price, such as 3 lines at $0.05. */
    public static InvoiceLine perUnit(InvoiceLineKind kind, long count, long priceUnits) {
        return new InvoiceLine(
                "",
                kind,
                count * QUANTITY_ONE,
                priceUnits / Money.UNITS_PER_RATE_STEP,
                Money.roundToCents(Math.multiplyExact(count, priceUnits)));
    }

    /** A line for the whole account that is a percentage of an amount, such as 6% of $22.00. */
    public static InvoiceLine percentage(InvoiceLineKind kind, long baseCents, BigDecimal percent) {
        long rate = Money.percentOf(Money.UNITS_PER_DOLLAR / Money.UNITS_PER_RATE_STEP, percent);
        return new InvoiceLine("", kind, baseCents * (QUANTITY_ONE / 100), rate, Money.percentOf(baseCents, percent));
    }

    public InvoiceCode code() {
        return kind.code();
    }

    public Jurisdiction jurisdiction() {
        return kind.jurisdiction();
    }

    public String description() {
        return kind.description();
    }

    public String unit() {
        return kind.unit();
    }

    public String ref() {
        return kind.ref();
    }

    public boolean isPriced() {
        return kind.isPriced();
    }

    /** The quantity as it is exported, with no trailing zeros: 1.5 or 200. */
    public BigDecimal quantity() {
        return trimZeros(BigDecimal.valueOf(quantityMillionths, QUANTITY_DECIMALS), 0);
    }

    /** The rate in dollars as it is exported, with at least two decimals: 0.0171 or 3.00. Null if none is filed. */
    public @Nullable BigDecimal rate() {
        return isPriced() ? trimZeros(BigDecimal.valueOf(rateSteps, Money.RATE_DECIMALS), 2) : null;
    }

    /** The same item and figures, worded as another kind. Shares that name the line's own code take the new one. */
    public InvoiceLine withKind(InvoiceLineKind other) {
        List<LineShare> renamed = shares.isEmpty() || other.code().equals(code())
                ? shares
                : shares.stream()
                        .map(share -> share.code().equals(code()) ? share.withCode(other.code()) : share)
                        .toList();
        return new InvoiceLine(item, other, quantityMillionths, rateSteps, cents, renamed);
    }

    /**
     * Whether the line only moves money between shares, as when a late call takes some of an allowance from another
     * jurisdiction. No invoice or export has such a line: it is kept in the {@link SharesFile} alone.
     */
    public boolean isMove() {
        return cents == 0 && quantityMillionths == 0 && !shares.isEmpty();
    }

    public InvoiceLine withShares(List<LineShare> newShares) {
        return new InvoiceLine(item, kind, quantityMillionths, rateSteps, cents, newShares);
    }

    private static BigDecimal trimZeros(BigDecimal value, int minDecimals) {
        BigDecimal trimmed = value.stripTrailingZeros();
        return trimmed.scale() < minDecimals ? trimmed.setScale(minDecimals) : trimmed;
    }
}
