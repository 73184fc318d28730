/**
 * Writes invoices and carriers' access statements as PDF and HTML files. Read {@link InvoiceWriter} first.
 *
 * <p>{@link InvoiceComposer} turns an account's invoice lines into an {@link InvoiceDocument}, which holds all the final
 * text. {@link PdfRenderer} and {@link HtmlRenderer} only lay that text out. {@link CallDetail} supplies the optional
 * list of calls. Nothing here works out a charge.
 */
@NullMarked
package tollbook.operations.document;

import org.jspecify.annotations.NullMarked;
