package tollbook.testing;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A call that every switch can record: direct dialed, between ten-digit numbers, in whole seconds. */
public record PlainCall(
        int serial,
        Instant time,
        int seconds,
        String calling,
        String called,
        String direction,
        String cic,
        String trunk) {
    /** The plain calls of two acceptance cases, each once and in order of time. */
    public static List<PlainCall> ofCases() {
        Map<String, PlainCall> calls = new TreeMap<>();
        for (String name : List.of("hardy", "armstrong")) {
            Table.of(Site.read(Site.RESOURCES.resolve("cases/" + name + "/cdrs/switch-a.csv")))
                    .where("service", "")
                    .where("billed", "")
                    .where("oli", "")
                    .where("duration", "\\d{1,4}")
                    .where("answer_time", "2026-11-\\d\\dT\\d\\d:\\d\\d:\\d\\d(Z|-0\\d:00)")
                    .where("calling", "[2-9]\\d{9}")
                    .where("called", "[2-9]\\d{9}")
                    .where("cic", "|\\d{4}")
                    .where("trunk", "|\\d{4}")
                    .rows()
                    .forEach(row -> {
                        Instant time =
                                OffsetDateTime.parse(row.get("answer_time")).toInstant();
                        calls.putIfAbsent(
                                time + row.get("called"),
                                new PlainCall(
                                        calls.size() + 1,
                                        time,
                                        Integer.parseInt(row.get("duration")),
                                        row.get("calling"),
                                        row.get("called"),
                                        row.get("direction"),
                                        row.get("cic"),
                                        row.get("trunk")));
                    });
        }
        return List.copyOf(calls.values());
    }

    /** A retail call on 17 November 2026 at 10:00 in West Virginia, and a minute later for each serial number. */
    public static PlainCall retail(int serial, int seconds, String calling, String called) {
        return new PlainCall(
                serial,
                Instant.parse("2026-11-17T15:00:00Z").plusSeconds(61L * serial),
                seconds,
                calling,
                called,
                "",
                "",
                "");
    }

    public boolean isAccess() {
        return !direction.isEmpty();
    }

    public boolean isAnswered() {
        return seconds > 0;
    }

    /** An answered call has rung for five seconds. */
    public Instant start() {
        return isAnswered() ? time.minusSeconds(5) : time;
    }

    public Instant end() {
        return time.plusSeconds(seconds);
    }

    /** The name of the carrier's channel, if the call came in on one. */
    public String inChannel() {
        return direction.equals("terminating") ? carrierChannel() : "line" + serial;
    }

    public String outChannel() {
        return direction.equals("originating") ? carrierChannel() : "local";
    }

    public String carrierChannel() {
        return "c" + cic + "t" + trunk;
    }
}
