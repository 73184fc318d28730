package tollbook.job.invoice;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.infrastructure.item.ExecutionContext;
import org.springframework.batch.infrastructure.item.ItemStreamReader;
import tollbook.billing.invoice.Invoice;
import tollbook.billing.invoice.InvoiceReader;
import tollbook.store.PeriodBill;

/** Reads a bill's lines, an account at a time. After a restart it goes on from the {@link InvoiceCheckpoint}. */
final class InvoiceItemReader implements ItemStreamReader<Invoice> {
    private final PeriodBill bill;
    private final String account;
    private @Nullable InvoiceReader reader;

    /** @param account the one account to read, or "" for all */
    InvoiceItemReader(PeriodBill bill, String account) {
        this.bill = bill;
        this.account = account;
    }

    @Override
    public void open(ExecutionContext state) {
        reader = InvoiceReader.open(bill.lines(), InvoiceCheckpoint.load(state, bill));
    }

    @Override
    public @Nullable Invoice read() {
        InvoiceReader invoices = Objects.requireNonNull(reader);
        Invoice invoice = invoices.read();
        while (invoice != null && !account.isEmpty() && !invoice.account().equals(account)) {
            invoice = invoices.read();
        }
        return invoice;
    }

    @Override
    public void close() {
        if (reader != null) {
            reader.close();
            reader = null;
        }
    }
}
