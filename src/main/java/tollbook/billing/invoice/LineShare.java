package tollbook.billing.invoice;

import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.InvoiceCode;

/**
 * The part of an allowance, discount or surcharge that falls on one usage line. Taxes and revenue go by these.
 *
 * @param item the telephone number of the usage line
 * @param code the usage line's code
 * @param cents negative for a credit
 */
public record LineShare(String item, InvoiceCode code, Jurisdiction jurisdiction, long cents) {}
