package tollbook.operations.export;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import tollbook.cdr.call.CallBlock;
import tollbook.common.ByteSink;
import tollbook.common.Bytes;
import tollbook.common.time.Days;
import tollbook.common.time.ZoneClock;

/** Writes instants in ISO 8601, such as 2026-11-02T09:30:00-05:00. It caches the last date, so it is for one thread. */
public final class IsoTimeWriter {
    private final ZoneClock clock;
    private int day = -1;
    private long offsetMillis;
    private byte[] date = new byte[0];
    private byte[] offset = new byte[0];

    IsoTimeWriter(ZoneClock clock) {
        this.clock = clock;
    }

    /** Formats one instant. Returns "" for a time that could not be read. */
    public static String format(long epochMillis, ZoneId zone) {
        ByteSink out = new ByteSink(32);
        if (epochMillis != CallBlock.UNREADABLE) {
            new IsoTimeWriter(ZoneClock.of(zone)).write(out, epochMillis);
        }
        return Bytes.text(out.array(), 0, out.size());
    }

    void write(ByteSink out, long epochMillis) {
        long local = clock.localMillis(epochMillis);
        if (Days.ofLocalMillis(local) != day || local - epochMillis != offsetMillis) {
            day = Days.ofLocalMillis(local);
            offsetMillis = local - epochMillis;
            date = Bytes.utf8(LocalDate.ofEpochDay(day) + "T");
            offset = Bytes.utf8(
                    ZoneOffset.ofTotalSeconds((int) (offsetMillis / 1000)).getId());
        }
        int millis = (int) (local % Days.MILLIS_PER_DAY);
        twoDigits(out.put(date), millis / 3_600_000);
        twoDigits(out.put(':'), millis / 60_000 % 60);
        twoDigits(out.put(':'), millis / 1000 % 60);
        if (millis % 1000 != 0) {
            twoDigits(out.put('.').putByte('0' + millis / 100 % 10), millis % 100);
        }
        out.put(offset);
    }

    private static void twoDigits(ByteSink out, int value) {
        out.putByte('0' + value / 10).putByte('0' + value % 10);
    }
}
