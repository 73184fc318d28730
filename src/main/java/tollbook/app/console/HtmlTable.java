package tollbook.app.console;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import tollbook.common.Labels;

/** A table on a page. One template draws them all, so their text is escaped in one place. */
final class HtmlTable {
    private final String alignments;
    private final List<TableCell> headings;
    private final List<List<TableCell>> rows = new ArrayList<>();
    private String emptyText = "There is nothing here yet.";
    private Pager pager = new Pager("", "", "", "");

    /** A cell. Its link and its CSS classes may be "". */
    record TableCell(String text, String href, String look, boolean right) {}

    /** The way to other pages. A link that there is not is "". */
    record Pager(String label, String backLabel, String back, String next) {}

    /** Takes a letter for each column: {@code l} for left, {@code r} for right. */
    HtmlTable(String alignments, String... headings) {
        this.alignments = alignments;
        this.headings = toCells((Object[]) headings);
    }

    static TableCell link(String text, Object href) {
        return new TableCell(text, href.toString(), "", false);
    }

    static TableCell badge(String text, StatusTone tone) {
        return new TableCell(text, "", "badge " + tone, false);
    }

    static TableCell noWrap(String text) {
        return new TableCell(text, "", "unbroken", false);
    }

    static TableCell strong(String text) {
        return new TableCell(text, "", "strong", false);
    }

    /** Takes boxes, counts and text. */
    HtmlTable row(Object... cells) {
        rows.add(toCells(cells));
        return this;
    }

    HtmlTable whenEmpty(String words) {
        emptyText = words;
        return this;
    }

    HtmlTable paged(Pager links) {
        pager = links;
        return this;
    }

    public List<TableCell> headings() {
        return headings;
    }

    public List<List<TableCell>> rows() {
        return rows;
    }

    public String emptyWords() {
        return emptyText;
    }

    public Pager pager() {
        return pager;
    }

    private List<TableCell> toCells(Object... cells) {
        return IntStream.range(0, cells.length)
                .mapToObj(i -> {
                    TableCell cell = cells[i] instanceof TableCell given
                            ? given
                            : link(cells[i] instanceof Long count ? Labels.withCommas(count) : cells[i].toString(), "");
                    return new TableCell(cell.text, cell.href, cell.look, alignments.charAt(i) == 'r');
                })
                .toList();
    }
}
