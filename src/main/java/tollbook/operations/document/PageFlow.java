package tollbook.operations.document;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.pdfbox.cos.COSStream;
import tollbook.operations.document.DocumentTable.Kind;
import tollbook.operations.document.DocumentTable.Row;
import tollbook.operations.document.PdfCanvas.Box;
import tollbook.operations.document.TextStyle.Ink;

/** Lays tables and notes out down a PDF's pages, and repeats a table's headings on each page. For one thread. */
final class PageFlow {
    static final int FIRST_PAGE_BOTTOM = FrontPage.STUB_TOP - 24;
    static final int BOTTOM = 740;

    private static final int TOP = 44;
    private static final int PADDING = 4;
    private static final int LINE_HEIGHT = TextStyle.BODY.lineHeight();
    private static final int ROW_HEIGHT = LINE_HEIGHT + PADDING;
    private static final int TITLE_HEIGHT = 16;
    private static final int GAP = 12;
    /** A row taller than this may be broken between pages. */
    private static final int MAX_UNBROKEN_ROW_HEIGHT = 20 * LINE_HEIGHT;

    private static final String CONTINUED = " (continued)";

    private final PdfCanvas canvas;
    private final List<COSStream> pages = new ArrayList<>();
    private int y = FrontPage.BODY_TOP - GAP;
    private String groupHeading = "";

    PageFlow(PdfCanvas canvas) {
        this.canvas = canvas;
    }

    void addTable(DocumentTable table) throws IOException {
        groupHeading = "";
        y += GAP;
        // A title is not left at the foot of a page without its first rows.
        if (lacksRoom(TITLE_HEIGHT
                + (table.note().isEmpty() ? 0 : 2 * LINE_HEIGHT)
                + 4 * ROW_HEIGHT
                + LINE_HEIGHT
                + PADDING)) {
            endPage();
        }
        drawTitle(table.title());
        if (!table.note().isEmpty()) {
            addNote(table.note());
            y += PADDING;
        }
        drawHeadings(table);
        Iterator<Row> rows = table.rows().iterator();
        Row row = rows.next();
        while (rows.hasNext()) {
            Row next = rows.next();
            // Keep a group's heading with its first rows, and a total with the row above it.
            addRow(
                    table,
                    row,
                    row.kind() == Kind.GROUP ? 2 * ROW_HEIGHT + LINE_HEIGHT + PADDING : isSum(next) ? ROW_HEIGHT : 0);
            row = next;
        }
        addRow(table, row, 0);
        y += PADDING;
    }

    void addNote(String text) throws IOException {
        for (String line : canvas.wrap(text, TextStyle.NOTE, PdfCanvas.WIDTH)) {
            if (lacksRoom(LINE_HEIGHT)) {
                endPage();
            }
            canvas.drawText(line, TextStyle.NOTE, PdfCanvas.LEFT, y, false);
            y += LINE_HEIGHT;
        }
    }

    /** Ends the last page, and returns the contents of all the pages. */
    List<COSStream> finish() throws IOException {
        endPage();
        return pages;
    }

    private void addRow(DocumentTable table, Row row, int roomAfter) throws IOException {
        TextStyle style = row.kind() == Kind.ITEM
                ? TextStyle.BODY
                : row.kind() == Kind.SUBTOTAL ? new TextStyle(true, 8, Ink.GRAY) : TextStyle.STRONG;
        List<DocumentTable.Column> columns =
                row.kind() == Kind.GROUP ? List.of(DocumentTable.Column.text("", 100)) : table.columns();
        groupHeading = row.kind() == Kind.GROUP || row.kind() == Kind.TOTAL ? "" : groupHeading;
        List<List<String>> cells = new ArrayList<>();
        int lines = 1;
        for (int i = 0; i < columns.size(); i++) {
            // A number is never wrapped. If it is too wide, it is drawn smaller.
            cells.add(
                    columns.get(i).numeric()
                            ? List.of(row.cells().get(i))
                            : canvas.wrap(row.cells().get(i), style, widthOf(columns.get(i)) - 2 * PADDING));
            lines = Math.max(lines, cells.get(i).size());
        }
        if (lacksRoom(Math.min(lines * LINE_HEIGHT, MAX_UNBROKEN_ROW_HEIGHT) + PADDING + roomAfter)) {
            continueOnNextPage(table);
        }
        if (row.kind() == Kind.GROUP) {
            y += PADDING;
        } else if (row.kind() == Kind.TOTAL) {
            canvas.drawRule(PdfCanvas.LEFT, PdfCanvas.RIGHT, y, Ink.NAVY);
        }
        for (int line = 0; line < lines; line++) {
            if (lacksRoom(ROW_HEIGHT)) {
                continueOnNextPage(table);
            }
            drawCells(columns, cells, line, style);
            y += LINE_HEIGHT;
        }
        y += PADDING;
        if (row.kind() == Kind.ITEM) {
            canvas.drawRule(PdfCanvas.LEFT, PdfCanvas.RIGHT, y, Ink.FAINT);
        } else if (row.kind() == Kind.GROUP) {
            groupHeading = row.cells().get(0);
        }
    }

    private void drawCells(List<DocumentTable.Column> columns, List<List<String>> cells, int line, TextStyle style) {
        int x = PdfCanvas.LEFT;
        for (int i = 0; i < columns.size(); i++) {
            int width = widthOf(columns.get(i));
            String text = line < cells.get(i).size() ? cells.get(i).get(line) : "";
            if (!columns.get(i).numeric()) {
                canvas.drawText(text, style, x + PADDING, y + 2, false);
            } else if (!text.isEmpty()) {
                canvas.drawInBox(List.of(text), style, new Box(x, y + 2, width - PADDING, LINE_HEIGHT), true);
            }
            x += width;
        }
    }

    private void continueOnNextPage(DocumentTable table) throws IOException {
        endPage();
        drawTitle(table.title() + CONTINUED);
        drawHeadings(table);
        if (!groupHeading.isEmpty()) {
            canvas.drawInBox(
                    List.of(groupHeading + CONTINUED),
                    TextStyle.STRONG,
                    new Box(PdfCanvas.LEFT + PADDING, y + 2, PdfCanvas.WIDTH - PADDING, LINE_HEIGHT),
                    false);
            y += ROW_HEIGHT;
        }
    }

    private void drawTitle(String title) {
        canvas.drawText(title, new TextStyle(true, 11, Ink.NAVY), PdfCanvas.LEFT, y, false);
        y += TITLE_HEIGHT;
    }

    private void drawHeadings(DocumentTable table) {
        canvas.fill(new Box(PdfCanvas.LEFT, y, PdfCanvas.WIDTH, ROW_HEIGHT), Ink.PALE);
        drawCells(
                table.columns(),
                table.columns().stream()
                        .map(column -> List.of(column.heading()))
                        .toList(),
                0,
                new TextStyle(true, 8, Ink.NAVY));
        y += ROW_HEIGHT;
    }

    private void endPage() throws IOException {
        pages.add(canvas.takeContents());
        y = TOP;
    }

    private boolean lacksRoom(int height) {
        return y + height > (pages.isEmpty() ? FIRST_PAGE_BOTTOM : BOTTOM);
    }

    private static boolean isSum(Row row) {
        return row.kind() == Kind.SUBTOTAL || row.kind() == Kind.TOTAL;
    }

    private static int widthOf(DocumentTable.Column column) {
        return (column.widthPercent() * PdfCanvas.WIDTH + 50) / 100;
    }
}
