package tollbook.store.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.call.OutcomeTally;
import tollbook.operations.suspense.SuspenseSelection;
import tollbook.store.JobRequest;
import tollbook.store.StoreFixture;
import tollbook.testing.Site;

/** Which record of a call is billed. A toll call costs 0.14 for each minute begun. */
class PendingRunTest {
    private static final String HEADER = "call_id,answer_time,duration,calling,called,billed\n";
    private static final String BY_CALLER = "a,2026-11-17T15:00:00Z,300,3045380100,2125550100,\n";
    private static final String BY_SECOND_LINE = "a,2026-11-17T15:00:00Z,300,3045380100,2125550100,3045380199\n";
    private static final String BOTH_LINES = StoreFixture.FIRST_LINE + StoreFixture.SECOND_LINE;
    private static final JobRequest RECYCLE = JobRequest.of(JobRequest.Kind.RECYCLE, null);
    private static final JobRequest RERATE = JobRequest.of(JobRequest.Kind.RERATE, null);
    private static final JobRequest WRITE_OFF = SuspenseSelection.ALL.toJobRequest(JobRequest.Kind.WRITE_OFF, "a test");

    private StoreFixture fixture;
    private int files;

    @BeforeEach
    void open(@TempDir Path root) throws IOException {
        fixture = new StoreFixture(root);
    }

