package tollbook.common.input;

import java.util.List;
import org.jspecify.annotations.Nullable;

import java.io.IOException;

/** A cursor over the rows below a table's header. */
interface TableRows {
    /** Moves to the next row that is not blank and returns its cells, or null at the end. */
    @Nullable
    List<String> next() throws IOException;

    /** The line on which the current row starts. */
    int line();

    /** The fault that keeps some cells from being one row of the table, or null if they are well formed. */
    @Nullable
    String shapeFaultOf(List<String> cells);

    /** The number of cells up to the last that is not blank. */
    static int usedCells(List<String> cells) {
        int used = cells.size();
        while (used > 0 && CellText.clean(cells.get(used - 1)).isEmpty()) {
            used--;
        }
        return used;
    }
}
