package tollbook.document;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.pdfbox.cos.COSStream;
import tollbook.document.Canvas.Box;
import tollbook.document.DocumentTable.Kind;
import tollbook.document.DocumentTable.Row;
import tollbook.document.Style.Ink;

/** Sets tables and notes down a PDF's pages, and repeats a table's headings on each. For one thread. */
final class PageFlow {
    static final int FIRST_BOTTOM = FrontPage.STUB_TOP - 24;
    static final int BOTTOM = 740;

    private static final int TOP = 44;
    private static final int PADDING = 4;
    private static final int LINE = Style.BODY.leading();
    private static final int ROW = LINE + PADDING;
    private static final int TITLE = 16;
    private static final int GAP = 12;
    /** A row taller than this may be broken between pages. */
    private static final int TALLEST_UNBROKEN = 20 * LINE;

    private static final String CONTINUED = " (continued)";

    private final Canvas canvas;
    private final List<COSStream> pages = new ArrayList<>();
    private int y = FrontPage.BODY_TOP - GAP;
    private String group = "";

    PageFlow(Canvas canvas) {
        this.canvas = canvas;
    }

    void add(DocumentTable table) throws IOException {
        group = "";
        y += GAP;
        // A title is not left at the foot of a page without its first rows.
        if (lacksRoom(TITLE + (table.note().isEmpty() ? 0 : 2 * LINE) + 4 * ROW + LINE + PADDING)) {
            turnPage();
        }
        title(table.title());
        if (!table.note().isEmpty()) {
            note(table.note());
            y += PADDING;
        }
        headings(table);
        Iterator<Row> rows = table.rows().iterator();
        Row row = rows.next();
        while (rows.hasNext()) {
            Row next = rows.next();
            // Nor is a group's heading; and a sum does not start a page alone.
            add(table, row, row.kind() == Kind.GROUP ? 2 * ROW + LINE + PADDING : isSum(next) ? ROW : 0);
            row = next;
        }
        add(table, row, 0);
        y += PADDING;
    }

    void note(String text) throws IOException {
        for (String line : canvas.wrap(text, Style.NOTE, Canvas.WIDTH)) {
            if (lacksRoom(LINE)) {
                turnPage();
            }
            canvas.line(line, Style.NOTE, Canvas.LEFT, y, false);
            y += LINE;
        }
    }

    /** The contents of every page. */
    List<COSStream> finish() throws IOException {
        turnPage();
        return pages;
    }

    private void add(DocumentTable table, Row row, int roomAfter) throws IOException {
        Style style = row.kind() == Kind.ITEM
                ? Style.BODY
                : row.kind() == Kind.SUBTOTAL ? new Style(true, 8, Ink.GRAY) : Style.STRONG;
        List<DocumentTable.Column> columns =
                row.kind() == Kind.GROUP ? List.of(DocumentTable.Column.text("", 100)) : table.columns();
        group = row.kind() == Kind.GROUP || row.kind() == Kind.TOTAL ? "" : group;
        List<List<String>> cells = new ArrayList<>();
        int lines = 1;
        for (int i = 0; i < columns.size(); i++) {
            // A figure is never broken: it is set smaller.
            cells.add(
                    columns.get(i).numeric()
                            ? List.of(row.cells().get(i))
                            : canvas.wrap(row.cells().get(i), style, widthOf(columns.get(i)) - 2 * PADDING));
            lines = Math.max(lines, cells.get(i).size());
        }
        if (lacksRoom(Math.min(lines * LINE, TALLEST_UNBROKEN) + PADDING + roomAfter)) {
            carryOver(table);
        }
        if (row.kind() == Kind.GROUP) {
            y += PADDING;
        } else if (row.kind() == Kind.TOTAL) {
            canvas.rule(Canvas.LEFT, Canvas.RIGHT, y, Ink.NAVY);
        }
        for (int line = 0; line < lines; line++) {
            if (lacksRoom(ROW)) {
                carryOver(table);
            }
            cells(columns, cells, line, style);
            y += LINE;
        }
        y += PADDING;
        if (row.kind() == Kind.ITEM) {
            canvas.rule(Canvas.LEFT, Canvas.RIGHT, y, Ink.FAINT);
        } else if (row.kind() == Kind.GROUP) {
            group = row.cells().get(0);
        }
    }

    private void cells(List<DocumentTable.Column> columns, List<List<String>> cells, int line, Style style) {
        int x = Canvas.LEFT;
        for (int i = 0; i < columns.size(); i++) {
            int width = widthOf(columns.get(i));
            String text = line < cells.get(i).size() ? cells.get(i).get(line) : "";
            if (!columns.get(i).numeric()) {
                canvas.line(text, style, x + PADDING, y + 2, false);
            } else if (!text.isEmpty()) {
                canvas.fit(List.of(text), style, new Box(x, y + 2, width - PADDING, LINE), true);
            }
            x += width;
        }
    }

    private void carryOver(DocumentTable table) throws IOException {
        turnPage();
        title(table.title() + CONTINUED);
        headings(table);
        if (!group.isEmpty()) {
            canvas.fit(
                    List.of(group + CONTINUED),
                    Style.STRONG,
                    new Box(Canvas.LEFT + PADDING, y + 2, Canvas.WIDTH - PADDING, LINE),
                    false);
            y += ROW;
        }
    }

    private void title(String title) {
        canvas.line(title, new Style(true, 11, Ink.NAVY), Canvas.LEFT, y, false);
        y += TITLE;
    }

    private void headings(DocumentTable table) {
        canvas.fill(new Box(Canvas.LEFT, y, Canvas.WIDTH, ROW), Ink.PALE);
        cells(
                table.columns(),
                table.columns().stream()
                        .map(column -> List.of(column.heading()))
                        .toList(),
                0,
                new Style(true, 8, Ink.NAVY));
        y += ROW;
    }

    private void turnPage() throws IOException {
        pages.add(canvas.take());
        y = TOP;
    }

    private boolean lacksRoom(int height) {
        return y + height > (pages.isEmpty() ? FIRST_BOTTOM : BOTTOM);
    }

    private static boolean isSum(Row row) {
        return row.kind() == Kind.SUBTOTAL || row.kind() == Kind.TOTAL;
    }

    private static int widthOf(DocumentTable.Column column) {
        return (column.width() * Canvas.WIDTH + 50) / 100;
    }
}
