package tollbook.billing.invoice;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads a file of invoice lines together with its {@link SharesFile}, one account at a time. An account that has nothing
 * but {@link InvoiceLine#isMove moves} is read too, with an index of -1. For one thread.
 */
public final class DividedInvoices implements AutoCloseable {
    private final InvoiceReader invoices;
    private SharesFile.@Nullable Reader shares;
    private @Nullable Invoice nextInvoice;
    private @Nullable SharesEntry nextEntry;

    private DividedInvoices(InvoiceReader invoices) {
        this.invoices = invoices;
    }

    public static DividedInvoices open(InvoiceLinesFile lines) {
        DividedInvoices divided = new DividedInvoices(InvoiceReader.open(lines, 0));
        try {
            divided.shares = SharesFile.Reader.open(lines);
            divided.nextInvoice = divided.invoices.read();
            divided.readEntry();
            return divided;
        } catch (RuntimeException e) {
            divided.close();
            throw e;
        }
    }

    /** The next account's lines, or null after the last. */
    public @Nullable Invoice read() {
        Invoice invoice = nextInvoice;
        SharesEntry entry = nextEntry;
        if (entry != null && (invoice == null || entry.account().compareTo(invoice.account()) < 0)) {
            readEntry();
            return new Invoice(-1, entry.account(), entry.applyTo(List.of()));
        }
        nextInvoice = invoices.read();
        if (entry == null || invoice == null || !entry.account().equals(invoice.account())) {
            return invoice;
        }
        readEntry();
        return new Invoice(invoice.index(), invoice.account(), entry.applyTo(invoice.lines()));
    }

    private void readEntry() {
        nextEntry = shares == null ? null : shares.read();
    }

    @Override
    public void close() {
        try (invoices) {
            if (shares != null) {
                shares.close();
            }
        }
    }
}
