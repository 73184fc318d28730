package tollbook.operations.revision;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tollbook.cdr.call.Outcome;
import tollbook.operations.report.RevisionDryRun;
import tollbook.operations.suspense.SuspenseSelection;
import tollbook.store.JobRequest;
import tollbook.store.StoreFixture;

/** The calls last 5 minutes, which cost 0.70 on the toll plan anytime (0.14) and 0.50 on smart-saver (0.10). */
class SegmentReviserTest {
    private static final String BOTH_LINES = StoreFixture.FIRST_LINE + StoreFixture.SECOND_LINE;
    private static final String CHEAPER_PLAN = StoreFixture.FIRST_LINE.replace("anytime", "smart-saver");
    private static final JobRequest RECYCLE = JobRequest.of(JobRequest.Kind.RECYCLE, null);
    private static final JobRequest RERATE = JobRequest.of(JobRequest.Kind.RERATE, null);

    private StoreFixture fixture;

    @BeforeEach
    void rateAFile(@TempDir Path root) throws IOException {
        fixture = new StoreFixture(root);
        fixture.rate("a.csv", """
                october,2026-10-20T15:00:00Z,300,3045380100,2125550100
                november,2026-11-17T15:00:00Z,300,3045380100,2125550100
                november,2026-11-17T15:00:00Z,300,3045380100,2125550100
                no-line,2026-11-17T16:00:00Z,300,3045380199,2125550100
                """);
    }

    @AfterEach
    void close() {
        fixture.close();
    }

    @Test
    void aRecycleRatesASuspendedRecordOnceItsCauseIsMended() {
        assertThat(revise(RECYCLE, StoreFixture.FIRST_LINE)).isZero();
        assertThat(revise(RECYCLE, BOTH_LINES)).isEqualTo(1);
        assertThat(fixture.records()).hasSize(4).contains("4 no-line RATED A-2 0.70");
    }

    @Test
    void aRecycleLeavesRatedCallsAlone() {
        assertThat(revise(RECYCLE, CHEAPER_PLAN)).isZero();
    }

    @Test
    void aRerateTakesItsPeriodButNotItsDuplicatesAndASecondChangesNothing() {
        JobRequest november = JobRequest.of(JobRequest.Kind.RERATE, YearMonth.of(2026, 11));

        assertThat(revise(november, CHEAPER_PLAN)).isEqualTo(1);
        assertThat(fixture.records())
                .containsExactlyInAnyOrder(
                        "1 october RATED A-1 0.70",
                        "2 november RATED A-1 0.50",
                        "3 november DUPLICATE",
                        "4 no-line UNKNOWN_LINE");
        assertThat(revise(november, CHEAPER_PLAN)).isZero();
    }

    @Test
    void aCallWhoseLineOnlyHasAnotherIndexIsUnchanged() {
        String lineBefore = "3045380001,A-0,hardy,res-premium,smart-saver,,WV/Moorefield,2026-01-01,\n";

        assertThat(revise(RERATE, lineBefore + StoreFixture.FIRST_LINE)).isZero();
    }

    @ParameterizedTest
    @CsvSource({"A-1, 2", "A-9, 2", "A-5, 0"})
    void aRerateOfOneAccountTakesTheCallsThatMoveToItOrFromIt(String account, int replaced) {
        JobRequest request = JobRequest.of(JobRequest.Kind.RERATE, null, Map.of("account", account));

        assertThat(revise(request, StoreFixture.FIRST_LINE.replace("A-1", "A-9")))
                .isEqualTo(replaced);
    }

    @Test
    void aWrittenOffRecordComesBackOnlyWhenAskedFor() {
        revise(SuspenseSelection.ALL.toJobRequest(JobRequest.Kind.WRITE_OFF, "a test"), BOTH_LINES);
        revise(RECYCLE, BOTH_LINES);
        revise(RERATE, BOTH_LINES);
        assertThat(fixture.records()).contains("4 no-line WRITTEN_OFF");

        revise(JobRequest.of(JobRequest.Kind.RECYCLE, null, Map.of("cause", "written-off")), BOTH_LINES);
        assertThat(fixture.records()).hasSize(4).contains("4 no-line RATED A-2 0.70");
    }

    @Test
    void aDryRunTellsWhatWouldChangeAndStoresNothing() {
        try (RevisionDryRun dryRun =
                RevisionDryRun.of(fixture.calls(), StoreFixture.configuration(BOTH_LINES), RevisionScope.of(RECYCLE))) {
            assertThat(dryRun.outcomesBefore().outcomes()).containsExactly(Outcome.UNKNOWN_LINE);
            assertThat(dryRun.outcomesAfter().outcomes()).containsExactly(Outcome.RATED);
            assertThat(dryRun.changedPeriods()).containsExactly(YearMonth.of(2026, 11));
        }
        assertThat(fixture.records()).endsWith("4 no-line UNKNOWN_LINE");
    }

    private long revise(JobRequest request, String lines) {
        return fixture.revise(request, StoreFixture.configuration(lines));
    }
}
