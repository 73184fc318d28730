package tollbook.common.time;

import java.time.Instant;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Converts between instants and a time zone's wall-clock time, without allocating. Immutable.
 *
 * <p>Time is divided into spans, each with one offset from UTC. A coarse index, with an entry for every 2^30
 * milliseconds (about twelve days), finds the span in a step or two. "Local millis" count from 1970-01-01T00:00 on the
 * zone's wall clock.
 */
public final class ZoneClock {
    private static final int INDEX_SHIFT = 30;
    private static final long END_MILLIS = Days.TABLE_DAYS * Days.MILLIS_PER_DAY;
    private static final Map<ZoneId, ZoneClock> BY_ZONE = new ConcurrentHashMap<>();

    private final ZoneId zone;
    private final long[] spanEndMillis;
    private final int[] offsetMillis;
    private final char[] firstSpan = new char[(int) (END_MILLIS >> INDEX_SHIFT) + 1];

    private ZoneClock(ZoneId zone) {
        this.zone = zone;
        ZoneRules rules = zone.getRules();
        List<ZoneOffsetTransition> changes = new ArrayList<>();
        ZoneOffsetTransition change = rules.nextTransition(Instant.EPOCH);
        while (change != null && change.toEpochSecond() * 1000 < END_MILLIS) {
            changes.add(change);
            change = rules.nextTransition(change.getInstant());
        }
        spanEndMillis = new long[changes.size() + 1];
        offsetMillis = new int[changes.size() + 1];
        offsetMillis[0] = rules.getOffset(Instant.EPOCH).getTotalSeconds() * 1000;
        for (int i = 0; i < changes.size(); i++) {
            spanEndMillis[i] = changes.get(i).toEpochSecond() * 1000;
            offsetMillis[i + 1] = changes.get(i).getOffsetAfter().getTotalSeconds() * 1000;
        }
        spanEndMillis[changes.size()] = Long.MAX_VALUE;
        for (int i = 0, span = 0; i < firstSpan.length; i++) {
            while (spanEndMillis[span] <= (long) i << INDEX_SHIFT) {
                span++;
            }
            firstSpan[i] = (char) span;
        }
    }

    public static ZoneClock of(ZoneId zone) {
        return BY_ZONE.computeIfAbsent(zone, ZoneClock::new);
    }

    public ZoneId zone() {
        return zone;
    }

    public long localMillis(long epochMillis) {
        return epochMillis + offsetMillis[spanOf(epochMillis)];
    }

    public int localDay(long epochMillis) {
        return Days.ofLocalMillis(localMillis(epochMillis));
    }

    /** The next instant at which the clocks change. */
    public long nextChangeMillis(long epochMillis) {
        return spanEndMillis[spanOf(epochMillis)];
    }

    /**
     * The instant of a wall-clock time. A time in a repeated or skipped hour takes the offset from before the change,
     * as it does in {@code java.time}.
     */
    public long epochMillis(long localMillis) {
        int span = spanOf(localMillis - Days.MILLIS_PER_DAY);
        while (span + 1 < offsetMillis.length
                && localMillis - Math.max(offsetMillis[span], offsetMillis[span + 1]) >= spanEndMillis[span]) {
            span++;
        }
        return localMillis - offsetMillis[span];
    }

    private int spanOf(long epochMillis) {
        int span = firstSpan[(int) (epochMillis >> INDEX_SHIFT)];
        while (epochMillis >= spanEndMillis[span]) {
            span++;
        }
        return span;
    }
}
