package tollbook.job;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.job.JobInterruptedException;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.core.step.builder.StepBuilder;
import org.springframework.batch.infrastructure.item.Chunk;
import org.springframework.batch.infrastructure.item.ExecutionContext;
import org.springframework.batch.infrastructure.item.ItemStreamReader;
import org.springframework.batch.infrastructure.item.ItemWriter;
import tollbook.billing.invoice.Invoice;
import tollbook.billing.invoice.InvoiceReader;
import tollbook.cdr.call.RecordStatus;
import tollbook.common.Parallel;
import tollbook.config.Configuration;
import tollbook.operations.document.CallDetail;
import tollbook.operations.document.InvoiceSettings;
import tollbook.operations.document.InvoiceWriter;
import tollbook.operations.export.CallFilter;
import tollbook.operations.export.CallsExport;
import tollbook.operations.export.CodeFilter;
import tollbook.store.BillingPeriods;
import tollbook.store.JobRequest;
import tollbook.store.PeriodBill;
import tollbook.store.history.StoredCalls;

/** A chunk-oriented step whose item is one account's invoice. A restart goes on after the last committed chunk. */
final class InvoiceStep implements Step {
    private static final int CHUNK_INVOICES = 100;
    private static final String POSITION = "position";
    private static final String LINES = "lines";

    private final JobContext context;
    private final JobRepository repository;
    private final InvoiceRequest order;

    InvoiceStep(JobContext context, JobRepository repository, JobRequest request) {
        this.context = context;
        this.repository = repository;
        this.order = InvoiceRequest.of(request);
    }

    @Override
    public String getName() {
        return "invoice";
    }

    @Override
    public void execute(StepExecution execution) throws JobInterruptedException {
        try (Documents documents =
                new Documents(BillingPeriods.of(context.store()).requireBill(order.period()))) {
            new StepBuilder(getName(), repository)
                    .<Invoice, Invoice>chunk(CHUNK_INVOICES)
                    .transactionManager(context.store().transactions())
                    .reader(documents)
                    .writer(documents)
                    .interruptionPolicy(context.stop()::interrupt)
                    .build()
                    .execute(execution);
        }
    }

    /** Reads the invoices and writes their files. */
    private final class Documents implements ItemStreamReader<Invoice>, ItemWriter<Invoice>, AutoCloseable {
        private final PeriodBill bill;
        private @Nullable InvoiceReader reader;
        private @Nullable InvoiceWriter writer;
        private @Nullable CallDetail calls;
        private long written;

        Documents(PeriodBill bill) {
            this.bill = bill;
        }

        @Override
        public void open(ExecutionContext state) {
            // After a new draft or a close, the files written so far are of other lines.
            written = state.getLong(LINES, -1) == bill.executionId() ? state.getLong(POSITION, 0) : 0;
            Configuration configuration = context.rules().configuration();
            InvoiceSettings settings = InvoiceSettings.load(
                    configuration.folder(), configuration.tariffs().keySet());
            settings.warnings().forEach(context.watcher()::warn);
            calls = order.withCalls() ? sortCalls(configuration) : null;
            PeriodBill.InvoiceNumbers numbers = bill.invoiceNumbers();
            writer = new InvoiceWriter(
                    configuration,
                    settings,
                    new InvoiceWriter.Source(
                            order.period(), bill.lines(), numbers == null ? null : numbers.first(), calls),
                    new InvoiceWriter.Target(order.folder(), order.formats()),
                    context.watcher()::warn);
            reader = InvoiceReader.open(bill.lines(), written);
            context.watcher()
                    .beginPhase(
                            "Writing invoices",
                            order.countInvoices(bill),
                            order.account().isEmpty() ? written : 0);
        }

        /** The calls as the bill found them, whatever has been rated or corrected since. */
        private CallDetail sortCalls(Configuration configuration) {
            StoredCalls stored = StoredCalls.of(context.store()).asOf(bill.runId());
            CallFilter filter =
                    new CallFilter(order.period(), RecordStatus.RATED, order.account(), "", "", CodeFilter.ANY);
            return CallDetail.sort(
                    out -> CallsExport.write(
                            stored, filter, configuration.settings().timeZone(), out),
                    context.store().folder().spool(),
                    null);
        }

        @Override
        public @Nullable Invoice read() {
            InvoiceReader from = Objects.requireNonNull(reader);
            Invoice invoice = from.read();
            while (invoice != null
                    && !order.account().isEmpty()
                    && !invoice.account().equals(order.account())) {
                invoice = from.read();
            }
            return invoice;
        }

        @Override
        public void write(Chunk<? extends Invoice> chunk) {
            Parallel.forEach(
                    List.<Invoice>copyOf(chunk.getItems()),
                    context.tuning().threads(),
                    () -> Objects.requireNonNull(writer),
                    InvoiceWriter::write);
            chunk.forEach(invoice -> written = invoice.index() + 1);
            context.watcher().advance(chunk.size(), 0);
        }

        @Override
        public void update(ExecutionContext state) {
            state.putLong(LINES, bill.executionId());
            state.putLong(POSITION, written);
        }

        @Override
        public void close() {
            if (reader != null) {
                reader.close();
            }
            if (calls != null) {
                calls.close();
            }
            reader = null;
            calls = null;
        }
    }
}