    @AfterEach
    void countsAgreeWithTheRecords() {
        OutcomeTally counted = new OutcomeTally();
        StoredCalls calls = fixture.calls();
        calls.forEachBlock(
                calls.segments(null), block -> block.forEachRow(null, row -> counted.add(block.outcome(row), 1)));
        fixture.close();
        assertThat(Outcome.ALL)
                .allSatisfy(outcome -> assertThat(calls.outcomes().count(outcome))
                        .as("%s", outcome)
                        .isEqualTo(counted.count(outcome)));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSuspendedRecordHidesNoBillableCopy(boolean reversed) throws IOException {
        rateBoth(reversed, BY_SECOND_LINE, BY_CALLER);

        assertThat(results()).containsExactly("a RATED A-1 0.70", "a UNKNOWN_LINE");
    }

    @Test
    void aWriteOffHidesNoOtherCopyAndIsNotUndoneByARepeat() throws IOException {
        rate(BY_SECOND_LINE);
        rate(BY_SECOND_LINE);
        revise(WRITE_OFF, StoreFixture.FIRST_LINE);
        rate(BY_SECOND_LINE);
        rate(BY_CALLER);
        revise(RERATE, BOTH_LINES);

        assertThat(results()).containsExactly("a DUPLICATE", "a DUPLICATE", "a RATED A-1 0.70", "a WRITTEN_OFF");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void namingTheCallerAsPayerIsAPlainRepeat(boolean reversed) throws IOException {
        rateBoth(reversed, BY_CALLER, BY_SECOND_LINE.replace("3045380199", "3045380100"));

        assertThat(results()).containsExactly("a DUPLICATE", "a RATED A-1 0.70");
    }

    /** The record that names a billed number is the one that counts. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRecycledCopyIsNotBilledBesideTheOtherAndOrderDoesNotChoose(boolean reversed) throws IOException {
        rateBoth(reversed, BY_SECOND_LINE, BY_CALLER);
        revise(RECYCLE, BOTH_LINES);

        assertThat(results()).containsExactly("a CONFLICTING_COPY", "a RATED A-2 0.70");
        assertThat(revise(RECYCLE, BOTH_LINES) + revise(RERATE, BOTH_LINES)).isZero();
    }

    @Test
    void aConflictingCopyIsBilledOnceTheOtherCannotBe() throws IOException {
        rate(BY_CALLER + BY_SECOND_LINE);
        revise(RECYCLE, BOTH_LINES);
        revise(RERATE, StoreFixture.FIRST_LINE);

        assertThat(results()).containsExactly("a RATED A-1 0.70", "a UNKNOWN_LINE");
        assertThat(StoreFixture.describe(fixture.calls().asOf(2), null)).contains("1 a CONFLICTING_COPY");
    }

    @Test
    void aConflictingCopyCanBeWrittenOffAndBroughtBack() throws IOException {
        rate(BY_CALLER + BY_SECOND_LINE);
        revise(RECYCLE, BOTH_LINES);
        revise(WRITE_OFF, BOTH_LINES);
        assertThat(results()).containsExactly("a RATED A-2 0.70", "a WRITTEN_OFF");
        assertThat(fixture.store.runs().periodsChangedBy(3)).isEmpty();

        revise(JobRequest.of(JobRequest.Kind.RECYCLE, null, Map.of("cause", "written-off")), BOTH_LINES);
        assertThat(results()).containsExactly("a CONFLICTING_COPY", "a RATED A-2 0.70");
    }

    @Test
    void onlyAPeriodWithANewBilledCallChanges() throws IOException {
        String october = BY_CALLER.replace("-11-", "-10-");
        rate(october);

        assertThat(fixture.store.runs().periodsChangedBy(rate(october + october)))
                .isEmpty();
        assertThat(fixture.store.runs().periodsChangedBy(rate(october + october + BY_CALLER)))
                .containsExactly(YearMonth.of(2026, 11));
    }

    @Test
    void aLastLineThatIsReadAgainChangesThePeriodItWasBilledIn() throws IOException {
        Path log = Site.write(fixture.inbox.resolve("log.csv"), HEADER + BY_CALLER.strip());
        fixture.rate(log);
        long run = fixture.rate(Site.write(log, HEADER + BY_SECOND_LINE));

        assertThat(results()).containsExactly("a UNKNOWN_LINE");
        assertThat(fixture.store.runs().periodsChangedBy(run)).containsExactly(YearMonth.of(2026, 11));
    }

    @Test
    void aRecycleRetriesACallThatWasSkippedAsInbound() throws IOException {
        rate("a,2026-11-17T15:00:00Z,300,3045380199,3045380100,\n");
        revise(WRITE_OFF, BOTH_LINES);
        assertThat(results()).containsExactly("a INBOUND");

        revise(RECYCLE, BOTH_LINES);
        assertThat(results()).singleElement().asString().startsWith("a RATED A-2");
    }

    /** Each pair starts a file, and only the first lacks its line feed. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,2026-11-17T15:00:00Z,60,3045380100,2125550100, | 1,2026-11-17T15:01:00Z,60,3045380100,2125550100,",
                "1,2026-11-17T15:00:00Z,60,3045380100,2125550100, | 2,2026-11-17T15:00:00Z,60,3045380100,2125550100,",
                "1,2026-11-17T15:00:00Z,60,3045380100,2125550100, | 1,2026-11-17T15:00:00Z,70,3045380100,2125550100,",
                "1,2026-11-17T15:00:00Z,60,3045380100,2125550100, | 1,2026-11-17T15:00:00Z,60,3045380100,2125550101,",
                "1,2026-11-17T15:00:00Z,60,3045380100,2125550100, | 12,2026-11-17T15:00:00Z,600,3045380100,2125550100,"
            })
    void aHandWrittenLastLineIsNotTakenForTheStartOfAnotherCall(String unended, String other) throws IOException {
        rate(other + "\n");
        fixture.rate(Site.write(fixture.inbox.resolve("hand.csv"), HEADER + unended));

        assertThat(results()).hasSize(2).allMatch(result -> result.contains(" RATED "));
    }

    private void rateBoth(boolean reversed, String first, String second) throws IOException {
        rate(reversed ? second : first);
        rate(reversed ? first : second);
    }

    /** Blank lines at the end keep a file from being a copy of an earlier one. */
    private long rate(String records) throws IOException {
        files++;
        return fixture.rate(Site.write(fixture.inbox.resolve(files + ".csv"), HEADER + records + "\n".repeat(files)));
    }

    private long revise(JobRequest request, String lines) {
        return fixture.revise(request, StoreFixture.configuration(lines));
    }

    private List<String> results() {
        return fixture.records().stream()
                .map(record -> record.substring(record.indexOf(' ') + 1))
                .sorted()
                .toList();
    }
}
