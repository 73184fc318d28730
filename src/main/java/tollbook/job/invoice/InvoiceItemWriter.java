package tollbook.job.invoice;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.infrastructure.item.Chunk;
import org.springframework.batch.infrastructure.item.ExecutionContext;
import org.springframework.batch.infrastructure.item.ItemStreamWriter;
import tollbook.billing.invoice.Invoice;
import tollbook.cdr.call.RecordStatus;
import tollbook.common.Parallel;
import tollbook.common.ProgressListener;
import tollbook.config.Configuration;
import tollbook.operations.document.CallDetail;
import tollbook.operations.document.InvoiceSettings;
import tollbook.operations.document.InvoiceWriter;
import tollbook.operations.export.CallFilter;
import tollbook.operations.export.CallsExport;
import tollbook.operations.export.CodeFilter;
import tollbook.operations.monthend.InvoiceRequest;
import tollbook.store.PeriodBill;
import tollbook.store.Store;
import tollbook.store.history.StoredCalls;

/**
 * Writes the PDF and HTML files of a chunk of invoices, on several threads. The writer, not the reader, saves the
 * {@link InvoiceCheckpoint}, so a restart never skips an invoice that was read but not written.
 */
final class InvoiceItemWriter implements ItemStreamWriter<Invoice> {
    private final Store store;
    private final Configuration configuration;
    private final InvoiceRequest request;
    private final PeriodBill bill;
    private final int threads;
    private final ProgressListener listener;
    private @Nullable InvoiceWriter writer;
    private @Nullable CallDetail callDetail;
    private long nextIndex;

    InvoiceItemWriter(
            Store store,
            Configuration configuration,
            InvoiceRequest request,
            PeriodBill bill,
            int threads,
            ProgressListener listener) {
        this.store = store;
        this.configuration = configuration;
        this.request = request;
        this.bill = bill;
        this.threads = threads;
        this.listener = listener;
    }

    @Override
    public void open(ExecutionContext state) {
        nextIndex = InvoiceCheckpoint.load(state, bill);
        InvoiceSettings settings = InvoiceSettings.load(
                configuration.folder(), configuration.tariffs().keySet());
        settings.warnings().forEach(listener::warn);
        callDetail = request.withCalls() ? sortCallsByAccount() : null;
        PeriodBill.InvoiceNumbers numbers = bill.invoiceNumbers();
        writer = new InvoiceWriter(
                configuration,
                settings,
                new InvoiceWriter.Source(
                        request.period(), bill.lines(), numbers == null ? null : numbers.first(), callDetail),
                new InvoiceWriter.Target(request.folder(), request.formats()),
                listener::warn);
        listener.beginPhase(
                "Writing invoices",
                request.countInvoices(bill),
                request.account().isEmpty() ? nextIndex : 0);
    }

    /** Takes the calls as they were when the bill was made, whatever has been rated or corrected since. */
    private CallDetail sortCallsByAccount() {
        StoredCalls calls = StoredCalls.of(store).asOf(bill.runId());
        CallFilter filter =
                new CallFilter(request.period(), RecordStatus.RATED, request.account(), "", "", CodeFilter.ANY);
        return CallDetail.sort(
                out -> CallsExport.write(calls, filter, configuration.settings().timeZone(), out),
                store.folder().spool(),
                null);
    }

    @Override
    public void write(Chunk<? extends Invoice> chunk) {
        Parallel.forEach(
                List.<Invoice>copyOf(chunk.getItems()),
                threads,
                () -> Objects.requireNonNull(writer),
                InvoiceWriter::write);
        chunk.forEach(invoice -> nextIndex = invoice.index() + 1);
        listener.advance(chunk.size(), 0);
    }

    @Override
    public void update(ExecutionContext state) {
        InvoiceCheckpoint.save(state, bill, nextIndex);
    }

    @Override
    public void close() {
        if (callDetail != null) {
            callDetail.close();
            callDetail = null;
        }
    }
}
