package tollbook.operations.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import tollbook.common.time.Days;

/** Each source's counts start on Monday 2 November 2026. */
class DailyVolumeCheckTest {
    @Test
    void aDayUnderFortyPercentOfTheUsualIsNoted() {
        assertThat(gaps(Map.of("east", days(100, 100, 39, 100, 40, 100, 100))))
                .containsExactly("east has 39 records on 2026-11-04; it usually has 100.");
    }

    @Test
    void emptyDaysInARowMakeOneNote() {
        assertThat(gaps(Map.of("east", days(100, 0, 100, 0, 0, 0, 100))))
                .containsExactly(
                        "east has no records on 2026-11-03; it usually has 100 a day.",
                        "east has no records from 2026-11-05 to 2026-11-07; it usually has 100 a day.");
    }

    @Test
    void aSundayIsComparedWithOtherSundaysOnceThereAreThree() {
        long[] threeWeeks = new long[21];
        Arrays.setAll(threeWeeks, day -> day % 7 == 6 ? 30 : 100);

        assertThat(gaps(Map.of("east", days(threeWeeks)))).isEmpty();
        assertThat(gaps(Map.of("east", days(Arrays.copyOf(threeWeeks, 13)))))
                .containsExactly("east has 30 records on 2026-11-08; it usually has 100.");
    }

    @Test
    void partDaysAtEitherEndAndSmallSourcesAreNotNoted() {
        assertThat(gaps(Map.of("east", days(5, 100, 100, 100, 5), "small", days(19, 0, 19, 1, 19))))
                .isEmpty();
    }

    @Test
    void aSourceThatStopsWhileAnotherGoesOnIsNoted() {
        assertThat(gaps(Map.of("east", days(100, 100, 100, 100, 100), "west", days(50, 50, 50))))
                .containsExactly("west has no records from 2026-11-05 to 2026-11-06; it usually has 50 a day.");
    }

    @Test
    void aPeriodLeavesOutTheGapsOfOtherMonths() {
        Map<String, NavigableMap<Integer, Long>> sources = Map.of("east", days(100, 0, 100, 100));

        assertThat(DailyVolumeCheck.findGaps(sources, YearMonth.of(2026, 11))).hasSize(1);
        assertThat(DailyVolumeCheck.findGaps(sources, YearMonth.of(2026, 10))).isEmpty();
    }

    private static List<String> gaps(Map<String, NavigableMap<Integer, Long>> sources) {
        return DailyVolumeCheck.findGaps(sources, null);
    }

    private static NavigableMap<Integer, Long> days(long... counts) {
        NavigableMap<Integer, Long> days = new TreeMap<>();
        for (int i = 0; i < counts.length; i++) {
            if (counts[i] > 0) {
                days.put(Days.of(LocalDate.of(2026, 11, 2)) + i, counts[i]);
            }
        }
        return days;
    }
}
