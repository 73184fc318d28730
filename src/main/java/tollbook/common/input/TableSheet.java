package tollbook.common.input;

import java.util.List;
import org.jspecify.annotations.Nullable;

import java.io.IOException;
import java.io.Reader;
import java.util.function.ToIntFunction;

/** A grid of cells that may hold a table: a delimited text, or one sheet of a workbook. */
interface TableSheet {
    /**
     * How a table's header is told from the title above it.
     *
     * @param score how well a line would do as the header; 0 for not at all
     * @param fullScore a score that ends the search
     */
    record HeaderSearch(int maxLines, ToIntFunction<TableHeader> score, int fullScore) {}

    boolean isBlank();

    /** The first line with the best score, or null if none scores. */
    @Nullable
    TableHeader findHeader(HeaderSearch search) throws IOException;

    /** The cells of each line above the header. */
    List<List<String>> linesAbove(TableHeader header);

    TableRows rowsBelow(TableHeader header);

    /** A delimited text, of which {@code head} has been read to find the header in. */
    record Text(String head, Reader rest) implements TableSheet {
        private static final int HEAD_CHARACTERS = 256 * 1024;

        static Text of(Reader text) throws IOException {
            return new Text(DecodingReader.readUpTo(text, HEAD_CHARACTERS), text);
        }

        @Override
        public boolean isBlank() {
            return head.isBlank() && head.length() < HEAD_CHARACTERS;
        }

        @Override
        public @Nullable TableHeader findHeader(HeaderSearch search) {
            return TableHeader.find(head, search);
        }

        @Override
        public List<List<String>> linesAbove(TableHeader header) {
            return head.lines()
                    .limit(header.line() - 1L)
                    .map(line -> TableHeader.split(line, header.delimiter()))
                    .toList();
        }

        @Override
        public TableRows rowsBelow(TableHeader header) {
            return new CsvRows(header, head, rest);
        }
    }
}
