package tollbook.cdr.parse;

import java.util.List;

/**
 * What detection found out about one file. With the format, it is enough to parse any record of the file.
 *
 * @param format the format's name
 * @param header the file's column names in order; empty if the format has no header
 * @param usualFieldCount how many fields the header or the first record has
 * @param hasLineNumbers false if the text was converted to CSV, so that its lines are not the original's
 * @param modifiedMillis when the file had last changed, which dates times that have no year; 0 if that is not known
 */
public record FileLayout(
        String format,
        char delimiter,
        List<String> header,
        int usualFieldCount,
        boolean hasLineNumbers,
        long modifiedMillis) {

    public FileLayout(String format, char delimiter, List<String> header, int usualFieldCount, boolean hasLineNumbers) {
        this(format, delimiter, header, usualFieldCount, hasLineNumbers, 0);
    }

    public FileLayout modifiedAt(long millis) {
        return new FileLayout(format, delimiter, header, usualFieldCount, hasLineNumbers, millis);
    }
}
