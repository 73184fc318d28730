package tollbook.billing.tax;

import tollbook.billing.subscription.SubscriptionTerms;
import tollbook.config.customer.SubscriberLine;

/** A number that an account had in service on some day of the period, as it stood on the last such day. */
public record ServedLine(SubscriberLine line, SubscriptionTerms terms) {
    String county() {
        return line.details().county();
    }

    /** A toll-free number has no class, and is no access line for a fee to fall on. */
    boolean owesFee(String fee) {
        return !terms.plan().lineClass().isEmpty() && !terms.exemptFrom().contains(fee);
    }
}
