package tollbook.invoice;

import tollbook.money.Money;

/**
 * One line of an account's invoice. The quantity and rate are for the reader; the amount was worked out exactly.
 *
 * @param item the number or trunk, or "" for the whole account
 * @param quantity in millionths
 * @param rate in hundred-millionths of a dollar
 */
public record InvoiceLine(String item, LineKind kind, long quantity, long rate, long cents) {
    public static final int QUANTITY_DECIMALS = 6;
    public static final long ONE = 1_000_000;

    /** A line that is one amount, and not so many of something. */
    public static InvoiceLine lumpSum(String item, LineKind kind, long cents) {
        return new InvoiceLine(item, kind, ONE, cents * (Money.UNITS_PER_CENT / Money.UNITS_PER_RATE_STEP), cents);
    }
}
