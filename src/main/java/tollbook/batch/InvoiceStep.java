package tollbook.batch;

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
import tollbook.call.Status;
import tollbook.config.Configuration;
import tollbook.document.CallDetail;
import tollbook.document.InvoiceSettings;
import tollbook.document.InvoiceWriter;
import tollbook.export.CallFilter;
import tollbook.export.CallsExport;
import tollbook.export.CodeFilter;
import tollbook.history.StoredCalls;
import tollbook.invoice.Invoice;
import tollbook.invoice.InvoiceReader;
import tollbook.store.Draft;
import tollbook.store.Order;
import tollbook.store.Periods;
import tollbook.support.Parallel;

/** A chunk-oriented step whose item is one account's invoice. A restart goes on after the last committed chunk. */
final class InvoiceStep implements Step {
    private static final int CHUNK_INVOICES = 100;
    private static final String POSITION = "position";
    private static final String LINES = "lines";

    private final JobContext context;
    private final JobRepository repository;
    private final InvoiceOrder order;

    InvoiceStep(JobContext context, JobRepository repository, Order order) {
        this.context = context;
        this.repository = repository;
        this.order = InvoiceOrder.of(order);
    }

    @Override
    public String getName() {
        return "invoice";
    }

    @Override
    public void execute(StepExecution execution) throws JobInterruptedException {
        try (Documents documents = new Documents(Periods.of(context.store()).billed(order.period()))) {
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
        private final Draft draft;
        private @Nullable InvoiceReader reader;
        private @Nullable InvoiceWriter writer;
        private @Nullable CallDetail calls;
        private long written;

        Documents(Draft draft) {
            this.draft = draft;
        }

        @Override
        public void open(ExecutionContext state) {
            // After a new draft or a close, the files written so far are of other lines.
            written = state.getLong(LINES, -1) == draft.executionId() ? state.getLong(POSITION, 0) : 0;
            Configuration configuration = context.rules().configuration();
            InvoiceSettings settings = InvoiceSettings.load(
                    configuration.folder(), configuration.tariffs().keySet());
            settings.warnings().forEach(context.watcher()::warn);
            calls = order.withCalls() ? sortCalls(configuration) : null;
            Draft.Numbers numbers = draft.numbers();
            writer = new InvoiceWriter(
                    configuration,
                    settings,
                    new InvoiceWriter.Source(
                            order.period(), draft.lines(), numbers == null ? null : numbers.first(), calls),
                    new InvoiceWriter.Target(order.folder(), order.formats()),
                    context.watcher()::warn);
            reader = InvoiceReader.open(draft.lines(), written);
            context.watcher()
                    .begin(
                            "Writing invoices",
                            order.count(draft),
                            order.account().isEmpty() ? written : 0);
        }

        /** The calls as the bill found them, whatever has been rated or corrected since. */
        private CallDetail sortCalls(Configuration configuration) {
            StoredCalls stored = StoredCalls.of(context.store()).asOf(draft.runId());
            CallFilter filter = new CallFilter(order.period(), Status.RATED, order.account(), "", "", CodeFilter.ANY);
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
            state.putLong(LINES, draft.executionId());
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
