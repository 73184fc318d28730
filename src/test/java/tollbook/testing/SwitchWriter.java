package tollbook.testing;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes calls as each switch does, in UTC. The layouts are written out here, apart from the formats' own files. */
public enum SwitchWriter {
    NATIVE(
            "native",
            Site.CDR_HEADER,
            call -> join(
                    ",",
                    "c" + call.serial(),
                    call.time(),
                    call.seconds(),
                    call.calling(),
                    call.called(),
                    "",
                    "",
                    "",
                    call.direction(),
                    call.cic(),
                    call.trunk())),
    ASTERISK_16("asterisk", "", call -> asterisk(call)),
    ASTERISK_17_ID("asterisk", "", call -> asterisk(call, quote(uniqueId(call)))),
    ASTERISK_17_USERFIELD("asterisk", "", call -> asterisk(call, quote("vip"))),
    ASTERISK_18("asterisk", "", call -> asterisk(call, quote(uniqueId(call)), quote(""))),
    ASTERISK_19("asterisk", "", call -> asterisk(call, quote(""), quote(uniqueId(call)), "7")),
    ASTERISK_20("asterisk", "", call -> asterisk(call, quote(uniqueId(call)), quote(""), quote(uniqueId(call)), "7")),
    ASTERISK_21(
            "asterisk",
            "",
            call -> asterisk(call, quote(uniqueId(call)), quote(""), quote(""), quote(uniqueId(call)), "7")),
    ASTERISK_CUSTOM(
            "asterisk",
            "",
            call -> quoted(
                            callerId(call),
                            call.calling(),
                            call.called(),
                            "default",
                            channel(call.inChannel(), call),
                            channel(call.outChannel(), call),
                            "Dial",
                            "SIP/x,30",
                            stamp(call.start()),
                            answerStamp(call),
                            stamp(call.end()),
                            call.seconds() + 5,
                            call.seconds(),
                            call.isAnswered() ? "ANSWERED" : "NO ANSWER",
                            "DOCUMENTATION",
                            "",
                            uniqueId(call),
                            "")
                    + ",7"),
    FREESWITCH("freeswitch", "", call -> freeSwitch(call) + "," + quoted("", "PCMU", "PCMU")),
    FREESWITCH_COMPILED_IN("freeswitch", "", call -> freeSwitch(call) + ", \"\""),
    FREESWITCH_ASTERISK(
            "freeswitch",
            "",
            call -> "\""
                    + join(
                            "\",\"",
                            "",
                            call.calling(),
                            call.called(),
                            "default",
                            callerId(call),
                            channel(call.inChannel(), call),
                            channel(call.outChannel(), call),
                            "bridge",
                            "x",
                            stamp(call.start()),
                            answerStamp(call),
                            stamp(call.end()),
                            call.seconds() + 5,
                            call.seconds(),
                            "NORMAL_CLEARING",
                            "",
                            uuid(call),
                            "")
                    + "\""),
    CUCM(
            "cucm",
            "\"cdrRecordType\",\"dateTimeOrigination\",\"callingPartyNumber\",\"originalCalledPartyNumber\",\"finalCalledPartyNumber\","
                    + "\"dateTimeConnect\",\"dateTimeDisconnect\",\"pkid\",\"duration\",\"origDeviceName\",\"destDeviceName\"\n"
                    + "INTEGER,INTEGER,VARCHAR(50),VARCHAR(50),VARCHAR(50),INTEGER,INTEGER,UNIQUEIDENTIFIER,INTEGER,VARCHAR(129),VARCHAR(129)\n",
            call -> join(
                    ",",
                    1,
                    call.start().getEpochSecond(),
                    quoted(call.calling(), call.called(), call.called()),
                    call.isAnswered() ? call.time().getEpochSecond() : 0,
                    call.end().getEpochSecond(),
                    quote(uuid(call)),
                    call.seconds(),
                    quoted(call.inChannel(), call.outChannel()))),
    BROADWORKS("broadworks", "version=14.2 encoding=ISO-8859-1\n0000000001,,Start\n", SwitchWriter::broadWorks),
    RIBBON("ribbon", "", SwitchWriter::ribbon),
    METASWITCH(
            "metaswitch",
            "<?xml version=\"1.0\"?>\n<File xmlns=\"http://www.metaswitch.com/cfs/billing/V1.0\">\n<CDRs>\n",
            SwitchWriter::metaswitch),
    BAF("baf", "", call -> new String(Baf.of(call), StandardCharsets.ISO_8859_1)),
    EMI("emi", "%-210s\n".formatted("202401"), SwitchWriter::emi),
    OPENSIPS(
            "opensips",
            "",
            call -> join(
                    "|",
                    "INVITE",
                    "from",
                    "to",
                    uuid(call),
                    call.isAnswered() ? "200|OK" : "486|Busy Here",
                    call.time().getEpochSecond(),
                    call.calling(),
                    call.called(),
                    5,
                    call.start().getEpochSecond(),
                    call.seconds(),
                    call.seconds() * 1000));

