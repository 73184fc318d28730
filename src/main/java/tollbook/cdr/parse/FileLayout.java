package tollbook.cdr.parse;

import java.util.List;

/**
 * What was found out about one file, which with its format is enough to read any of its records.
 *
 * @param header the names of its columns in order, or none if its format has no header
 * @param usualFieldCount how many fields its header or its first record has
 * @param hasLineNumbers whether the lines that are read are those of the file, as they are not for XML or BAF
 */
public record FileLayout(
        String format, char delimiter, List<String> header, int usualFieldCount, boolean hasLineNumbers) {}
