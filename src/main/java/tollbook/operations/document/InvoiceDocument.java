package tollbook.operations.document;

import java.util.List;

/**
 * All the text of an invoice. The PDF and the HTML are both laid out from this record, so they cannot disagree.
 *
 * @param footer identifies the invoice in one line, at the foot of each page
 * @param details the invoice number, the account and the dates
 * @param total the amount, with a label such as "Amount due"
 * @param paymentTerms when to pay, or that there is nothing to pay
 * @param notes sentences to print below the summary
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

    /** Names and addresses, as lines of text. {@code recipient} and {@code remitTo} each start with a name. */
    record Parties(String issuer, List<String> issuerDetails, List<String> recipient, List<String> remitTo) {}

    /** A value and its label. */
    record LabeledValue(String label, String value) {}

    /** The tear-off part that the customer returns with a payment. */
    record RemittanceStub(String instruction, List<LabeledValue> details, boolean payable) {}
}
