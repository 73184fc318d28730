package tollbook.operations.document;

import java.util.List;

/**
 * All that an invoice says, in its final words, so that the formats cannot disagree.
 *
 * @param footer names it in a line, for the foot of each page
 * @param details its number, account and dates
 * @param total the amount, under what it is called
 * @param paymentTerms when to pay, or that there is nothing to pay
 * @param notes sentences to follow the summary
 */
record InvoiceDocument(
        String title,
        boolean draft,
        String footer,
        Parties parties,
        List<LabeledValue> details,
        LabeledValue total,
        String paymentTerms,
        RemittanceStub stub,
        DocumentTable summary,
        List<String> notes,
        List<DocumentTable> sections) {

    /** Each is lines of text. {@code issuerDetails} follows the issuer's name; the others start with a name. */
    record Parties(String issuer, List<String> issuerDetails, List<String> recipient, List<String> remitTo) {}

    /** A value and its label. */
    record LabeledValue(String label, String value) {}

    /** The part that comes back with a payment. */
    record RemittanceStub(String instruction, List<LabeledValue> details, boolean payable) {}
}
