package tollbook.operations.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZoneId;
import org.junit.jupiter.api.Test;
import tollbook.cdr.call.CallBlock;
import tollbook.common.ByteSink;
import tollbook.common.Bytes;
import tollbook.common.time.ZoneClock;

class IsoTimeWriterTest {
    private static final ZoneId NEW_YORK = ZoneId.of("America/New_York");

    /** The clocks go back on 1 November 2026, so 01:30 comes twice on one date. */
    @Test
    void changesTheOffsetWithinADay() {
        IsoTimeWriter writer = new IsoTimeWriter(ZoneClock.of(NEW_YORK));
        ByteSink out = new ByteSink(64);

        writer.write(out, millis("2026-11-01T05:30:00Z"));
        writer.write(out.put(' '), millis("2026-11-01T06:30:00Z"));

        assertThat(Bytes.text(out.array(), 0, out.size()))
                .isEqualTo("2026-11-01T01:30:00-04:00 2026-11-01T01:30:00-05:00");
    }

    @Test
    void writesTheLocalDateAndAnyMilliseconds() {
        assertThat(IsoTimeWriter.format(millis("2026-12-01T02:03:04.050Z"), NEW_YORK))
                .isEqualTo("2026-11-30T21:03:04.050-05:00");
    }

    @Test
    void leavesAnUnreadableTimeBlank() {
        assertThat(IsoTimeWriter.format(CallBlock.UNREADABLE, NEW_YORK)).isEmpty();
    }

    private static long millis(String instant) {
        return Instant.parse(instant).toEpochMilli();
    }
}
