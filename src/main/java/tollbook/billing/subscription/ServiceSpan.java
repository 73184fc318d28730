package tollbook.billing.subscription;

import java.math.BigDecimal;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import tollbook.billing.access.FactorResolver;
import tollbook.billing.invoice.InvoiceDraft;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.billing.invoice.LineShares;
import tollbook.common.time.BillingMonth;
import tollbook.config.customer.AccessTables;
import tollbook.config.customer.AccountItems;
import tollbook.config.customer.SubscriberLine;
import tollbook.config.customer.Subscription;
import tollbook.config.tariff.CodeClass;
import tollbook.config.tariff.Tariff;

/**
 * One row of lines.csv or services.csv: something that an account pays for monthly, from one day to another, both included.
 *
 * @param item the telephone number, trunk or circuit that its invoice lines are for
 * @param serviceKey spans with the same key that touch are one service, and have one {@link ServiceTimeline}
 * @param termMonths 0 for month to month
 * @param paidTerms the terms as the last bill had them. They differ from {@code terms} only by a new facility PIU.
 */
public record ServiceSpan(
        String item,
        String serviceKey,
        PlanKey planKey,
        int termMonths,
        int quantity,
        boolean waivesTermination,
        int firstDay,
        int lastDay,
        TermsHistory terms,
        TermsHistory paidTerms) {
    /** The plan or the service that is ordered. */
    public record PlanKey(String tariff, String id) {}

    public static ServiceSpan of(SubscriberLine line, TermsHistory terms) {
        String number = Long.toString(line.number());
        Subscription subscription = line.subscription();
        return new ServiceSpan(
                number,
                number,
                new PlanKey(subscription.tariff(), subscription.plan()),
                subscription.termMonths(),
                1,
                line.details().waivesTermination(),
                line.firstDay(),
                line.lastDay(),
                terms,
                terms);
    }

    public static ServiceSpan of(
            AccountItems.RecurringOrder service, InvoiceDraft draft, AccessTables access, Map<String, Tariff> tariffs) {
        AccountItems.OrderedItem order = service.order();
        IntFunction<TermsHistory> withFactorsOf = day -> TermsHistory.of(
                order,
                service.billingPercent(access),
                rules -> FactorResolver.facilityPiu(access, draft.account(), day, rules),
                tariffs);
        TermsHistory terms = withFactorsOf.apply(draft.month().lastDay());
        return new ServiceSpan(
                order.item(),
                order.serviceKey(),
                new PlanKey(order.tariff(), order.id()),
                order.termMonths(),
                order.quantity(),
                service.waivesTermination(),
                service.firstDay(),
                service.lastDay(),
                terms,
                terms.isShared() ? withFactorsOf.apply(draft.month().firstDay() - 1) : terms);
    }

    ServiceSpan asPaid() {
        return new ServiceSpan(
                item,
                serviceKey,
                planKey,
                termMonths,
                quantity,
                waivesTermination,
                firstDay,
                lastDay,
                paidTerms,
                paidTerms);
    }

    /** Whether it has no term, and covers a month that it paid for and the day after. It then has nothing to settle. */
    boolean isSteadyThrough(BillingMonth month) {
        return termMonths == 0
                && Math.max(firstDay, terms.firstDay()) <= month.firstDay()
                && lastDay > month.lastDay()
                && !terms.on(month.firstDay()).plan().billedInArrears();
    }

    boolean isInService(int day) {
        return day >= firstDay && day <= lastDay;
    }

    /** The terms on the period's last day, or on the span's last day if that is earlier. */
    public SubscriptionTerms termsAtEndOf(BillingMonth month) {
        return terms.atEndOf(month, lastDay);
    }

    /** The share of its monthly prices that the tariff takes as interstate on a day, or null if it gives none. */
    @Nullable
    BigDecimal interstatePercentOn(int day) {
        return terms.on(Math.max(day, terms.firstDay())).rules().interstatePercent();
    }

    /** Divides one of its monthly prices, or a credit against one, by that share. A fee is only passed on, and stays whole. */
    InvoiceLine divide(InvoiceLine line, int day) {
        return line.code().hasClass(CodeClass.FEE) ? line : LineShares.withInterstate(line, interstatePercentOn(day));
    }
}
