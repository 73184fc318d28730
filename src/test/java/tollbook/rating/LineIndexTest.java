package tollbook.rating;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.common.phone.PhoneNumber;

/** The packed look-up from a number and an instant to a row of lines.csv. */
class LineIndexTest {
    private static final long NOVEMBER_17 =
            Instant.parse("2026-11-17T15:00:00Z").toEpochMilli();

    @Test
    void everyLineFindsItsOwnRowAndNoOtherNumberFindsAny(@TempDir Path folder) {
        // Out of order, and on both sides of the edges of a 32-number word and a 1,000-number block.
        List<Long> numbers = List.of(3045311000L, 3045300032L, 3045300000L, 3045310999L, 3045300031L, 3045300063L);
        SubscriberLineIndex index = indexOf(
                folder,
                numbers.stream().map(number -> number + ",A,basic,,,,,\n").collect(Collectors.joining()));

        assertThat(numbers.stream().map(number -> index.row(index.find(number, NOVEMBER_17))))
                .containsExactly(0, 1, 2, 3, 4, 5);
        assertThat(List.of(3045300001L, 3045300033L, 3045310998L, 3045320000L, PhoneNumber.NONE))
                .allMatch(number -> index.find(number, NOVEMBER_17) == SubscriberLineIndex.NONE);
    }

    @Test
    void aNumberWithSeveralRowsFindsTheRowOfThatDayInItsOwnZone(@TempDir Path folder) {
        SubscriberLineIndex index = indexOf(folder, """
                3125360100,A,basic,,,,2026-06-01,2026-08-31
                3125360100,A,basic,,,,2026-09-01,
                3125360100,A,basic,,,,2026-02-01,2026-05-31
                """);

        // In summer, Chicago's midnight is 05:00 UTC.
        assertThat(rowAt(index, "2026-06-01T04:59:59Z")).isEqualTo(2);
        assertThat(rowAt(index, "2026-06-01T05:00:00Z")).isZero();
        assertThat(rowAt(index, "2026-09-01T04:59:59Z")).isZero();
        assertThat(rowAt(index, "2099-01-01T00:00:00Z")).isOne();
        assertThat(index.find(3125360100L, Instant.parse("2026-02-01T05:59:59Z").toEpochMilli()))
                .isEqualTo(SubscriberLineIndex.NONE);
    }

    private static int rowAt(SubscriberLineIndex index, String instant) {
        return index.row(index.find(3125360100L, Instant.parse(instant).toEpochMilli()));
    }

    private static SubscriberLineIndex indexOf(Path folder, String lines) {
        String tariff = "- {effective: 2026-01-01, plans: {basic: {name: Basic, monthly: 10, ref: §1}}}\n";
        return new TestRater(folder, tariff, lines).catalog.lines;
    }
}
