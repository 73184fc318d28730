package tollbook.billing.tax;

import java.util.List;
import tollbook.billing.invoice.Workings;
import tollbook.billing.subscription.SubscriptionTerms;
import tollbook.common.Labels;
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

    /** Names the lines that pay a fee, for its working. */
    static Workings.Step describe(List<LineInService> lines) {
        return new Workings.Step(
                "in service",
                Labels.firstFew(lines.stream()
                        .map(served -> Long.toString(served.line.number()))
                        .toList()));
    }
}
