package tollbook.operations.search;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where a record is stored, written as {@code 12-340} for row 340 of segment 12. A page of search results starts at a
 * position and not at a page number, so a late page costs no more than the first.
 */
public record RecordPosition(long segmentId, int row) {
    /** The position before every record. */
    public static final RecordPosition START = new RecordPosition(0, 0);

    private static final Pattern TEXT = Pattern.compile("(\\d{1,18})-(\\d{1,9})");

    /** Reads what {@link #toString} writes. Any other text gives {@link #START}. */
    public static RecordPosition parse(String text) {
        Matcher parts = TEXT.matcher(text);
        return parts.matches()
                ? new RecordPosition(Long.parseLong(parts.group(1)), Integer.parseInt(parts.group(2)))
                : START;
    }

    @Override
    public String toString() {
        return segmentId + "-" + row;
    }
}
