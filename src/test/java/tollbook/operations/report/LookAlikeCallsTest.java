package tollbook.operations.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.store.StoreFixture;

/** Only 3045380100 is a known line. */
class LookAlikeCallsTest {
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
    void oneCallUnderTwoIdsIsAPair() throws IOException {
        fixture.rate("a.csv", call("other", "11-17T09:00:00", 61) + call("one", "11-17T15:59:59", 61));
        fixture.rate("b.csv", call("x", "11-02T09:00:00", 5) + call("y", "11-03T09:00:00", 5));
        fixture.rate(
                "c.csv",
                call("z", "11-04T09:00:00", 5) + call("w", "11-05T09:00:00", 5) + call("two", "11-17T16:00:01", 61));

        assertThat(pairs(null))
                .containsExactly("record 2 of a.csv (one) and record 3 of c.csv (two) have the same numbers and length,"
                        + " and start 2 s apart.");
    }

    @Test
    void redialsOtherLengthsDuplicatesAndUnbilledRecordsAreNotPairs() throws IOException {
        fixture.rate(
                "a.csv",
                call("short", "11-17T15:00:00", 1)
                        + call("redial", "11-17T15:00:02", 1)
                        + call("long", "11-18T15:00:00", 60)
                        + call("longer", "11-18T15:00:00", 61)
                        + call("later", "11-18T15:00:03", 60)
                        + call("long", "11-18T15:00:00", 60)
                        + call("hourly", "11-18T16:00:00", 60)
                        + "elsewhere,2026-11-18T15:00:00Z,60,3045380100,2125550111\n"
                        + "stray,2026-11-19T15:00:00Z,60,3045380777,2125550100\n"
                        + "stray-too,2026-11-19T15:00:00Z,60,3045380777,2125550100\n");
        fixture.rate("b.csv", call("daily", "11-19T15:00:00", 60));

        assertThat(pairs(null)).isEmpty();
    }

    @Test
    void aCallReadInTwoZonesIsOnePairThoughItFallsInTwoMonths() throws IOException {
        fixture.rate("utc.csv", call("one", "12-01T02:00:00", 60));
        fixture.rate("eastern.csv", call("one", "12-01T07:00:00", 60));

        assertThat(pairs(null)).singleElement().asString().contains("utc.csv", "eastern.csv", "5 hours apart");
        assertThat(pairs(YearMonth.of(2026, 11))).hasSize(1);
        assertThat(pairs(YearMonth.of(2026, 12))).hasSize(1);
        assertThat(pairs(YearMonth.of(2026, 10))).isEmpty();
    }

    @Test
    void wholeHoursUnderOtherIdsCountOnlyIfMuchOfAFileIsRepeated() throws IOException {
        fixture.rate("a.csv", calls("a", "11-17T10:00:00", 100, 120));
        fixture.rate("chance.csv", calls("b", "11-17T13:00:00", 119, 139));
        assertThat(pairs(null)).isEmpty();

        fixture.rate("shifted.csv", calls("c", "11-17T06:00:00", 100, 110));
        assertThat(pairs(null)).hasSize(10).allMatch(pair -> pair.contains("4 hours apart"));
    }

    @Test
    void manyPassesCountEveryPairAndListOnlySome() throws IOException {
        fixture.rate("a.csv", calls("a", "11-17T10:00:00", 100, 150));
        fixture.rate("b.csv", calls("b", "11-17T10:00:00", 120, 170));

        LookAlikeCalls.Found found = LookAlikeCalls.find(fixture.calls(), null, 4, 7);

        assertThat(found.count()).isEqualTo(30);
        assertThat(found.pairs())
                .hasSize(4)
                .allMatch(pair -> pair.first().record() == pair.second().record() + 20);
    }

    private List<String> pairs(YearMonth period) {
        return LookAlikeCalls.find(fixture.calls(), period, 100).pairs().stream()
                .map(pair -> pair.toString().replace(fixture.inbox + "/", ""))
                .toList();
    }

    /** One call of each length from {@code fromSeconds} up to, but not including, {@code toSeconds}. */
    private static String calls(String idPrefix, String time, int fromSeconds, int toSeconds) {
        return IntStream.range(fromSeconds, toSeconds)
                .mapToObj(seconds -> call(idPrefix + seconds, time, seconds))
                .collect(Collectors.joining());
    }

    private static String call(String id, String time, int seconds) {
        return id + ",2026-" + time + "Z," + seconds + ",3045380100,2125550100\n";
    }
}
