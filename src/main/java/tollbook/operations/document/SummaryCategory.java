package tollbook.operations.document;

import tollbook.billing.invoice.InvoiceLine;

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

    static SummaryCategory of(InvoiceLine line) {
        return switch (line.code().codeClass()) {
            case MONTHLY, PRORATED -> MONTHLY;
            case LOCAL,
                    TOLL,
                    TOLL_FREE,
                    INBOUND,
                    SURCHARGE,
                    CARD,
                    PAYPHONE,
                    DIRECTORY,
                    OPERATOR,
                    FEATURE,
                    ROUNDING,
                    UNKNOWN -> USAGE;
            case CHARGE -> ONE_TIME;
            case ALLOWANCE, CAP, DISCOUNT, CREDIT -> CREDITS;
            case ACCESS -> ACCESS;
            case ADJUSTMENT -> ADJUSTMENTS;
            case FEE -> FEES;
            case TAX -> TAXES;
        };
    }

    /** Whether the category's lines have a section of their own, and are not listed under their telephone numbers. */
    boolean hasOwnSection() {
        return compareTo(ACCESS) >= 0;
    }
}
