package tollbook.billing.subscription;

import java.util.Map;
import tollbook.common.time.BillingMonth;
import tollbook.config.customer.AccountItems;
import tollbook.config.customer.SubscriberLine;
import tollbook.config.customer.Subscription;
import tollbook.config.tariff.Tariff;

/**
 * A line or a recurring service that an account has over a span of days, both ends included.
 *
 * @param serviceKey the same for the rows that, where they touch, are one unbroken service
 * @param contractKey the same for such rows that are also under one term or commitment
 */
public record ServiceSpan(
        String item,
        String serviceKey,
        String contractKey,
        int termMonths,
        boolean waivesTermination,
        int firstDay,
        int lastDay,
        TermsHistory terms) {

    public static ServiceSpan of(SubscriberLine line, TermsHistory terms) {
        String number = Long.toString(line.number());
        Subscription subscription = line.subscription();
        return new ServiceSpan(
                number,
                number,
                subscription.plan(),
                subscription.termMonths(),
                line.details().waivesTermination(),
                line.firstDay(),
                line.lastDay(),
                terms);
    }

    public static ServiceSpan of(AccountItems.RecurringOrder service, Map<String, Tariff> tariffs) {
        AccountItems.OrderedItem order = service.order();
        return new ServiceSpan(
                order.item(),
                order.id() + " " + order.item(),
                order.id(),
                order.termMonths(),
                service.waivesTermination(),
                service.firstDay(),
                service.lastDay(),
                new TermsHistory(tariffs.get(order.tariff()), version -> SubscriptionTerms.of(order, version)));
    }

    boolean isInService(int day) {
        return day >= firstDay && day <= lastDay;
    }

    /** Its terms on its last day in a period. */
    public SubscriptionTerms termsAtEndOf(BillingMonth month) {
        return terms.on(Math.min(lastDay, month.lastDay()));
    }
}
