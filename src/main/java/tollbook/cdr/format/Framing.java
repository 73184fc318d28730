package tollbook.cdr.format;

import java.util.List;

/**
 * How a format's files hold their records.
 *
 * @param delimiters those that a file may use
 * @param maxFields the most that a record of a file with no header may have, or 0 for no limit
 * @param recordBytes the length of a fixed-width record in a file with no line ends, or 0
 * @param skipLeading patterns for lines that are no records, and stand before the first
 * @param xmlRecord the element that is a record
 * @param xmlMarker text near the start by which an XML file is known
 */
public record Framing(
        FileSyntax syntax,
        String delimiters,
        int maxFields,
        int recordBytes,
        List<Glob> skipLeading,
        String xmlRecord,
        String xmlMarker) {}
