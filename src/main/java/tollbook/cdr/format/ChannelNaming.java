package tollbook.cdr.format;

import java.util.List;
import tollbook.common.input.YamlNode;

/**
 * How a switch names its channels, such as {@code PJSIP/101-0000002a}: the device 101, and a serial number.
 *
 * @param deviceAfter the device's name starts after the first of these characters
 * @param deviceBefore and ends before the last of these
 * @param serialDigits a name with a serial number this long is not used again soon; others, such as a port's, are
 * @param callingHalf the ending of the channel by which a call enters a path through the switch itself, or ""
 * @param calledHalf the ending, of the same length, of the channel by which it leaves that path
 */
public record ChannelNaming(
        char deviceAfter, char deviceBefore, int serialDigits, String callingHalf, String calledHalf) {
    private static final int MAX_SERIAL_DIGITS = 64;

    static ChannelNaming read(YamlNode node) {
        node.allowKeys("device_after", "device_before", "serial_digits", "halves");
        List<String> halves = node.get("halves").texts();
        boolean hasHalves = halves.size() == 2
                && halves.get(0).length() == halves.get(1).length()
                && !halves.get(0).equals(halves.get(1));
        if (!hasHalves && !halves.isEmpty()) {
            node.get("halves").fault("give two different endings of the same length, such as [\";1\", \";2\"]");
        }
        return new ChannelNaming(
                readMark(node.get("device_after")),
                readMark(node.get("device_before")),
                node.get("serial_digits").integerOr(0, 0, MAX_SERIAL_DIGITS),
                hasHalves ? halves.get(0) : "",
                hasHalves ? halves.get(1) : "");
    }

    private static char readMark(YamlNode node) {
        if (!node.text().matches("\\p{Punct}")) {
            node.reportExpected("one punctuation mark");
            return '/';
        }
        return node.text().charAt(0);
    }
}
