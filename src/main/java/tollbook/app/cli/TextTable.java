package tollbook.app.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import tollbook.common.money.Money;

/** Lays out rows in aligned columns for people to read. */
final class TextTable {
    private final String alignments;
    private final List<String[]> rows = new ArrayList<>();

    /** {@code alignments} has a letter for each column: {@code l} to align it left, or {@code r} to align it right. */
    TextTable(String alignments) {
        this.alignments = alignments;
    }

    TextTable row(String... cells) {
        // Control characters become blanks, so that text from a switch cannot move the cursor or change colours.
        rows.add(Arrays.stream(cells)
                .map(cell -> cell.replaceAll("\\p{Cc}", " "))
                .toArray(String[]::new));
        return this;
    }

    String render(String indent) {
        int[] widths = new int[alignments.length()];
        for (String[] row : rows) {
            Arrays.setAll(widths, i -> Math.max(widths[i], row[i].length()));
        }
        StringBuilder text = new StringBuilder();
        for (String[] row : rows) {
            StringBuilder line = new StringBuilder(indent);
            for (int i = 0; i < widths.length; i++) {
                String padding = " ".repeat(widths[i] - row[i].length());
                line.append(alignments.charAt(i) == 'r' ? padding + row[i] : row[i] + padding)
                        .append("  ");
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }

    /** Formats a change in an amount, such as "+1.50", "-0.25" or "0.00". */
    static String signedDollars(long cents) {
        return (cents > 0 ? "+" : "") + Money.formatCents(cents);
    }

    /** Formats a duration, such as "0.4 s", "12 s" or "3 min 5 s". */
    static String formatDuration(long millis) {
        if (millis >= 60_000) {
            return millis / 60_000 + " min " + millis / 1000 % 60 + " s";
        }
        return millis / 1000 + (millis < 10_000 && millis % 1000 != 0 ? "." + millis / 100 % 10 : "") + " s";
    }
}
