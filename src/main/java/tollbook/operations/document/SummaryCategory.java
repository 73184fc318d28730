package tollbook.operations.document;

import tollbook.billing.invoice.Invoice;

/** The rows of an invoice's summary, in order. Every line is in exactly one. */
enum SummaryCategory {
    MONTHLY("Monthly service"),
    USAGE("Calls and usage"),
    ONE_TIME("Other charges"),
    CREDITS("Allowances and credits"),
    ACCESS("Switched access"),
    ADJUSTMENTS("Adjustments"),
    FEES("Fees"),
    TAXES("Taxes");

    final String label;

    SummaryCategory(String label) {
        this.label = label;
    }

    static SummaryCategory of(Invoice.Line line) {
        return switch (line.lineClass()) {
            case "monthly", "prorated" -> MONTHLY;
            case "charge" -> ONE_TIME;
            case "allowance", "cap", "credit" -> CREDITS;
            case "access" -> ACCESS;
            case "adjustment" -> ADJUSTMENTS;
            case "fee" -> FEES;
            case "tax" -> TAXES;
            default -> USAGE;
        };
    }

    /** Whether its lines have a section to themselves, and do not stand under their telephone numbers. */
    boolean hasOwnSection() {
        return compareTo(ACCESS) >= 0;
    }
}
