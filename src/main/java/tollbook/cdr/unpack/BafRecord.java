package tollbook.cdr.unpack;

import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tollbook.common.Bytes;
import tollbook.common.input.Digits;

/**
 * Decodes one BAF record into a line of CSV with the columns of {@link #HEADER}, which the format {@code baf} maps.
 *
 * <p>Each field is an odd number of binary-coded decimal (BCD) digits and the sign C: the bytes {@code 30 4C} are 304.
 * An unused field is all F. The record's structure code says which fields it has, and optional modules may follow them.
 */
final class BafRecord {
    static final String HEADER =
            "hex,state,structure,call_type,id,connect_time,elapsed,answer,originating,dialed,terminating,cic,trunk,oli,lrn\n";
    /** Completes the line of bytes that are no record, after their hex. */
    static final String DAMAGED_LINE_SUFFIX = ",error" + ",".repeat(13) + "\n";

    private static final int NONE = -1;
    /** This constant and the next three are offsets in bytes from the start of the record. */
    private static final int SENSOR_ID = 12;

    private static final int CONNECT_DATE = 22;
    private static final int TIMING_INDICATOR = 25;
    private static final int STUDY_INDICATOR = 28;

    /** The offset of the trunk group within the nine carrier fields, which start with the carrier's code. */
    private static final int CARRIER_TO_TRUNK = 17;

    /**
     * The length of a structure and the offsets of its fields, in bytes from the start of the record; {@link #NONE} for
     * a field that it lacks. The terminating number, the connect time and the elapsed time follow the overseas
     * indicator. A structure that lacks that indicator has only the connect time, as its last field.
     */
    private record Structure(int length, int answer, int originating, int dialed, int overseas, int carrier) {}

    private static final Map<String, Structure> STRUCTURES = Map.of(
            "0001", new Structure(60, 32, 37, NONE, 43, NONE),
            "0020", new Structure(63, 32, 37, NONE, 43, NONE),
            "0028", new Structure(47, 32, 37, NONE, NONE, NONE),
            "0500", new Structure(51, 25, 28, NONE, 34, NONE),
            "0502", new Structure(53, 25, 28, NONE, 34, NONE),
            "0625", new Structure(83, 32, 37, NONE, 43, 60),
            "0653", new Structure(75, 32, NONE, NONE, 37, 54),
            "0360", new Structure(93, 32, 37, 43, 49, 66),
            "0364", new Structure(70, 32, 37, 43, 49, NONE));

    private final byte[] bytes;
    private final int referenceYear;
    private boolean damaged;
    private boolean mayHideModule;
    private int carrierOffset = NONE;
    private String oli = "";
    private String lrn = "";

    BafRecord(byte[] bytes, int referenceYear) {
        this.bytes = bytes;
        this.referenceYear = referenceYear;
    }

    static String hex(byte[] bytes, int from, int to) {
        return HexFormat.of().formatHex(bytes, from, to);
    }

    /** @param marksParts whether the state tells the parts of a long call from whole calls */
    String toCsvLine(boolean marksParts) {
        String code = digits(5, 3);
        String structureCode = dropFirst(code, 1);
        Structure structure = STRUCTURES.get(structureCode);
        String callType = digits(8, 2);
        // A structure code that starts with 4 means that modules follow.
        List<String> fields = structure != null && bytes.length >= structure.length
                ? fields(structure, code.startsWith("4"))
                : Collections.nCopies(10, "");
        String state = stateOf(structure, structureCode, marksParts);
        return String.join(
                        ",",
                        hex(bytes, 0, bytes.length),
                        state,
                        structureCode,
                        callType,
                        id(),
                        String.join(",", fields))
                + "\n";
    }

    /** The value of the {@code state} column. The fields must have been read first, as that is what finds damage. */
    private String stateOf(@Nullable Structure structure, String structureCode, boolean marksParts) {
        if (damaged || bytes[4] != BafToCsv.GOOD_RECORD_ID) {
            return "error";
        }
        if (structure == null) {
            // Structures from 9000 up are the switch's own notes, such as the start of a file or a change of time.
            return structureCode.startsWith("9") ? "tracer" : "unknown";
        }
        if (bytes.length < structure.length) {
            return "error";
        }
        if (isTest(structure)) {
            return "test";
        }
        if (mayHideModule) {
            return "unknown-module";
        }
        return marksParts ? partOfCall(structure) : "call";
    }

    /** The timing indicator's third digit is 1 at the start of a long call, and 2 on a continuation. */
    private String partOfCall(Structure structure) {
        int digit = structure.answer > TIMING_INDICATOR ? bytes[TIMING_INDICATOR + 1] >> 4 : 0;
        return digit == 1 ? "first-part" : digit == 2 ? "next-part" : "call";
    }

