package tollbook.operations.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.common.LongSums;
import tollbook.common.money.Money;
import tollbook.store.JobRequest;
import tollbook.store.StoreFixture;
import tollbook.store.history.StoredBlock;
import tollbook.store.history.StoredCalls;

/** Only 3045380100 is a known line. Its toll calls cost 0.14 for each minute begun. */
class SegmentSummaryTest {
    private static final ZoneId EASTERN = ZoneId.of("America/New_York");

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
    void aPeriodIsSummedOverItsSegmentsByLocalDay() throws IOException {
        fixture.rate("a.csv", """
                october,2026-10-20T15:00:00Z,60,3045380100,2125550100
                morning,2026-11-17T15:00:00Z,61,3045380100,2125550100
                stray,2026-11-18T15:00:00Z,60,3045380777,2125550100
                """);
        // 02:00 UTC on the 18th is 21:00 on the 17th in New York.
        fixture.rate("b.csv", "evening,2026-11-18T02:00:00Z,60,3045380100,2125550100\n");

        PeriodStatistics november = PeriodStatistics.sum(summaries(), YearMonth.of(2026, 11));

        assertThat(byDate(november.recordsByDay())).isEqualTo(Map.of("2026-11-17", 2L, "2026-11-18", 1L));
        assertThat(byDate(november.ratedByDay())).isEqualTo(Map.of("2026-11-17", 2L));
        // Two minutes and one minute, at 0.14 each.
        assertThat(byDate(november.chargeUnitsByDay())).isEqualTo(Map.of("2026-11-17", 42L * Money.UNITS_PER_CENT));
        assertThat(november.callsByJurisdiction()).isEqualTo(Map.of("interstate", 2L));
        assertThat(november.callsByBand()).isEqualTo(Map.of("not banded", 2L));
    }

    @Test
    void suspenseIsCountedOverAllSegmentsWithTheMostCommonCauseFirst() throws IOException {
        fixture.rate("a.csv", """
                a,2026-11-17T15:00:00Z,60,3045380777,2125550100
                b,2026-11-17T16:00:00Z,60,3045380999,2125550100
                c,2026-11-17T17:00:00Z,60,3045380888,2125550100
                """);
        fixture.rate("b.csv", "d,2026-11-18T15:00:00Z,60,3045380999,2125550100\n");

        assertThat(SuspenseCounts.sum(summaries()).mostCommonFirst())
                .extracting(count -> count.cause().key() + " " + count.records())
                .containsExactly("line:3045380999 2", "line:3045380777 1", "line:3045380888 1");
    }

    @Test
    void aSegmentsVersionChangesOnlyWhenItsRowsAreReplaced() throws IOException {
        fixture.rate("a.csv", "a,2026-11-17T15:00:00Z,60,3045380199,2125550100\n");
        SegmentVersion first = firstSegmentVersion();
        fixture.rate("b.csv", "b,2026-11-18T15:00:00Z,60,3045380100,2125550100\n");
        assertThat(firstSegmentVersion()).isEqualTo(first);

        fixture.revise(
                JobRequest.of(JobRequest.Kind.RECYCLE, null),
                StoreFixture.configuration(StoreFixture.FIRST_LINE + StoreFixture.SECOND_LINE));

        assertThat(firstSegmentVersion()).isNotEqualTo(first);
        assertThat(firstSegmentVersion().ref()).isEqualTo(first.ref());
    }

    private SegmentVersion firstSegmentVersion() {
        return SegmentVersion.of(fixture.calls().segments(null).get(0));
    }

    private Stream<SegmentSummary> summaries() {
        StoredCalls stored = fixture.calls();
        StoredBlock reader = new StoredBlock(stored.dictionaries());
        return stored.segments(null).stream().map(segment -> SegmentSummary.of(segment, reader, EASTERN));
    }

    private static Map<String, Long> byDate(LongSums sums) {
        Map<String, Long> byDate = new HashMap<>();
        sums.forEach((day, sum) -> byDate.put(LocalDate.ofEpochDay(day).toString(), sum));
        return byDate;
    }
}
