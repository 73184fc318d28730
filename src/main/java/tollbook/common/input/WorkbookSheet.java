package tollbook.common.input;

import java.util.ArrayList;
import java.util.stream.IntStream;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;
import java.util.TreeMap;

import java.io.IOException;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;

/** One sheet of a workbook, read row by row. A row's number serves as its line. */
final class WorkbookSheet implements TableSheet, TableRows {
    private final Iterator<Row> rows;
    private final WorkbookCells cells;
    /** The rows that were read to find the header, and have not been passed yet. */
    private final NavigableMap<Integer, List<String>> head = new TreeMap<>();

    private int lastLineRead;
    private int line;
    private int width;

    WorkbookSheet(Sheet sheet, WorkbookCells cells) throws IOException {
        this.cells = cells;
        try {
            rows = sheet.openStream().iterator();
        } catch (IOException | RuntimeException e) {
            throw Workbook.damaged(e);
        }
        readAhead();
    }

    @Override
    public boolean isBlank() {
        return head.isEmpty();
    }

    @Override
    public @Nullable TableHeader findHeader(HeaderSearch search) throws IOException {
        boolean hasMore = true;
        while (hasMore && lastLineRead < search.maxLines()) {
            hasMore = readAhead();
        }
        TableHeader best = null;
        int bestScore = 0;
        for (Map.Entry<Integer, List<String>> row : head.headMap(search.maxLines(), true).entrySet()) {
            TableHeader header = TableHeader.of(',', row.getValue(), row.getKey(), 0);
            int score = search.score().applyAsInt(header);
            if (score > bestScore && bestScore < search.fullScore()) {
                best = header;
                bestScore = score;
            }
        }
        return best;
    }

    @Override
    public List<List<String>> linesAbove(TableHeader header) {
        return IntStream.range(1, header.line())
                .mapToObj(above -> head.getOrDefault(above, List.of()))
                .toList();
    }

    @Override
    public TableRows rowsBelow(TableHeader header) {
        head.headMap(header.line(), true).clear();
        width = header.names().size();
        return this;
    }

    @Override
    public @Nullable List<String> next() throws IOException {
        if (head.isEmpty()) {
            readAhead();
        }
        Map.Entry<Integer, List<String>> row = head.pollFirstEntry();
        line = row == null ? line : row.getKey();
        return row == null ? null : row.getValue();
    }

    @Override
    public int line() {
        return line;
    }

    @Override
    public @Nullable String shapeFaultOf(List<String> row) {
        return TableRows.usedCells(row) > width
                ? "a cell stands to the right of the last column; give its column a name, such as 'note'"
                : null;
    }

    /** Reads up to the next row that is not blank. Returns false if there is none. */
    private boolean readAhead() throws IOException {
        try {
            while (rows.hasNext()) {
                Row row = rows.next();
                // A row need not say its number.
                lastLineRead = Math.max(lastLineRead + 1, row.getRowNum());
                List<String> texts = new ArrayList<>(row.getCellCount());
                row.forEach(cell -> texts.add(CellText.clean(cells.textOf(cell))));
                if (TableRows.usedCells(texts) > 0) {
                    head.put(lastLineRead, texts);
                    return true;
                }
            }
            return false;
        } catch (RuntimeException e) {
            throw Workbook.damaged(e);
        }
    }
}
