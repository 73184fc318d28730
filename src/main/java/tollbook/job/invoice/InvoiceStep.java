package tollbook.job.invoice;

import org.springframework.batch.core.step.Step;
import tollbook.billing.invoice.Invoice;
import tollbook.common.ProgressListener;
import tollbook.config.Configuration;
import tollbook.job.support.BatchBuilders;
import tollbook.operations.monthend.InvoiceRequest;
import tollbook.store.BillingPeriods;
import tollbook.store.PeriodBill;
import tollbook.store.Run;
import tollbook.store.Store;

/** Builds the {@code invoice} step, a chunk-oriented step whose item is one account's invoice. */
public final class InvoiceStep {
    private static final int INVOICES_PER_CHUNK = 100;

    private final BatchBuilders builders;
    private final Store store;
    private final Configuration configuration;
    private final int threads;
    private final ProgressListener listener;

    public InvoiceStep(
            BatchBuilders builders, Store store, Configuration configuration, int threads, ProgressListener listener) {
        this.builders = builders;
        this.store = store;
        this.configuration = configuration;
        this.threads = threads;
        this.listener = listener;
    }

    public Step build(Run run) {
        InvoiceRequest request = InvoiceRequest.of(run.request());
        PeriodBill bill = BillingPeriods.of(store).requireBill(request.period());
        return builders.<Invoice, Invoice>chunkStep("invoice", INVOICES_PER_CHUNK)
                .reader(new InvoiceItemReader(bill, request.account()))
                .writer(new InvoiceItemWriter(store, configuration, request, bill, threads, listener))
                .build();
    }
}
