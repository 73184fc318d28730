package tollbook.billing.invoice;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import tollbook.common.time.BillingMonth;

/** One account's invoice while the billing rules add to it. For one thread. */
public record InvoiceDraft(
        String account, BillingMonth month, List<InvoiceLine> lines, Workings workings, Consumer<String> warnings) {
    public void add(InvoiceLine line, Supplier<List<Workings.Step>> steps) {
        lines.add(line);
        workings.note(line, steps);
    }

    public void warn(String warning) {
        warnings.accept(warning);
    }

    /** Whether anyone will ask for the lines' workings. A loop over every line saves time if not. */
    public boolean isExplained() {
        return !workings.equals(Workings.NONE);
    }
}
