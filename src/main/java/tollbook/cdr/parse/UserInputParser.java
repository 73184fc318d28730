package tollbook.cdr.parse;

import tollbook.cdr.call.CallBlock;
import tollbook.common.Bytes;
import tollbook.common.time.ZoneClock;

/** Reads a time or a duration that a person typed, exactly as it would be read from a switch file. */
public final class UserInputParser {
    private UserInputParser() {}

    /** The instant in milliseconds, or {@link CallBlock#UNREADABLE}. */
    public static long epochMillis(String text, ZoneClock clock) {
        return new IsoTimestampParser(clock).parse(Bytes.paddedUtf8(text), 0, Bytes.utf8(text).length);
    }

    /** Seconds as milliseconds, or {@link CallBlock#UNREADABLE}. */
    public static long durationMillis(String text) {
        return Math.max(
                CallBlock.UNREADABLE, NumericText.durationMillis(Bytes.paddedUtf8(text), 0, Bytes.utf8(text).length));
    }
}
