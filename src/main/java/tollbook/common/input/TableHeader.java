package tollbook.common.input;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The header row of a delimited file.
 *
 * @param cells the column names as they are written
 * @param names the column names in lower case, with spaces and hyphens as underscores
 * @param line the header's line number, from 1; a title may stand above the header
 * @param endIndex the index in the text just after the header's line
 */
public record TableHeader(char delimiter, List<String> cells, List<String> names, int line, int endIndex) {
    private static final String DELIMITERS = ",;\t|";
    private static final int MAX_TITLE_LINES = 20;
    private static final int MAX_LINE_CHARS = 64 * 1024;

    /** Finds the line, among the first 20, that names the most wanted columns. Returns null if no line names any. */
    public static @Nullable TableHeader find(String text, Collection<String> wanted) {
        return find(text, searchFor(wanted, UnaryOperator.identity()));
    }

    static TableHeader of(char delimiter, List<String> cells, int line, int endIndex) {
        return new TableHeader(
                delimiter, cells, cells.stream().map(TableHeader::normalize).toList(), line, endIndex);
    }

    /** The search for the line that names the most wanted columns, once it has been respelt. */
    static TableSheet.HeaderSearch searchFor(Collection<String> wanted, UnaryOperator<TableHeader> respell) {
        return new TableSheet.HeaderSearch(
                MAX_TITLE_LINES,
                header -> (int) wanted.stream()
                        .filter(respell.apply(header).names::contains)
                        .count(),
                wanted.size());
    }

    /** Like {@link #find}, but ignores underscores in known names, so that "RateCenter" is read as rate_center. */
    public static @Nullable TableHeader findLoosely(String text, List<String> required, List<String> optional) {
        TableHeader header = find(text, searchFor(required, line -> line.spelledAs(required, optional)));
        return header == null ? null : header.spelledAs(required, optional);
    }

    /** This header, with the known spelling of each name that differs from one only in underscores. */
    TableHeader spelledAs(List<String> required, List<String> optional) {
        Map<String, String> known = new HashMap<>();
        Stream.concat(required.stream(), optional.stream()).forEach(name -> known.put(name.replace("_", ""), name));
        List<String> spelled = names.stream()
                .map(name -> known.getOrDefault(name.replace("_", ""), name))
                .toList();
        return new TableHeader(delimiter, cells, spelled, line, endIndex);
    }

    static @Nullable TableHeader find(String text, TableSheet.HeaderSearch search) {
        TableHeader best = null;
        int bestScore = 0;
        for (int line = 1, start = 0; line <= search.maxLines() && start < text.length(); line++) {
            int end = endOfLine(text, start);
            for (int i = 0; i < DELIMITERS.length() && end - start <= MAX_LINE_CHARS; i++) {
                char delimiter = DELIMITERS.charAt(i);
                TableHeader header = of(delimiter, split(text.substring(start, end), delimiter), line, end);
                int score = search.score().applyAsInt(header);
                if (score > bestScore) {
                    best = header;
                    bestScore = score;
                }
                if (score >= search.fullScore()) {
                    return best;
                }
            }
            start = end;
        }
        return best;
    }

    /** The faults that stop the file from being read: a column is missing, appears twice, or looks misspelt. */
    public List<String> problems(List<String> required, List<String> optional) {
        List<String> others = new ArrayList<>(names);
        others.removeAll(required);
        others.removeAll(optional);
        // Note columns are allowed. Without this, "notes" would be taken for a misspelling of "codes".
        others.removeIf(name -> name.startsWith("note"));
        List<String> problems = new ArrayList<>();
        for (String column : Stream.concat(required.stream(), optional.stream()).toList()) {
            // A misspelt optional column would silently be read as blank.
            String misspelt = names.contains(column) ? null : misspelling(column, others);
            if (misspelt != null) {
                problems.add("column " + SpellingHints.quote(misspelt) + " looks like '" + column
                        + "'; correct it, or add a '" + column + "' column");
            } else if (!names.contains(column) && required.contains(column)) {
                problems.add("the header has no '" + column + "' column; add it");
            } else if (names.indexOf(column) != names.lastIndexOf(column)) {
                problems.add("the header has two '" + column + "' columns; remove one");
            }
        }
        return problems;
    }

    private static @Nullable String misspelling(String column, List<String> others) {
        return column.length() < 4 ? null : SpellingHints.nearest(column, others);
    }

    private static int endOfLine(String text, int start) {
        for (int i = start; i < text.length(); i++) {
            if (text.charAt(i) == '\n' || text.charAt(i) == '\r') {
                return text.startsWith("\r\n", i) ? i + 2 : i + 1;
            }
        }
        return text.length();
    }

    /**
     * Splits one line into cells and removes their quotes. A tab divides cells even inside quotes, so a stray quote
     * does no harm in a tab-separated file.
     */
    public static List<String> split(String line, char delimiter) {
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if (c == '"') {
                quoted = !quoted;
            } else if (c == delimiter && (!quoted || c == '\t')) {
                cells.add(CellText.clean(cell.toString()));
                cell.setLength(0);
            } else {
                cell.append(c);
            }
        }
        cells.add(CellText.clean(cell.toString()));
        return cells;
    }

    private static String normalize(String name) {
        return name.strip().toLowerCase(Locale.ROOT).replace(' ', '_').replace('\n', '_').replace('-', '_');
    }
}
