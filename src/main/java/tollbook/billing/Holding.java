package tollbook.billing;

import java.util.Map;
import tollbook.customer.AccountItems;
import tollbook.customer.Line;
import tollbook.customer.Subscription;
import tollbook.tariff.Tariff;
import tollbook.time.BillingMonth;

/**
 * A line or a recurring service that an account has over a span of days, both ends included.
 *
 * @param identity the same for the rows that, where they touch, are one unbroken service
 * @param contract the same for such rows that are also under one term or commitment
 */
record Holding(
        String item,
        String identity,
        String contract,
        int termMonths,
        boolean waivesTermination,
        int firstDay,
        int lastDay,
        TermsByDay terms) {

    static Holding of(Line line, TermsByDay terms) {
        String number = Long.toString(line.number());
        Subscription subscription = line.subscription();
        return new Holding(
                number,
                number,
                subscription.plan(),
                subscription.termMonths(),
                line.particulars().waivesTermination(),
                line.firstDay(),
                line.lastDay(),
                terms);
    }

    static Holding of(AccountItems.Taken service, Map<String, Tariff> tariffs) {
        AccountItems.Order order = service.order();
        return new Holding(
                order.item(),
                order.id() + " " + order.item(),
                order.id(),
                order.termMonths(),
                service.waivesTermination(),
                service.firstDay(),
                service.lastDay(),
                new TermsByDay(tariffs.get(order.tariff()), version -> SubscriptionTerms.of(order, version)));
    }

    boolean isInService(int day) {
        return day >= firstDay && day <= lastDay;
    }

    /** Its terms on its last day in a period. */
    SubscriptionTerms termsAtEndOf(BillingMonth month) {
        return terms.on(Math.min(lastDay, month.lastDay()));
    }
}
