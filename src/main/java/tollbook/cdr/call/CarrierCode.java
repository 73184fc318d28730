package tollbook.cdr.call;

import java.util.Locale;
import tollbook.common.Bytes;
import tollbook.common.input.ConfigValue;

/**
 * One int for the code that names a carrier: a carrier identification code (CIC) of four digits, or an operating company
 * number (OCN) of four letters or digits. A CIC is its own value. An OCN is 10,000 plus its value in base 36, so the two
 * never meet, even with the same digits. The values are stored.
 */
public final class CarrierCode {
    public static final int FIRST_OCN = 10_000;
    private static final int RADIX = 36;
    private static final int LENGTH = 4;
    private static final int OCN_COUNT = RADIX * RADIX * RADIX * RADIX;

    /** Stands for text in an OCN's place that is no OCN. It names no carrier. */
    public static final int UNREADABLE_OCN = FIRST_OCN + OCN_COUNT;

    private CarrierCode() {}

    public static boolean isOcn(int code) {
        return code >= FIRST_OCN;
    }

    /** Reads an OCN in either case. A spreadsheet drops the leading zeros of one that is all digits, so 529 is 0529. */
    public static int parseOcn(byte[] bytes, int from, int to) {
        int value = 0;
        boolean hasLetter = false;
        for (int at = from; at < to; at++) {
            int digit = bytes[at] < 0 ? -1 : Character.digit(bytes[at], RADIX);
            if (digit < 0 || at - from == LENGTH) {
                return UNREADABLE_OCN;
            }
            hasLetter |= digit > 9;
            value = value * RADIX + digit;
        }
        return to == from || (hasLetter && to - from < LENGTH) ? UNREADABLE_OCN : FIRST_OCN + value;
    }

    public static int parseOcn(String text) {
        byte[] bytes = Bytes.utf8(text.replaceFirst("\\.0+$", ""));
        return parseOcn(bytes, 0, bytes.length);
    }

    /** The code in a row or a rule that has both keys. The OCN counts only where the CIC is blank. */
    public static int read(ConfigValue cic, ConfigValue ocn) {
        if (!cic.isBlank()) {
            return cic.integer(0, FIRST_OCN - 1);
        }
        int code = parseOcn(ocn.text());
        if (ocn.isBlank()) {
            cic.fault("no carrier is named; fill in cic, or ocn for a carrier that has no CIC");
        } else if (code == UNREADABLE_OCN) {
            ocn.reportExpected("four letters or digits, such as 6529 or 508C");
        }
        return code;
    }

    /** The four characters of a code, or "" if it is absent or unreadable. */
    public static String characters(int code) {
        if (!isOcn(code)) {
            return CallAttributes.formatCic(code);
        }
        return code == UNREADABLE_OCN
                ? ""
                : Integer.toString(OCN_COUNT + code - FIRST_OCN, RADIX)
                        .substring(1)
                        .toUpperCase(Locale.ROOT);
    }

    /** "CIC 0288" or "OCN 508C". */
    public static String withKind(int code) {
        return (isOcn(code) ? "OCN " : "CIC ") + characters(code);
    }

    /** "0288" or "OCN 508C", for the places in which bare digits are a CIC. */
    public static String format(int code) {
        return isOcn(code) ? withKind(code) : characters(code);
    }
}
