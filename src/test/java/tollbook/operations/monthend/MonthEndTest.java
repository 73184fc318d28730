package tollbook.operations.monthend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.common.ProgressCounter;
import tollbook.common.UsageException;
import tollbook.operations.Auditor;
import tollbook.rating.CompiledConfiguration;
import tollbook.store.BillingPeriods;
import tollbook.store.JobRequest;
import tollbook.store.PeriodBill;
import tollbook.store.Run;
import tollbook.store.StoreFixture;
import tollbook.testing.RecordingListener;
import tollbook.testing.Site;
import tollbook.testing.Table;

/** Drafts, closes and adjustments, on one line whose toll calls cost 0.14 for each minute begun. */
class MonthEndTest {
    private static final YearMonth NOVEMBER = YearMonth.of(2026, 11);
    private static final YearMonth DECEMBER = YearMonth.of(2026, 12);
    private static final YearMonth JANUARY = YearMonth.of(2027, 1);
    private static final String FIVE_MINUTES = "first,2026-11-17T15:00:00Z,300,3045380100,2125550100\n";
    private static final String TWO_MINUTES = "late,2026-11-18T15:00:00Z,120,3045380100,2125550100\n";

    private final RecordingListener listener = new RecordingListener();
    private StoreFixture fixture;
    private MonthEnd monthEnd;
    private long runId;
    private long executionId;

    @BeforeEach
    void rateOneCall(@TempDir Path folder) throws IOException {
        fixture = new StoreFixture(folder);
        CompiledConfiguration compiled = StoreFixture.configuration(StoreFixture.FIRST_LINE);
        monthEnd = new MonthEnd(
                fixture.store,
                compiled,
                1,
                new Auditor(fixture.store, "test", "digest"),
                listener,
                ProgressCounter.NONE);
        runId = fixture.rate("a.csv", FIVE_MINUTES);
    }

    @AfterEach
    void closeTheStore() {
        fixture.close();
    }

    @Test
    void aNewDraftReplacesTheLast() throws IOException {
        monthEnd.draftAll(nextJob());
        assertThat(tollLinesOf(NOVEMBER)).containsExactly("toll 0.70");

        fixture.rate("b.csv", TWO_MINUTES);
        monthEnd.draft(NOVEMBER, nextJob());
        assertThat(tollLinesOf(NOVEMBER)).containsExactly("toll 0.98");
        assertThat(billOf(NOVEMBER).isClosed()).isFalse();
    }

    @Test
    void invoiceNumbersGoOnFromMonthToMonth() {
        monthEnd.close(NOVEMBER, nextJob());
        monthEnd.close(DECEMBER, nextJob());
        assertThat(billOf(NOVEMBER).invoiceNumbers()).isEqualTo(new PeriodBill.InvoiceNumbers(1, 1));
        assertThat(billOf(DECEMBER).invoiceNumbers()).isEqualTo(new PeriodBill.InvoiceNumbers(2, 1));
    }

    @Test
    void aLateCallIsAdjustedOnceOnTheNextBill() throws IOException {
        monthEnd.close(NOVEMBER, nextJob());
        fixture.rate("b.csv", TWO_MINUTES);

        monthEnd.close(NOVEMBER, nextJob());
        monthEnd.draft(DECEMBER, nextJob());
        monthEnd.close(DECEMBER, nextJob());
        monthEnd.draft(JANUARY, nextJob());

        assertThat(tollLinesOf(NOVEMBER)).containsExactly("toll 0.70");
        assertThat(tollLinesOf(DECEMBER)).containsExactly("adjustment.toll 0.28");
        assertThat(tollLinesOf(JANUARY)).isEmpty();
    }

    @Test
    void aClosedMonthCannotBeDraftedButCanBeRatedInto() {
        monthEnd.close(NOVEMBER, nextJob());
        PeriodPreconditions preconditions = new PeriodPreconditions(
                fixture.store,
                StoreFixture.configuration(StoreFixture.FIRST_LINE).configuration(),
                listener);

        assertThatThrownBy(() -> preconditions.check(JobRequest.of(JobRequest.Kind.BILL, NOVEMBER)))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining("go on the bill for 2026-12");
        preconditions.check(JobRequest.of(JobRequest.Kind.RUN, NOVEMBER));
        assertThat(listener.messages).last().asString().startsWith("2026-11 is closed");
    }

    @Test
    void aMonthCannotBeClosedWhileRatingIsUnfinished() {
        fixture.store
                .runs()
                .add(new Run(
                        runId + 1, JobRequest.of(JobRequest.Kind.RATE, null), "config", "dictionary", false, false));
        assertThatThrownBy(() -> new PeriodPreconditions(
                                fixture.store,
                                StoreFixture.configuration(StoreFixture.FIRST_LINE)
                                        .configuration(),
                                listener)
                        .check(JobRequest.of(JobRequest.Kind.CLOSE, NOVEMBER)))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining("has not finished rating");
    }

    private MonthEnd.JobIds nextJob() {
        return new MonthEnd.JobIds(runId, ++executionId);
    }

    private PeriodBill billOf(YearMonth period) {
        return BillingPeriods.of(fixture.store).requireBill(period);
    }

    private List<String> tollLinesOf(YearMonth period) {
        return Table.of(Site.read(fixture.store.folder().publishedLines(period)))
                .where("code", ".*toll")
                .show("code", "amount");
    }
}
