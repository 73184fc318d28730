package tollbook.store.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.cdr.call.Outcome;
import tollbook.store.JobRequest;
import tollbook.store.StoreFixture;

/** Each rated call costs 0.14 for each minute begun. */
class StoredCallsTest {
    private StoreFixture fixture;

    @BeforeEach
    void rateAFile(@TempDir Path root) throws IOException {
        fixture = new StoreFixture(root);
        fixture.rate("a.csv", """
                october,2026-10-20T15:00:00Z,60,3045380100,2125550100
                november,2026-11-17T15:00:00Z,61,3045380100,2125550100
                no-line,2026-11-17T16:00:00Z,300,3045380199,2125550100
                """);
    }

    @AfterEach
    void close() {
        fixture.close();
    }

    @Test
    void recordsAreNumberedThroughTheBlocksOfTheirFile() {
        assertThat(fixture.records())
                .containsExactly("1 october RATED A-1 0.14", "2 november RATED A-1 0.28", "3 no-line UNKNOWN_LINE");
    }

    @Test
    void aPeriodGivesOnlyItsOwnRecordsAndSegments() {
        assertThat(StoreFixture.describe(fixture.calls(), YearMonth.of(2026, 10)))
                .containsExactly("1 october RATED A-1 0.14");
        assertThat(fixture.calls().segments(YearMonth.of(2026, 12))).isEmpty();
    }

    @Test
    void onlyASuspendedRecordKeepsItsTextAndLineNumber() {
        List<String> kept = new ArrayList<>();
        StoredCalls calls = fixture.calls();
        calls.forEachBlock(
                calls.segments(null),
                block -> block.forEachRow(null, row -> {
                    if (!block.originalText(row).isEmpty()) {
                        kept.add("line " + block.lineNumber(row) + ": " + block.originalText(row));
                    }
                }));

        // The header is line 1.
        assertThat(kept).containsExactly("line 4: no-line,2026-11-17T16:00:00Z,300,3045380199,2125550100");
    }

    @Test
    void aRecordRepeatedInALaterFileIsADuplicateThere() throws IOException {
        fixture.rate("b.csv", "november,2026-11-17T15:00:00Z,61,3045380100,2125550100\n");

        assertThat(fixture.records()).contains("2 november RATED A-1 0.28").endsWith("1 november DUPLICATE");
        assertThat(fixture.calls().outcomes().count(Outcome.RATED)).isEqualTo(2);
    }

    @Test
    void aRevisionHidesTheOldRowExceptAsOfAnEarlierRun() {
        fixture.revise(
                JobRequest.of(JobRequest.Kind.RECYCLE, null),
                StoreFixture.configuration(StoreFixture.FIRST_LINE + StoreFixture.SECOND_LINE));

        assertThat(fixture.records()).hasSize(3).endsWith("3 no-line RATED A-2 0.70");
        assertThat(StoreFixture.describe(fixture.calls().asOf(1), null))
                .hasSize(3)
                .endsWith("3 no-line UNKNOWN_LINE");
    }
}
