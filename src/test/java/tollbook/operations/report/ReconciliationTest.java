package tollbook.operations.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.call.OutcomeTally;
import tollbook.cdr.call.RecordStatus;
import tollbook.config.Settings;
import tollbook.store.StoreFixture;

/** Only 3045380100 is a known line. Its toll calls cost 0.14 for each minute begun. */
class ReconciliationTest {
    private static final String NOVEMBER_CALL = "november,2026-11-17T15:00:00Z,61,3045380100,2125550100\n";

    private StoreFixture fixture;

    @BeforeEach
    void open(@TempDir Path root) throws IOException {
        fixture = new StoreFixture(root);
    }

    @AfterEach
    void close() {
        fixture.close();
    }

    @Test
    void everyRecordIsCountedOnceByFileAndOnceByPeriod() throws IOException {
        fixture.rate("a.csv", NOVEMBER_CALL + """
                stray,2026-11-17T16:00:00Z,30,3045380777,2125550100
                no-time,never,45,3045380100,2125550100
                """);
        fixture.rate("b.csv", NOVEMBER_CALL);

        Reconciliation report = reconcile(null);

        assertThat(report.faults()).isEmpty();
        assertThat(report.files())
                .extracting(file -> file.totals().records().total())
                .containsExactly(3L, 1L);
        assertThat(report.periods())
                .extracting(
                        Reconciliation.PeriodRow::period,
                        row -> row.totals().records().total())
                .containsExactly(tuple(null, 1L), tuple(YearMonth.of(2026, 11), 3L));
        Reconciliation.PeriodRow november = report.periods().get(1);
        assertThat(november.totals().durationMillis(RecordStatus.RATED)).isEqualTo(61_000);
        assertThat(november.totals().durationMillis(RecordStatus.DUPLICATE)).isEqualTo(61_000);
        assertThat(november.totals().durationMillis(RecordStatus.SUSPENDED)).isEqualTo(30_000);
        // Two minutes at 0.14. The duplicate is not charged.
        assertThat(november.callCents()).isEqualTo(28);
    }

    @Test
    void callsThatAreOnNoDraftAreANoteAndNotAFault() throws IOException {
        fixture.rate("a.csv", NOVEMBER_CALL);

        Reconciliation report = reconcile(null);

        assertThat(report.faults()).isEmpty();
        assertThat(report.periods()).extracting(Reconciliation.PeriodRow::state).containsExactly("not billed");
        assertThat(report.notes())
                .containsExactly("2026-11 has calls that are on no draft yet. Run: tollbook bill --period 2026-11");
    }

    @Test
    void aPeriodLeavesOutTheFilesOfOtherPeriods() throws IOException {
        fixture.rate("october.csv", "october,2026-10-20T15:00:00Z,60,3045380100,2125550100\n");
        fixture.rate("november.csv", NOVEMBER_CALL);

        assertThat(reconcile(YearMonth.of(2026, 11)).files())
                .extracting(Reconciliation.FileRow::name)
                .containsExactly(fixture.inbox.resolve("november.csv").toString());
    }

    @Test
    void aCountInTheDatabaseThatTheSegmentsDoNotBearOutIsAFault() throws IOException {
        long runId = fixture.rate("a.csv", NOVEMBER_CALL);
        OutcomeTally extra = new OutcomeTally();
        extra.add(Outcome.DUPLICATE, 1);
        fixture.store.outcomes().add(runId, fixture.calls().files().get(0).id(), extra);

        assertThat(String.join("\n", reconcile(null).faults()))
                .contains("but 2 are accounted for", "0 records as duplicate, but the database says 1");
    }

    @Test
    void aMissingSegmentIsOneFault() throws IOException {
        fixture.rate("a.csv", NOVEMBER_CALL);
        Path segment = fixture.calls().segments(null).get(0).stored().ref().file();
        Files.delete(segment);

        assertThat(reconcile(null).faults()).singleElement().asString().contains(segment.toString());
    }

    private Reconciliation reconcile(YearMonth period) {
        Settings settings = StoreFixture.configuration(StoreFixture.FIRST_LINE)
                .configuration()
                .settings();
        return Reconciliation.of(StoreSnapshot.of(fixture.store), settings, period);
    }
}
