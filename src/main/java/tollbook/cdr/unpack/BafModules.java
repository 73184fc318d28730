package tollbook.cdr.unpack;

import java.util.Map;
import java.util.Set;

/** The modules that may follow a BAF structure. They do not state their lengths, so an unknown one ends the reading. */
final class BafModules {
    static final String LAST = "000";
    static final int UNKNOWN = -1;

    /** The length of each module in bytes, with its code. */
    private static final Map<String, Integer> LENGTHS = Map.ofEntries(
            Map.entry("021", 25),
            Map.entry("022", 9),
            Map.entry("025", 9),
            Map.entry("027", 8),
            Map.entry("029", 8),
            Map.entry("030", 6),
            Map.entry("040", 19),
            Map.entry("042", 6),
            Map.entry("049", 8),
            Map.entry("068", 4),
            Map.entry("070", 16),
            Map.entry("071", 8),
            Map.entry("074", 13),
            Map.entry("102", 12),
            Map.entry("103", 12),
            Map.entry("104", 7),
            Map.entry("109", 8),
            Map.entry("119", 15),
            Map.entry("164", 16),
            Map.entry("203", 12),
            Map.entry("204", 4),
            Map.entry("306", 4),
            Map.entry("307", 11),
            Map.entry("611", 14),
            Map.entry("719", 14),
            Map.entry("720", 27));

    /** The codes, with their signs, of the modules for the carrier, the kind of calling line and the LRN. */
    private static final Set<String> BILLING_CODES = Set.of("021c", "306c", "719c", "720c");

    private BafModules() {}

    static int lengthOf(String code) {
        return LENGTHS.getOrDefault(code, UNKNOWN);
    }

    /** Whether any field from this offset on could be the code of a module that bears on the bill. */
    static boolean mayAffectBill(byte[] record, int from) {
        for (int at = from; at + 2 <= record.length; at++) {
            boolean followsSign = (record[at - 1] & 0x0F) > 9;
            if (followsSign && BILLING_CODES.contains(BafRecord.hex(record, at, at + 2))) {
                return true;
            }
        }
        return false;
    }
}
