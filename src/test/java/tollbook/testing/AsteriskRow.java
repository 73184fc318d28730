package tollbook.testing;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes one row of Asterisk's Master.csv, with 18 columns. Times are seconds after 15:00 UTC on 17 November 2026. */
public final class AsteriskRow {
    public static final long FIRST_SECOND = 1_794_927_600;

    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss").withZone(ZoneOffset.UTC);

    private final String channel;
    private final String dstChannel;
    private String src = "";
    private String dst = "";
    private String dialString = "";

    private AsteriskRow(String channel, String dstChannel) {
        this.channel = channel;
        this.dstChannel = dstChannel;
    }

    /** A name such as "101-7" stands for PJSIP/101-00000007. A name with a slash is taken as it is. */
    public static AsteriskRow bridge(String channel, String dstChannel) {
        return new AsteriskRow(inFull(channel), inFull(dstChannel));
    }

    public static String local(String number, int serial, int half) {
        return "Local/%s@from-internal-%08x;%d".formatted(number, serial, half);
    }

    private static String inFull(String name) {
        int dash = name.lastIndexOf('-');
        return name.isEmpty() || name.contains("/")
                ? name
                : "PJSIP/%s-%08x".formatted(name.substring(0, dash), Integer.parseInt(name.substring(dash + 1)));
    }

    public AsteriskRow numbers(String from, String to) {
        src = from;
        dst = to;
        return this;
    }

    public AsteriskRow dialing(String text) {
        dialString = text;
        return this;
    }

    /** The call is unanswered if it has no seconds of talk. */
    public String at(int start, int ringSeconds, int talkSeconds) {
        return Stream.of(
                        "",
                        src,
                        dst,
                        "from-internal",
                        "",
                        channel,
                        dstChannel,
                        "Dial",
                        dialString,
                        stamp(start),
                        talkSeconds == 0 ? "" : stamp(start + ringSeconds),
                        stamp(start + ringSeconds + talkSeconds),
                        ringSeconds + talkSeconds,
                        talkSeconds,
                        talkSeconds == 0 ? "NO ANSWER" : "ANSWERED",
                        "DOCUMENTATION",
                        "id" + Integer.toHexString(channel.hashCode()),
                        "")
                .map(cell -> cell instanceof String ? "\"" + cell + "\"" : cell.toString())
                .collect(Collectors.joining(",", "", "\n"));
    }

    public static String stamp(int second) {
        return STAMP.format(Instant.ofEpochSecond(FIRST_SECOND + second));
    }
}
