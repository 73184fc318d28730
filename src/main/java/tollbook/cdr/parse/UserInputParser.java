package tollbook.cdr.parse;

import tollbook.cdr.call.CallBlock;
import tollbook.common.Bytes;
import tollbook.common.time.ZoneClock;

/** Parses an ISO 8601 time or a duration in seconds that a person typed, with the parsers that read switch files. */
public final class UserInputParser {
    private UserInputParser() {}

    /** Milliseconds since 1970, or {@link CallBlock#UNREADABLE}. A time with no offset is in the clock's zone. */
    public static long epochMillis(String text, ZoneClock clock) {
        return new IsoTimestampParser(clock).parse(Bytes.paddedUtf8(text), 0, Bytes.utf8(text).length);
    }

    /** Parses seconds into milliseconds, or returns {@link CallBlock#UNREADABLE}. */
    public static long durationMillis(String text) {
        return Math.max(
                CallBlock.UNREADABLE, NumericText.durationMillis(Bytes.paddedUtf8(text), 0, Bytes.utf8(text).length));
    }
}
