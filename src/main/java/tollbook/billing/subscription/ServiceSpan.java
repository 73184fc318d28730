package tollbook.billing.subscription;

import java.util.Map;
import tollbook.common.time.BillingMonth;
import tollbook.config.customer.AccountItems;
import tollbook.config.customer.SubscriberLine;
import tollbook.config.customer.Subscription;
import tollbook.config.tariff.Tariff;

/**
 * One row of lines.csv or services.csv: something that an account pays for monthly, from one day to another, both
 * included. A change of plan ends one span and starts the next.
 *
 * @param item the telephone number, trunk or circuit that its invoice lines are for
 * @param serviceKey spans with the same key and no gap between them are one unbroken service
 * @param contractKey spans of one service with the same key and term length are under one term or commitment
 * @param termMonths 0 for month to month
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

    /** The terms on the period's last day, or on the span's last day if that is earlier. */
    public SubscriptionTerms termsAtEndOf(BillingMonth month) {
        return terms.on(Math.min(lastDay, month.lastDay()));
    }
}
