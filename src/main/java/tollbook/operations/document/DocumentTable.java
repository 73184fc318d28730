package tollbook.operations.document;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * One table of a document, such as its summary or its call detail.
 *
 * @param note a sentence to print under the title, or ""
 * @param rows may be read lazily from disk, so do not collect them in memory
 */
record DocumentTable(String title, String note, List<Column> columns, Iterable<Row> rows) {

    /** A column, whose width is a percentage of the page's. A numeric column is aligned to the right. */
    record Column(String heading, int widthPercent, boolean numeric) {
        static Column text(String heading, int width) {
            return new Column(heading, width, false);
        }

        static Column number(String heading, int width) {
            return new Column(heading, width, true);
        }
    }

    /** What a row is for. */
    enum Kind {
        /** A single cell that is the heading for the rows below it. */
        GROUP,
        ITEM,
        SUBTOTAL,
        TOTAL
    }

    /** A row has a cell for each column, except that a group's heading has only one. */
    record Row(Kind kind, List<String> cells) {
        static Row group(String heading) {
            return new Row(Kind.GROUP, List.of(heading));
        }

        static Row item(String... cells) {
            return new Row(Kind.ITEM, List.of(cells));
        }

        /** A label in the first column and an amount in the last. */
        static Row sum(Kind kind, String label, String amount, List<Column> columns) {
            List<String> cells = new ArrayList<>(Collections.nCopies(columns.size(), ""));
            cells.set(0, label);
            cells.set(cells.size() - 1, amount);
            return new Row(kind, cells);
        }
    }
}
