package tollbook.cdr.unpack;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.FilterReader;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import tollbook.cdr.format.ColumnRef;
import tollbook.cdr.format.SwitchFormat;
import tollbook.cdr.parse.RefusedFileException;

/**
 * Converts one XML file to CSV as it is read, with a line for each record element and a column for each path that the
 * format names. Limits on sizes, depth and names keep memory bounded for any input.
 */
final class XmlToCsv {
    /** The parser holds a whole tag, comment or text in memory, so the length of each is limited. */
    private static final int MAX_CHARACTERS_PER_EVENT = 1 << 20;

    private static final int MAX_VALUE_CHARACTERS = 32 * 1024;
    private static final int MAX_DEPTH = 64;
    private static final int MAX_NAMES = 10_000;

    private final String recordElement;
    private final List<String> paths;
    private final String[] values;
    private final Set<String> names = new HashSet<>();

    /** The path of each open element, relative to the record element. Empty between records. */
    private final Deque<String> openPaths = new ArrayDeque<>();

    private final StringBuilder text = new StringBuilder();

    /** Whether some path ends in a star, which joins the texts of an element's children. */
    private final boolean joinsChildren;

    /** Whether the innermost open element has had an element inside it. */
    private boolean hasChildren;

    private int depth;
    private int charactersSinceEvent;

    XmlToCsv(SwitchFormat format) {
        recordElement = format.framing().xmlRecord();
        paths = format.columns().stream().map(ColumnRef::name).toList();
        values = new String[paths.size()];
        joinsChildren = paths.stream().anyMatch(path -> path.endsWith("*"));
    }

    void write(Reader xml, OutputStream out) throws IOException, RefusedFileException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        // Newer JDKs count each &amp; against a limit on entities, which a day's calls would exceed.
        factory.setProperty("http://www.oracle.com/xml/jaxp/properties/totalEntitySizeLimit", 0);
        factory.setProperty("http://www.oracle.com/xml/jaxp/properties/maxGeneralEntitySizeLimit", 0);
        CsvWriter csv =
                CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out).writeRecord(paths);
        try {
            XMLStreamReader reader = factory.createXMLStreamReader(bounded(XmlDoctype.passOver(xml)));
            while (reader.hasNext()) {
                handleEvent(reader, reader.next(), csv);
                charactersSinceEvent = 0;
            }
            csv.flush();
        } catch (XMLStreamException e) {
            if (e.getNestedException() instanceof IOException cause
                    && charactersSinceEvent <= MAX_CHARACTERS_PER_EVENT) {
                throw cause;
            }
            throw new RefusedFileException(
                    charactersSinceEvent > MAX_CHARACTERS_PER_EVENT
                            ? "it has a tag or a comment of over 1 MiB, which no switch writes"
                            : "its XML is damaged or not yet whole"
                                    + (e.getLocation() == null
                                            ? ""
                                            : " at line " + e.getLocation().getLineNumber())
                                    + "; rate it when the switch has closed it, or copy it again");
        }
    }

    private void handleEvent(XMLStreamReader reader, int event, CsvWriter csv) throws RefusedFileException {
        if (event == XMLStreamConstants.DTD) {
            throw new RefusedFileException("it has a DOCTYPE that does not end in its first 64 KiB; remove it");
        } else if (event == XMLStreamConstants.START_ELEMENT) {
            startElement(reader);
        } else if (reader.isCharacters() && text.length() <= MAX_VALUE_CHARACTERS) {
            text.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
        } else if (event == XMLStreamConstants.END_ELEMENT) {
            depth--;
            if (!openPaths.isEmpty()) {
                setIfEmpty(openPaths.pop(), text.toString());
                if (joinsChildren && !openPaths.isEmpty() && !hasChildren) {
                    append(childPath(openPaths.element(), "*"), text.toString());
                }
                hasChildren = true;
                if (openPaths.isEmpty()) {
                    // A blank line would be skipped, so an empty record gets a "?" and is counted as a bad record.
                    values[0] = Arrays.stream(values).allMatch(String::isEmpty) ? "?" : values[0];
                    csv.writeRecord(values);
                }
            }
        }
    }

    private void startElement(XMLStreamReader reader) throws RefusedFileException {
        String name = localName(reader.getLocalName());
        if (++depth > MAX_DEPTH || names.size() > MAX_NAMES) {
            throw new RefusedFileException(
                    "its elements are over 64 deep or have over 10,000 names, which no switch writes");
        }
        text.setLength(0);
        hasChildren = false;
        if (!openPaths.isEmpty()) {
            openPaths.push(childPath(openPaths.element(), name));
        } else if (name.equals(recordElement)) {
            Arrays.fill(values, "");
            openPaths.push("");
        }
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            String attribute = localName(reader.getAttributeLocalName(i));
            if (!openPaths.isEmpty()) {
                setIfEmpty(childPath(openPaths.element(), "@" + attribute), reader.getAttributeValue(i));
            }
        }
    }

    /** Drops a name's namespace prefix. Distinct names are counted, because the parser keeps each in memory. */
    private String localName(String qualified) {
        names.add(qualified);
        return qualified.substring(qualified.indexOf(':') + 1);
    }

    private static String childPath(String path, String name) {
        return path.isEmpty() ? name : path + "/" + name;
    }

    /** If several elements have the same path, the first that has text is used. */
    private void setIfEmpty(String path, String value) {
        int column = paths.indexOf(path);
        if (column >= 0 && values[column].isEmpty()) {
            values[column] = onOneLine(value);
        }
    }

    private void append(String path, String value) {
        int column = paths.indexOf(path);
        if (column >= 0 && values[column].length() <= MAX_VALUE_CHARACTERS) {
            values[column] += onOneLine(value);
        }
    }

    private static String onOneLine(String value) {
        return value.strip().replace('\n', ' ').replace('\r', ' ');
    }

    private Reader bounded(Reader xml) {
        return new FilterReader(xml) {
            @Override
            public int read(char[] into, int from, int length) throws IOException {
                int read = super.read(into, from, length);
                charactersSinceEvent += read;
                if (charactersSinceEvent > MAX_CHARACTERS_PER_EVENT) {
                    throw new IOException("too long");
                }
                return read;
            }
        };
    }
}
