package tollbook.operations.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.common.UsageException;
import tollbook.operations.export.CodeFilter;
import tollbook.store.JobRequest;
import tollbook.store.StoreFixture;
import tollbook.store.history.StoredBlock;
import tollbook.store.history.StoredCalls;

/** Only 3045380100, of account A-1, is a known line. */
class CallSearchTest {
    private static final String MIXED = """
            october,2026-10-20T15:00:00Z,60,3045380100,2125550100
            november,2026-11-17T15:00:00Z,61,3045380100,2125550100
            stray,2026-11-17T16:00:00Z,30,3045380777,2125550100
            """;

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
    void aFullPageGivesThePositionAtWhichTheNextStarts() throws IOException {
        fixture.rate("a.csv", calls(0, 30));
        fixture.rate("b.csv", calls(30, 53));

        CallSearch.ResultPage first = search(query(null, "", "", ""), RecordPosition.START, false);
        CallSearch.ResultPage second = search(query(null, "", "", ""), first.next(), false);

        assertThat(ids(first)).hasSize(50).startsWith("call-0").endsWith("call-49");
        assertThat(ids(second)).containsExactly("call-50", "call-51", "call-52");
        assertThat(second.next()).isNull();
    }

    @Test
    void exactlyOnePageOfMatchesHasNoNextPage() throws IOException {
        fixture.rate("a.csv", calls(0, 50));

        CallSearch.ResultPage page = search(query(null, "", "", ""), RecordPosition.START, false);

        assertThat(page.calls()).hasSize(50);
        assertThat(page.next()).isNull();
    }

    @Test
    void eachFilterNarrowsTheSearch() throws IOException {
        fixture.rate("a.csv", MIXED);

        assertThat(find(query(YearMonth.of(2026, 11), "", "", ""))).containsExactly("november", "stray");
        assertThat(find(query(null, "october", "", ""))).containsExactly("october");
        assertThat(find(query(null, "", "A-1", ""))).containsExactly("october", "november");
        assertThat(find(query(null, "", "A-9", ""))).isEmpty();
        assertThat(find(query(YearMonth.of(2026, 11), "", "", "3045380100"))).containsExactly("november");
    }

    @Test
    void suspenseIsFoundByTheKeyOfItsCauseOrByItsReason() throws IOException {
        fixture.rate("a.csv", MIXED);

        assertThat(find(CallQuery.ofCause("line:3045380777"))).containsExactly("stray");
        assertThat(find(CallQuery.ofCause("unknown-line"))).containsExactly("stray");
        assertThat(find(CallQuery.ofCause("line:3045380888"))).isEmpty();
    }

    @Test
    void aFileIdLimitsTheSearchToThatFile() throws IOException {
        fixture.rate("a.csv", calls(0, 2));
        fixture.rate("b.csv", calls(2, 3));
        long secondFile = fixture.calls().files().get(1).id();

        assertThat(find(new CallQuery(null, "", "", "", "", "", "", secondFile)))
                .containsExactly("call-2");
    }

    @Test
    void aRecordIsFoundAgainAtItsPositionUntilItIsRatedAgain() throws IOException {
        fixture.rate("a.csv", MIXED);
        String position = search(query(null, "stray", "", ""), RecordPosition.START, false)
                .calls()
                .get(0)
                .position()
                .toString();
        assertThat(FoundCall.at(fixture.calls(), RecordPosition.parse(position)).callId())
                .isEqualTo("stray");

        fixture.revise(
                JobRequest.of(JobRequest.Kind.RECYCLE, null),
                StoreFixture.configuration(StoreFixture.FIRST_LINE.replace("3045380100", "3045380777")));

        assertThatThrownBy(() -> FoundCall.at(fixture.calls(), RecordPosition.parse(position)))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining("No record is stored there");
    }

    @Test
    void textThatIsNoPositionMeansTheFirstPage() {
        assertThat(RecordPosition.parse("12-340")).isEqualTo(new RecordPosition(12, 340));
        assertThat(Stream.of("", "12", "12-", "-1-2", "1-9999999999").map(RecordPosition::parse))
                .containsOnly(RecordPosition.START);
    }

    /** Searches with and without the segments' summaries, which must make no difference. */
    private List<String> find(CallQuery query) {
        List<String> ids = ids(search(query, RecordPosition.START, false));
        assertThat(ids(search(query, RecordPosition.START, true))).isEqualTo(ids);
        return ids;
    }

    private CallSearch.ResultPage search(CallQuery query, RecordPosition from, boolean withSummaries) {
        StoredCalls stored = fixture.calls();
        StoredBlock reader = new StoredBlock(stored.dictionaries());
        return new CallSearch(stored, query, CodeFilter.ANY)
                .findPage(
                        query.candidateSegments(stored),
                        from,
                        segment -> withSummaries ? SegmentSummary.of(segment, reader, ZoneOffset.UTC) : null);
    }

    private static CallQuery query(YearMonth period, String callId, String account, String item) {
        return new CallQuery(period, callId, account, item, "", "", "", CallQuery.ANY_FILE);
    }

    private static List<String> ids(CallSearch.ResultPage page) {
        return page.calls().stream().map(FoundCall::callId).toList();
    }

    private static String calls(int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(i -> "call-" + i + ",2026-11-17T15:00:00Z," + (60 + i) + ",3045380100,2125550100\n")
                .collect(Collectors.joining());
    }
}
