package tollbook.billing.invoice;

import java.util.List;
import java.util.function.Supplier;

/** Takes the working of each invoice line as billing makes it, so that the line can be explained. */
@FunctionalInterface
public interface Workings {
    /** For an ordinary bill, which never asks for the steps. */
    Workings NONE = (line, steps) -> {};

    /** One step of a working, such as "served" and "2026-11-16 to 2026-11-30, 15 days of 30". */
    record Step(String label, String text) {}

    /** The steps must be asked for at once, or not at all. */
    void note(InvoiceLine line, Supplier<List<Step>> steps);
}
