package tollbook.app.console;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import tollbook.common.Labels;

/** A table on a page. One template fragment draws every table, so cell text is escaped in one place. */
final class HtmlTable {
    private final String alignments;
    private final List<TableCell> headings;
    private final List<List<TableCell>> rows = new ArrayList<>();
    private String emptyText = "There is nothing here yet.";
    private Pager pager = new Pager("", "", "", "");

    /** One cell. Its {@code href} and {@code cssClass} are empty if it has no link or no style. */
    record TableCell(String text, String href, String cssClass, boolean alignRight) {}

    /** The links under a table to its other pages. An empty href means that there is no such page. */
    record Pager(String label, String backLabel, String backHref, String nextHref) {}

    /** {@code alignments} has a letter for each column: {@code l} to align it left, or {@code r} to align it right. */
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

    /** Adds a row. A cell is a {@link TableCell}, a {@code Long} to be shown with commas, or anything else as text. */
    HtmlTable row(Object... cells) {
        rows.add(toCells(cells));
        return this;
    }

    HtmlTable whenEmpty(String text) {
        emptyText = text;
        return this;
    }

    HtmlTable paged(Pager pager) {
        this.pager = pager;
        return this;
    }

    public List<TableCell> headings() {
        return headings;
    }

    public List<List<TableCell>> rows() {
        return rows;
    }

    public String emptyText() {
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
                    return new TableCell(cell.text, cell.href, cell.cssClass, alignments.charAt(i) == 'r');
                })
                .toList();
    }
}
