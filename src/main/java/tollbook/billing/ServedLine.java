package tollbook.billing;

import tollbook.customer.Line;

/** A number that an account had in service on some day of the period, as it stood on the last such day. */
record ServedLine(Line line, SubscriptionTerms terms) {
    String county() {
        return line.particulars().county();
    }

    /** A toll-free number has no class, and is no access line for a fee to fall on. */
    boolean pays(String fee) {
        return !terms.plan().lineClass().isEmpty() && !terms.exemptFrom().contains(fee);
    }
}
