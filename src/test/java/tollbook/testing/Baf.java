package tollbook.testing;

import java.util.HexFormat;

/** Writes BAF records a field at a time, in the order of GR-1100's tables. */
public final class Baf {
    private Baf() {}

    /** Uses each of the five structures for some calls. */
    public static byte[] of(PlainCall call) {
        boolean tollFree = call.called().matches("8(00|22|33|44|55|66|77|88).*");
        String from = call.calling().substring(0, 3) + " " + call.calling().substring(3);
        String answer = call.isAnswered() ? "0" : "1";
        String time = SwitchWriter.spell("HHmmss'0'", call.time()) + " "
                + "0%05d%02d0".formatted(call.seconds() / 60, call.seconds() % 60);
        String to = "0 00" + call.called().substring(0, 3) + " " + call.called().substring(3) + " " + time;
        String date = SwitchWriter.spell("yyMMdd", call.time()).substring(1);
        String office = " 036 0012345 036 0012345 " + date + " ";
        String indicators = "00000 0000000 " + answer + " 0 0 000 ";
        String carrier = " " + call.cic() + "1 " + date + " " + time + " 010 1" + call.trunk() + " 0";
        if (!call.isAccess()) {
            return record(
                    call.serial() % 2 == 0
                            ? "00001 006" + office + indicators + from + " " + to
                            : "00500 001" + office + answer + " 000 " + from + " " + to);
        }
        if (call.direction().equals("originating") && tollFree) {
            String dialed = call.called().substring(0, 3) + " " + call.called().substring(3);
            return record("00360 141" + office + indicators + from + " " + dialed + " 0 00212 5550100 " + time + carrier
                    + " 1 3 999 256");
        }
        String type = call.direction().equals("originating") ? "110" : "119";
        return record(
                type.equals("119") && call.serial() % 2 == 0
                        ? "00653 119" + office + indicators + to + carrier
                        : "40625 " + type + office + indicators + from + " " + to + carrier + " 1 3 104 110010001 000");
    }

    /** Takes fields of digits, with spaces between them. */
    public static byte[] record(String fields) {
        String hex = "aa" + fields.replace(' ', 'c') + "c";
        return HexFormat.of().parseHex("%04x0000".formatted(hex.length() / 2 + 4) + hex);
    }
}
