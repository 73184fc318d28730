/**
 * Invoice lines, and the CSV file that holds a period's lines. Read {@link InvoiceLine} first: billing, exports,
 * documents and the console all use that one model. {@link InvoiceLinesFile} is the file, {@link InvoiceReader} reads it back,
 * and {@link InvoiceLinesDiff} compares two such files.
 */
@NullMarked
package tollbook.billing.invoice;

import org.jspecify.annotations.NullMarked;
