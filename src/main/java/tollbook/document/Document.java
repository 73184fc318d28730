package tollbook.document;

import java.util.List;

/**
 * All that an invoice says, in its final words, so that the formats cannot disagree.
 *
 * @param reference names it in a line, for the foot of each page
 * @param facts its number, account and dates
 * @param total the amount, under what it is called
 * @param terms when to pay, or that there is nothing to pay
 * @param notes sentences to follow the summary
 */
record Document(
        String title,
        boolean draft,
        String reference,
        Parties parties,
        List<Fact> facts,
        Fact total,
        String terms,
        Stub stub,
        DocumentTable summary,
        List<String> notes,
        List<DocumentTable> sections) {

    /** Each is lines of text. {@code issuerDetails} follows the issuer's name; the others start with a name. */
    record Parties(String issuer, List<String> issuerDetails, List<String> recipient, List<String> remitTo) {}

    /** A value and its label. */
    record Fact(String label, String value) {}

    /** The part that comes back with a payment. */
    record Stub(String instruction, List<Fact> facts, boolean payable) {}
}
