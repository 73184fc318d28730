package tollbook.operations.document;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A section of a document.
 *
 * @param note a sentence to stand under the title, or ""
 * @param rows may be read from disk as they are asked for, and so are never gathered
 */
record DocumentTable(String title, String note, List<Column> columns, Iterable<Row> rows) {

    /** Takes its width as a percentage of the page's. */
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
        /** One cell, which heads the rows up to the next such. */
        GROUP,
        ITEM,
        SUBTOTAL,
        TOTAL
    }

    /** A cell for each column, unless it heads a group. */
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
