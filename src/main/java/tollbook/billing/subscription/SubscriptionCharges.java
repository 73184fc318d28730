package tollbook.billing.subscription;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tollbook.billing.invoice.InvoiceDraft;
import tollbook.config.customer.AccountItems;

/** Bills all that follows from one account's {@link ServiceTimeline}s: monthly prices, early ends and outages. For one thread. */
public final class SubscriptionCharges {

    private final List<ServiceSpan> spans;
    private final List<AccountItems.Outage> outages;
    private final LineCounts lines;
    private final InvoiceDraft draft;

    public SubscriptionCharges(List<ServiceSpan> spans, List<AccountItems.Outage> outages, InvoiceDraft draft) {
        this.spans = spans;
        this.outages = outages;
        this.draft = draft;
        lines = new LineCounts(spans);
    }

    /** Bills spans of any services, in the order in which each service first comes. */
    public void addServices(List<ServiceSpan> some) {
        if (!some.isEmpty()) {
            byService(some).forEach(this::addService);
        }
    }

    /** Bills all the spans that have one service key. */
    public void addService(List<ServiceSpan> service) {
        // Nearly every line is like this, and needs no timeline.
        if (service.size() == 1 && outages.isEmpty() && service.get(0).isSteadyThrough(draft.month())) {
            AdvanceCharges.addSteady(service.get(0), lines, draft);
            return;
        }
        for (ServiceTimeline timeline : ServiceTimeline.of(service)) {
            if (timeline.lastDay() >= draft.month().firstDay() && timeline.mixesTerms()) {
                draft.warn(
                        "Account " + draft.account() + " has rows of "
                                + service.get(0).planKey().id()
                                + " in services.csv whose terms began on different days, and"
                                + " later rows that carry them on. All are billed under the earliest term. Give each its own item.");
            }
            AdvanceCharges.add(timeline, lines, draft);
            ServiceTimeline served = timeline.asServedIn(draft.month());
            Settlement.add(served, lines, draft);
            TerminationCharges.add(served, lines, draft);
            if (!outages.isEmpty()) {
                OutageCredits.add(served, outages, lines, draft);
            }
        }
    }

    /** The day whose tariff prices a one-time charge for an item: that of the work, or the first of the item's locked term. */
    int pricingDayOf(AccountItems.OneTimeOrder charge) {
        AccountItems.OrderedItem order = charge.order();
        int day = charge.day();
        return byService(spans.stream()
                        .filter(span -> !order.item().isEmpty() && span.item().equals(order.item()))
                        .toList())
                .stream()
                .flatMap(service -> ServiceTimeline.of(service).stream())
                .flatMap(timeline -> timeline.rows().stream())
                .filter(row -> row.span().isInService(day)
                        && row.span().planKey().tariff().equals(order.tariff())
                        && row.span().terms().on(day).rules().terms().priceLocked())
                .flatMap(row -> Stream.ofNullable(row.termOn(day)))
                .mapToInt(Contract.Term::firstDay)
                .min()
                .orElse(day);
    }

    /** Bills only the coming month, for every service. */
    public void addAllInAdvance() {
        byService(spans).stream()
                .flatMap(service -> ServiceTimeline.of(service).stream())
                .forEach(timeline -> AdvanceCharges.add(timeline, lines, draft));
    }

    private static Collection<List<ServiceSpan>> byService(List<ServiceSpan> some) {
        return some.stream()
                .collect(Collectors.groupingBy(ServiceSpan::serviceKey, LinkedHashMap::new, Collectors.toList()))
                .values();
    }
}
