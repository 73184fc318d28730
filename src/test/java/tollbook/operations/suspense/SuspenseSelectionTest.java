package tollbook.operations.suspense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tollbook.common.UsageException;
import tollbook.store.JobRequest;
import tollbook.store.StoreFixture;
import tollbook.store.history.StoredCalls;

class SuspenseSelectionTest {
    private static StoredCalls stored;

    @BeforeAll
    static void storeSuspendedRecords(@TempDir Path root) throws IOException {
        try (StoreFixture fixture = new StoreFixture(root)) {
            fixture.rate("east/a.csv", """
                    rated,2026-11-17T15:00:00Z,60,3045380100,2125550100
                    other-line,2026-11-17T15:30:00Z,60,3045380188,2125550100
                    october,2026-10-20T15:00:00Z,60,3045380199,2125550100
                    november,2026-11-17T16:00:00Z,90,3045380199,2125550100
                    """);
            fixture.rate("west/data.csv", """
                    bad-time,yesterday,60,3045380100,2125550100
                    test-call,2026-11-17T17:00:00Z,60,3045380177,2125550100
                    """);
            fixture.revise(
                    new SuspenseSelection(null, "", "", "test-call").toJobRequest(JobRequest.Kind.WRITE_OFF, "a test"),
                    StoreFixture.configuration(StoreFixture.FIRST_LINE));
            stored = fixture.calls();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # period | cause           | file       | call id  | selected
                     | ''              | ''         | ''       | other-line october november bad-time
            2026-10  | ''              | ''         | ''       | october
                     | line:3045380199 | ''         | ''       | october november
            2026-11  | line:3045380199 | ''         | ''       | november
                     | bad-record      | ''         | ''       | bad-time
                     | bad-time        | ''         | ''       | bad-time
                     | written-off     | ''         | ''       | test-call
                     | ''              | a.csv      | ''       | other-line october november
                     | ''              | west/a.csv | ''       | ''
                     | ''              | ''         | november | november
                     | ''              | ''         | rated    | ''
            """)
    void eachComponentNarrowsTheSelection(YearMonth period, String cause, String file, String callId, String selected) {
        SuspenseSelection selection = new SuspenseSelection(period, cause, file, callId).requireKnownCause();

        assertThat(SuspendedRecord.page(stored, selection, 0, 10).stream()
                        .map(SuspendedRecord::callId)
                        .collect(Collectors.joining(" ")))
                .isEqualTo(selected);
    }

    @Test
    void aPageSkipsEarlierRecordsAndEndsAtItsLimit() {
        assertThat(SuspendedRecord.page(stored, SuspenseSelection.ALL, 1, 2))
                .extracting(SuspendedRecord::callId, SuspendedRecord::recordNumber)
                .containsExactly(tuple("october", 3L), tuple("november", 4L));
    }

    @Test
    void theBacklogHasTheLargestGroupFirst() {
        List<SuspenseBacklog.Group> groups = SuspenseBacklog.groupByCause(stored, SuspenseSelection.ALL);

        assertThat(groups)
                .extracting(group -> group.cause().key(), SuspenseBacklog.Group::records)
                .containsExactly(tuple("line:3045380199", 2L), tuple("line:3045380188", 1L), tuple("bad-time", 1L));
        assertThat(groups.get(0).durationMillis()).isEqualTo(60_000 + 90_000);
        assertThat(Instant.ofEpochMilli(groups.get(0).firstMillis())).isEqualTo("2026-10-20T15:00:00Z");
        assertThat(Instant.ofEpochMilli(groups.get(0).lastMillis())).isEqualTo("2026-11-17T16:00:00Z");
    }

    @Test
    void aMisspeltCauseIsRefused() {
        assertThatThrownBy(new SuspenseSelection(null, "unknown-lin", "", "")::requireKnownCause)
                .isInstanceOf(UsageException.class)
                .hasMessageContaining("unknown-line");
    }

    @Test
    void aSelectionSurvivesItsJobRequest() {
        SuspenseSelection selection = new SuspenseSelection(YearMonth.of(2026, 11), "no-rate", "a.csv", "call-7");

        assertThat(SuspenseSelection.of(selection.toJobRequest(JobRequest.Kind.RECYCLE, "")))
                .isEqualTo(selection);
    }

    @Test
    void aWriteOffNeedsAReason() {
        assertThatThrownBy(() -> SuspenseSelection.ALL.toJobRequest(JobRequest.Kind.WRITE_OFF, " "))
                .hasMessageStartingWith("A write-off needs a reason.");
    }
}
