package tollbook.testing;

import java.util.Arrays;
import tollbook.common.Bytes;
import tollbook.common.DurableFiles;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.nio.file.Path;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Writes small .xlsx files. A sheet is given as lines of cells divided by bars. A cell is text, or a number after
 * {@code n:}, {@code date:}, {@code percent:}, {@code zeros:} or {@code euro:}, or its own XML after {@code xml:}.
 */
public final class Workbooks {
    private static final String HOST = "http://schemas.openxmlformats.org";
    private static final String MAIN = " xmlns=\"" + HOST + "/spreadsheetml/2006/main\"";
    private static final List<String> STYLES = List.of("n:", "date:", "percent:", "zeros:", "euro:");

    private Workbooks() {}

    /** The sheets are named Sheet1, Sheet2 and so on. */
    public static Path write(Path file, boolean from1904, String... sheets) {
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder names = new StringBuilder();
        StringBuilder links = new StringBuilder();
        for (int i = 1; i <= sheets.length; i++) {
            names.append("<sheet name=\"Sheet%d\" sheetId=\"%<d\" r:id=\"r%<d\"/>".formatted(i));
            links.append("<Relationship Id=\"r%d\" Target=\"sheet%<d.xml\"/>".formatted(i));
            parts.put("xl/sheet" + i + ".xml", "<worksheet" + MAIN + "><sheetData>" + rows(sheets[i - 1]) + "</sheetData></worksheet>");
        }
        parts.put("[Content_Types].xml", "<Types><Override PartName=\"/xl/styles.xml\" ContentType=\""
                + "application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml\"/></Types>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        parts.put("xl/workbook.xml", "<workbook" + MAIN + " xmlns:r=\"" + HOST + "/officeDocument/2006/relationships\">"
                + "<workbookPr date1904=\"" + from1904 + "\"/><sheets>" + names + "</sheets></workbook>");
        parts.put("xl/styles.xml", "<styleSheet><numFmts><numFmt numFmtId=\"164\" formatCode=\"0000\"/>"
                + "<numFmt numFmtId=\"165\" formatCode=\"[$€-2] 0.00\"/></numFmts><cellXfs><xf numFmtId=\"0\"/>"
                + "<xf numFmtId=\"14\"/><xf numFmtId=\"9\"/><xf numFmtId=\"164\"/><xf numFmtId=\"165\"/></cellXfs></styleSheet>");
        DurableFiles.createFolder(file.getParent());
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(Bytes.utf8(part.getValue()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file;
    }

    private static String rows(String sheet) {
        StringBuilder xml = new StringBuilder();
        int number = 0;
        for (String line : sheet.lines().toList()) {
            xml.append("<row r=\"").append(++number).append("\">");
            Arrays.stream(line.split("\\|", -1)).map(Workbooks::cell).forEach(xml::append);
            xml.append("</row>");
        }
        return xml.toString();
    }

    private static String cell(String text) {
        String kind = text.substring(0, text.indexOf(':') + 1);
        String value = text.substring(kind.length());
        if (STYLES.contains(kind)) {
            return "<c s=\"" + STYLES.indexOf(kind) + "\"><v>" + value + "</v></c>";
        }
        return kind.equals("xml:") ? value : "<c t=\"inlineStr\"><is><t>" + text + "</t></is></c>";
    }
}
