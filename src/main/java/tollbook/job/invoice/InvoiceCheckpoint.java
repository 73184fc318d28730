package tollbook.job.invoice;

import org.springframework.batch.infrastructure.item.ExecutionContext;
import tollbook.store.PeriodBill;

/** The restart state of the invoice step, in its execution context: which bill it is writing, and how far it is. */
final class InvoiceCheckpoint {
    private static final String BILL_EXECUTION_ID = "lines";
    private static final String NEXT_INDEX = "position";

    private InvoiceCheckpoint() {}

    /** Returns the index of the first invoice to write. That is 0 if the month has been drafted again or closed since. */
    static long load(ExecutionContext state, PeriodBill bill) {
        return state.getLong(BILL_EXECUTION_ID, -1) == bill.executionId() ? state.getLong(NEXT_INDEX, 0) : 0;
    }

    static void save(ExecutionContext state, PeriodBill bill, long nextIndex) {
        state.putLong(BILL_EXECUTION_ID, bill.executionId());
        state.putLong(NEXT_INDEX, nextIndex);
    }
}