    private List<String> fields(Structure structure, boolean hasModules) {
        carrierOffset = structure.carrier;
        if (hasModules) {
            readModules(structure.length);
        }
        boolean hasCalled = structure.overseas != NONE;
        String cic = carrierOffset == NONE ? "" : digits(carrierOffset, 3);
        return List.of(
                time(digits(CONNECT_DATE, 3), digits(hasCalled ? structure.overseas + 8 : structure.length - 4, 4)),
                hasCalled ? digits(structure.overseas + 12, 5) : "",
                digits(structure.answer, 1),
                tenDigits(structure.originating),
                tenDigits(structure.dialed),
                hasCalled ? terminating(structure.overseas) : "",
                // A last digit of 7 to 9 says that the carrier is not known.
                cic.isEmpty() || cic.charAt(4) >= '7' ? "" : cic.substring(0, 4),
                carrierOffset == NONE ? "" : dropFirst(digits(carrierOffset + CARRIER_TO_TRUNK, 3), 1),
                oli,
                lrn);
    }

    /** The called number. A count of its digits may stand before it, which the parser drops. */
    private String terminating(int overseasOffset) {
        String overseas = digits(overseasOffset, 1);
        String number = withoutLeadingZeros(digits(overseasOffset + 1, 3) + digits(overseasOffset + 4, 4));
        return overseas.compareTo("3") >= 0 && overseas.compareTo("8") <= 0 ? "011" + number : number;
    }

    /** Takes the carrier fields from module 021, the OLI from 306, and the called party's LRN from 719 or 720. */
    private void readModules(int start) {
        for (int at = start; at + 2 <= bytes.length; ) {
            String module = digits(at, 2);
            int length = BafModules.lengthOf(module);
            if (length == BafModules.UNKNOWN || at + length > bytes.length) {
                mayHideModule = !module.equals(BafModules.LAST) && BafModules.mayAffectBill(bytes, at);
                return;
            }
            if (module.equals("021")) {
                carrierOffset = at + 2;
            } else if (module.equals("306")) {
                oli = dropFirst(digits(at + 2, 2), 1);
            } else if ((module.equals("720") || module.equals("719"))
                    && digits(at + 2, 2).equals("002")) {
                lrn = withoutLeadingZeros(digits(at + 4, 6));
            }
            at += length;
        }
    }

    private boolean isTest(Structure structure) {
        return structure.answer > STUDY_INDICATOR
                && dropFirst(digits(STUDY_INDICATOR, 4), 3).matches("[13].*");
    }

    /**
     * Joins a date and a time into ISO 8601. BAF gives only the year's last digit, so this takes the latest such year
     * that is at most one after the reference year. With the reference 2026, 7 is 2027 and 8 is 2018.
     */
    private String time(String date, String clock) {
        if (date.isEmpty() || clock.isEmpty()) {
            return "";
        }
        int year = referenceYear + 1 - Math.floorMod(referenceYear + 1 - (date.charAt(0) - '0'), 10);
        return year + "-" + date.substring(1, 3) + "-" + date.substring(3) + "T" + clock.substring(0, 2) + ":"
                + clock.substring(2, 4) + ":" + clock.substring(4, 6) + "." + clock.charAt(6);
    }

    /**
     * BAF has no call id, so this is a hash of the record. The digit that marks a retransmitted record is left out, so
     * that the copy is found as a duplicate.
     */
    private String id() {
        byte[] original = bytes.clone();
        if (original.length > SENSOR_ID) {
            original[SENSOR_ID] &= 0x0F;
        }
        return hex(Bytes.sha256().digest(original), 0, 8);
    }

    private String tenDigits(int at) {
        return at == NONE ? "" : withoutLeadingZeros(digits(at, 2) + digits(at + 2, 4));
    }

    /**
     * The digits of a field, or "" if it is unused. A field that is not valid BCD also gives "", and marks the record
     * as damaged.
     */
    private String digits(int at, int length) {
        String nibbles = hex(bytes, at, at + length);
        String digits = nibbles.substring(0, nibbles.length() - 1);
        if (nibbles.endsWith("c") && Digits.parse(digits) != Digits.NOT_DIGITS) {
            return digits;
        }
        damaged |= !digits.chars().allMatch(nibble -> nibble == 'f');
        return "";
    }

    private static String dropFirst(String digits, int index) {
        return digits.substring(Math.min(index, digits.length()));
    }

    private static String withoutLeadingZeros(String digits) {
        long value = Digits.parse(digits);
        return value <= 0 ? "" : Long.toString(value);
    }
}