    public final String format;
    private final String header;
    private final Function<PlainCall, String> record;

    SwitchWriter(String format, String header, Function<PlainCall, String> record) {
        this.format = format;
        this.header = header;
        this.record = record;
    }

    /** Some switches write no trunks, and EMI's category 11 holds nothing but access. */
    public boolean canRecord(PlainCall call) {
        return call.isAccess()
                ? !List.of(FREESWITCH, FREESWITCH_COMPILED_IN, OPENSIPS).contains(this)
                : this != EMI;
    }

    public boolean isText() {
        return this != BAF;
    }

    /** How many records of a file are not calls. */
    public int otherRecords() {
        return this == BROADWORKS || this == EMI ? 1 : 0;
    }

    public byte[] file(List<PlainCall> calls) {
        String records = calls.stream()
                .map(call -> record.apply(call) + (isText() ? "\n" : ""))
                .collect(Collectors.joining());
        return (header + records + (this == METASWITCH ? "</CDRs>\n</File>\n" : ""))
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    private static String asterisk(PlainCall call, String... more) {
        String core = join(
                ",",
                quoted(
                        "",
                        call.calling(),
                        call.called(),
                        "default",
                        callerId(call),
                        channel(call.inChannel(), call),
                        channel(call.outChannel(), call),
                        "Dial",
                        "SIP/x,30",
                        stamp(call.start())),
                call.isAnswered() ? quote(stamp(call.time())) : "",
                quote(stamp(call.end())),
                call.seconds() + 5,
                call.seconds(),
                quoted(call.isAnswered() ? "ANSWERED" : "NO ANSWER", "DOCUMENTATION"));
        return more.length == 0 ? core : core + "," + String.join(",", more);
    }

    private static String freeSwitch(PlainCall call) {
        return quoted(
                "Doe, J",
                call.calling(),
                call.called(),
                "default",
                stamp(call.start()),
                answerStamp(call),
                stamp(call.end()),
                call.seconds() + 5,
                call.seconds(),
                "NORMAL_CLEARING",
                uuid(call),
                "");
    }

    private static String broadWorks(PlainCall call) {
        boolean in = call.direction().equals("terminating");
        String pattern = "yyyyMMddHHmmss.SSS";
        return columns(
                196,
                Map.of(
                        1,
                        "00" + call.serial() + "BW",
                        2,
                        "Doe\\, Inc.",
                        3,
                        "Normal",
                        4,
                        "+1" + (in ? call.called() : call.calling()),
                        6,
                        in ? "Terminating" : "Originating",
                        7,
                        "+1" + call.calling(),
                        9,
                        call.called()),
                Map.of(
                        10,
                        spell(pattern, call.start()),
                        11,
                        "0-050000",
                        12,
                        call.isAnswered() ? "Yes" : "No",
                        13,
                        call.isAnswered() ? spell(pattern, call.time()) : "",
                        14,
                        spell(pattern, call.end()),
                        24,
                        in ? call.inChannel() : call.outChannel()));
    }

    private static String ribbon(PlainCall call) {
        Map<Integer, String> common = Map.of(
                1,
                call.isAnswered() ? "STOP" : "ATTEMPT",
                2,
                "GSX1",
                3,
                "0x" + call.serial(),
                5,
                "GMT",
                6,
                spell("MM/dd/yyyy", call.start()),
                7,
                spell("HH:mm:ss.S", call.start()),
                52,
                "\"SIP,a,b\"");
        return columns(
                130,
                common,
                call.isAnswered()
                        ? Map.of(
                                10,
                                "500",
                                14,
                                call.seconds() + "00",
                                20,
                                call.calling(),
                                21,
                                call.called(),
                                34,
                                call.inChannel(),
                                68,
                                call.outChannel())
                        : Map.of(17, call.calling(), 18, call.called(), 31, call.inChannel(), 58, call.outChannel()));
    }

    private static String metaswitch(PlainCall call) {
        String trunk = "<TrunkGroup><TrunkGroupId>%s</TrunkGroupId></TrunkGroup>";
        return ("<Call seqnum=\"%d\" error=\"no\" testcall=\"false\" correlator=\"9%1$d\" connected=\"%b\">\n"
                        + " <OrigParty ani-ii=\"00\"><CallingPartyAddr type=\"e164\">+1%s</CallingPartyAddr>" + trunk
                        + "</OrigParty>\n"
                        + " <TermParty>" + trunk
                        + "</TermParty>\n <RoutingInfo><RequestedAddr>%s</RequestedAddr></RoutingInfo>\n"
                        + " <IcSeizeTime>%d</IcSeizeTime><ConnectTime>%s</ConnectTime><DisconnectTime>%d</DisconnectTime>\n</Call>")
                .formatted(
                        call.serial(),
                        call.isAnswered(),
                        call.calling(),
                        call.inChannel(),
                        call.outChannel(),
                        call.called(),
                        call.start().toEpochMilli(),
                        call.isAnswered() ? call.time().toEpochMilli() : "",
                        call.end().toEpochMilli());
    }

    private static String emi(PlainCall call) {
        return "%-210s"
                .formatted("110101" + spell("yyMMdd", call.time()) + "10" + call.calling() + "00010" + call.called()
                        + (call.direction().equals("originating") ? 1 : 2) + call.trunk() + "0" + call.cic() + "00000"
                        + spell("HHmmss", call.time()) + "%04d%02d0".formatted(call.seconds() / 60, call.seconds() % 60)
                        + "0".repeat(123));
    }

    private static String columns(int width, Map<Integer, String> some, Map<Integer, String> others) {
        return IntStream.rangeClosed(1, width)
                .mapToObj(column -> some.getOrDefault(column, others.getOrDefault(column, "")))
                .collect(Collectors.joining(","));
    }

    private static String channel(String name, PlainCall call) {
        return "SIP/%s-%08x".formatted(name, call.serial());
    }

    private static String callerId(PlainCall call) {
        return "\"Doe, J\" <" + call.calling() + ">";
    }

    private static String uniqueId(PlainCall call) {
        return call.start().getEpochSecond() + "." + call.serial();
    }

    private static String uuid(PlainCall call) {
        return new UUID(0x5EEDCA11L << 32, call.serial()).toString();
    }

    private static String answerStamp(PlainCall call) {
        return call.isAnswered() ? stamp(call.time()) : "";
    }

    private static String stamp(Instant time) {
        return spell("yyyy-MM-dd HH:mm:ss", time);
    }

    static String spell(String pattern, Instant time) {
        return DateTimeFormatter.ofPattern(pattern).withZone(ZoneOffset.UTC).format(time);
    }

    private static String quote(Object text) {
        return "\"" + text.toString().replace("\"", "\"\"") + "\"";
    }

    private static String quoted(Object... texts) {
        return Arrays.stream(texts).map(SwitchWriter::quote).collect(Collectors.joining(","));
    }

    private static String join(String delimiter, Object... values) {
        return String.join(delimiter, Site.strings(values));
    }
}
