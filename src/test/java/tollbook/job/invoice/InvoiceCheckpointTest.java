package tollbook.job.invoice;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.YearMonth;
import org.junit.jupiter.api.Test;
import org.springframework.batch.infrastructure.item.ExecutionContext;
import tollbook.store.PeriodBill;

/** Where a restarted invoice job goes on from. */
class InvoiceCheckpointTest {
    private final ExecutionContext state = new ExecutionContext();

    @Test
    void aNewJobStartsAtTheFirstInvoice() {
        assertThat(InvoiceCheckpoint.load(state, billWrittenBy(7))).isZero();
    }

    @Test
    void aRestartGoesOnOnlyIfTheBillIsTheSame() {
        InvoiceCheckpoint.save(state, billWrittenBy(7), 200);
        assertThat(InvoiceCheckpoint.load(state, billWrittenBy(7))).isEqualTo(200);
        assertThat(InvoiceCheckpoint.load(state, billWrittenBy(9))).isZero();
    }

    private static PeriodBill billWrittenBy(long executionId) {
        return new PeriodBill(YearMonth.of(2026, 11), 1, executionId, "config", 1, null, null, null);
    }
}
