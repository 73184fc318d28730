package tollbook.billing.invoice;

import tollbook.common.money.Money;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.InvoiceCode;

/**
 * The part of an invoice line that falls on one number, code and jurisdiction. Taxes and revenue go by these. An allowance,
 * discount or surcharge is divided among the usage lines that it covers, a monthly price by its tariff's interstate share,
 * and a tax among the places that it is for.
 *
 * @param item the telephone number, or the line's own item
 * @param code the covered usage line's code, or the line's own
 * @param cents negative for a credit
 * @param fractionUnits the money units that rounding to cents left out: 64.9% of $9.00 is 584 cents and a tenth
 */
public record LineShare(String item, InvoiceCode code, Jurisdiction jurisdiction, long cents, long fractionUnits) {
    public LineShare(String item, InvoiceCode code, Jurisdiction jurisdiction, long cents) {
        this(item, code, jurisdiction, cents, 0);
    }

    /** The exact amount. */
    public long units() {
        return Math.multiplyExact(cents, Money.UNITS_PER_CENT) + fractionUnits;
    }

    LineShare withAmount(long newCents, long newUnits) {
        return new LineShare(item, code, jurisdiction, newCents, newUnits - newCents * Money.UNITS_PER_CENT);
    }

    LineShare withCode(InvoiceCode other) {
        return new LineShare(item, other, jurisdiction, cents, fractionUnits);
    }
}
