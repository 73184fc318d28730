package tollbook.billing.subscription;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tollbook.billing.invoice.InvoiceDraft;
import tollbook.config.customer.AccountItems;

/** Bills all that follows from one account's {@link ServiceTimeline}s: monthly prices, early ends and outages. For one thread. */
public final class SubscriptionCharges {
    private final Map<String, List<ServiceSpan>> spansByService = new HashMap<>();
    private final List<ServiceSpan> spans;
    private final List<AccountItems.Outage> outages;
    private final LineCounts lines;
    private final InvoiceDraft draft;

    public SubscriptionCharges(List<ServiceSpan> spans, List<AccountItems.Outage> outages, InvoiceDraft draft) {
        this.spans = spans;
        this.outages = outages;
        this.draft = draft;
        lines = new LineCounts(spans);
        for (ServiceSpan span : spans) {
            spansByService
                    .computeIfAbsent(span.serviceKey(), key -> new ArrayList<>(1))
                    .add(span);
        }
    }

    /** Bills the service that a span is part of, unless that has been done. */
    public void addServiceOf(ServiceSpan span) {
        List<ServiceSpan> service = spansByService.remove(span.serviceKey());
        if (service == null) {
            return;
        }
        for (ServiceTimeline timeline : ServiceTimeline.of(service)) {
            AdvanceCharges.add(timeline, lines, draft);
            Settlement.add(timeline, lines, draft);
            TerminationCharges.add(timeline, lines, draft);
            if (!outages.isEmpty()) {
                OutageCredits.add(timeline, outages, lines, draft);
            }
        }
    }

    /** Bills only the coming month, for every service. */
    public void addAllInAdvance() {
        spans.stream()
                .map(ServiceSpan::serviceKey)
                .distinct()
                .map(spansByService::remove)
                .flatMap(service -> ServiceTimeline.of(service).stream())
                .forEach(timeline -> AdvanceCharges.add(timeline, lines, draft));
    }
}
