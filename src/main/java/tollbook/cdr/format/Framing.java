package tollbook.cdr.format;

import java.util.List;

/**
 * How a format's files are divided into records and fields.
 *
 * @param delimiters the characters of which a file may use one as its delimiter
 * @param maxFields the most fields that a record may have in a file with no header, or 0 for no limit
 * @param recordBytes the length of a fixed-width record, for files with no line ends, or 0
 * @param skipLeading patterns for lines before the first record that are to be skipped
 * @param xmlRecord the name of the XML element that holds one record
 * @param xmlMarker text near the start of an XML file by which the format is recognized
 */
public record Framing(
        FileSyntax syntax,
        String delimiters,
        int maxFields,
        int recordBytes,
        List<Glob> skipLeading,
        String xmlRecord,
        String xmlMarker,
        JsonFraming json,
        KeyValueFraming keyValue) {}
