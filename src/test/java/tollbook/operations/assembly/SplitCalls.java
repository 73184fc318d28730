package tollbook.operations.assembly;

import static tollbook.testing.AsteriskRow.bridge;
import static tollbook.testing.AsteriskRow.local;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import tollbook.testing.AsteriskRow;

/**
 * Seeded calls that switches write as several records, with what each is to be billed. Account A-N has extension 10N
 * and the line 304-530-010N, and T-1 has a toll-free number. Every minute costs $0.14.
 */
final class SplitCalls {
    static final String SOURCES = """
            sources:
              - {files: asterisk/*, zone: UTC, dial_prefix: 9, extensions: {101: 3045300101, 102: 3045300102}}
              - {files: freeswitch/*, zone: UTC, dial_prefix: 9, extensions: {101: 3045300101, 102: 3045300102}}
            """;
    static final String LINES = """
            3045300101,A-1,hardy,bus-premium,anytime,,,2026-01-01,
            3045300102,A-2,hardy,bus-premium,anytime,,,2026-01-01,
            8005550100,T-1,hardy,toll-free,,,WV/Moorefield,2026-01-01,
            """;

    private static final String STRANGER = "2125550147";
    private static final String TOLL = "917035550118";
    private static final String DIALED = "PJSIP/17035550118@carrier,60";

    /** The records, by the folder of their switch. */
    final Map<String, List<String>> records = new TreeMap<>();

    /** The account and the billed seconds of each call. */
    final List<String> expected = new ArrayList<>();

    private final Random random;
    private int serial;
    private int start;

    SplitCalls(Random random, int calls) {
        this.random = random;
        for (int i = 0; i < calls; i++) {
            serial += 10;
            start += 1 + random.nextInt(200);
            int payer = 1 + random.nextInt(2);
            int first = 1 + random.nextInt(200);
            int second = 1 + random.nextInt(200);
            if (random.nextInt(3) == 0) {
                addDialedCall(payer, first, second);
            } else if (random.nextBoolean()) {
                addCallToExtension(payer, first, second);
            } else if (random.nextBoolean()) {
                addKamailio(payer, first);
            } else {
                addFreeSwitch(payer, first);
            }
        }
    }

    private void addDialedCall(int payer, int first, int second) {
        String own = "10" + payer;
        String other = "10" + (3 - payer);
        int then = start + 5 + first;
        String dialsOut = bridge(channel(own, 1), channel("carrier", 2))
                .numbers(own, TOLL)
                .dialing(DIALED)
                .at(start, 5, first);
        switch (random.nextInt(4)) {
            case 0 -> add("asterisk", "A-" + payer, first, dialsOut);
            case 1 ->
                add(
                        "asterisk",
                        "A-" + payer,
                        first + second,
                        dialsOut,
                        bridge(channel("carrier", 2), channel(other, 3))
                                .numbers("17035550118", other)
                                .at(then, 4, second));
            case 2 ->
                add(
                        "asterisk",
                        "A-" + payer,
                        first + second + 30,
                        dialsOut,
                        bridge(channel(own, 1), channel("carrier", 2))
                                .numbers(own, TOLL)
                                .dialing(DIALED)
                                .at(then, 0, second),
                        bridge(channel(own, 1), channel("carrier", 2))
                                .numbers(own, TOLL)
                                .dialing(DIALED)
                                .at(then + second, 0, 30));
            default ->
                add(
                        "asterisk",
                        "A-" + payer,
                        first + second,
                        dialsOut,
                        bridge(channel(other, 3), channel(own, 4))
                                .numbers(other, own)
                                .at(start - 20, 5, first + 20),
                        bridge(channel(other, 3), channel("carrier", 2))
                                .numbers(other, own)
                                .at(then, 0, second));
        }
    }

    private void addCallToExtension(int payer, int first, int second) {
        String own = "10" + payer;
        String other = "10" + (3 - payer);
        int then = start + 5 + first;
        switch (random.nextInt(3)) {
            case 0 ->
                add(
                        "asterisk",
                        "A-" + payer,
                        second,
                        bridge(channel("carrier", 1), channel(own, 2))
                                .numbers(STRANGER, own)
                                .at(start, 5, first),
                        bridge(channel("carrier", 1), channel("carrier", 3))
                                .numbers(STRANGER, TOLL)
                                .dialing(DIALED)
                                .at(then, 4, second));
            case 1 ->
                add(
                        "asterisk",
                        "A-" + payer,
                        first,
                        bridge(channel(other, 1), local(TOLL, serial, 1))
                                .numbers(other, own)
                                .at(start, 5, first),
                        bridge(local(TOLL, serial, 2), channel("carrier", 2))
                                .numbers(other, TOLL)
                                .dialing(DIALED)
                                .at(start, 5, first));
            default ->
                add(
                        "asterisk",
                        "T-1",
                        first + second,
                        bridge(channel("carrier", 1), channel(own, 2))
                                .numbers(STRANGER, "8005550100")
                                .at(start, 5, first),
                        bridge(channel("carrier", 1), channel(other, 3))
                                .numbers(STRANGER, other)
                                .at(then, 4, second));
        }
    }

    private void addKamailio(int payer, int seconds) {
        String row = "%s|%s|%s|c" + serial + "@host|200|OK|%d|%s|host|127.0.0.1|%s|%6$s|host\n";
        String line = "304530010" + payer;
        long answer = AsteriskRow.FIRST_SECOND + start;
        add(
                "kamailio",
                "A-" + payer,
                seconds,
                row.formatted("INVITE", "a", "b", answer, line, "7035550118"),
                random.nextBoolean()
                        ? row.formatted("BYE", "a", "b", answer + seconds, line, "7035550118")
                        : row.formatted("BYE", "b", "a", answer + seconds, "7035550118", line));
    }

    private void addFreeSwitch(int payer, int seconds) {
        String row = "x,%s,%s,default," + AsteriskRow.stamp(start) + "," + AsteriskRow.stamp(start + 5) + ","
                + AsteriskRow.stamp(start + 5 + seconds) + "," + (seconds + 5) + "," + seconds
                + ",NORMAL_CLEARING,%s,%s,,PCMU,PCMU\n";
        // The dialed leg shows the other line's caller id.
        add(
                "freeswitch",
                "A-" + payer,
                seconds,
                row.formatted("10" + payer, TOLL, "a" + serial, "b" + serial),
                row.formatted("304530010" + (3 - payer), "17035550118", "b" + serial, ""));
    }

    private String channel(String device, int number) {
        return device + "-" + (serial + number);
    }

    private void add(String folder, String account, int seconds, String... rows) {
        records.computeIfAbsent(folder, unused -> new ArrayList<>()).addAll(List.of(rows));
        expected.add(account + " " + (seconds + 59) / 60 * 60);
    }
}
