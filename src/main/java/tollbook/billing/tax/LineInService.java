package tollbook.billing.tax;

import tollbook.billing.subscription.SubscriptionTerms;
import tollbook.config.customer.SubscriberLine;

/** A telephone number that was in service on some day of the period, with its row and terms on the last such day. */
public record LineInService(SubscriberLine line, SubscriptionTerms terms) {
    String county() {
        return line.details().county();
    }

    /** Whether the line pays a per-line fee or tax. A plan with no class, such as a toll-free number's, pays none. */
    boolean owesFee(String fee) {
        return !terms.plan().lineClass().isEmpty() && !terms.exemptFrom().contains(fee);
    }
}
