package tollbook.console;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import tollbook.support.Labels;

/** A table on a page. One template draws them all, so their text is escaped in one place. */
final class Grid {
    private final String alignments;
    private final List<Box> headings;
    private final List<List<Box>> rows = new ArrayList<>();
    private String empty = "There is nothing here yet.";
    private Pager pager = new Pager("", "", "", "");

    /** A cell. Its link and its CSS classes may be "". */
    record Box(String text, String href, String look, boolean right) {}

    /** The way to other pages. A link that there is not is "". */
    record Pager(String label, String backLabel, String back, String next) {}

    /** Takes a letter for each column: {@code l} for left, {@code r} for right. */
    Grid(String alignments, String... headings) {
        this.alignments = alignments;
        this.headings = boxes((Object[]) headings);
    }

    static Box link(String text, Object href) {
        return new Box(text, href.toString(), "", false);
    }

    static Box badge(String text, Tone tone) {
        return new Box(text, "", "badge " + tone, false);
    }

    static Box unbroken(String text) {
        return new Box(text, "", "unbroken", false);
    }

    static Box strong(String text) {
        return new Box(text, "", "strong", false);
    }

    /** Takes boxes, counts and text. */
    Grid row(Object... cells) {
        rows.add(boxes(cells));
        return this;
    }

    Grid whenEmpty(String words) {
        empty = words;
        return this;
    }

    Grid paged(Pager links) {
        pager = links;
        return this;
    }

    public List<Box> headings() {
        return headings;
    }

    public List<List<Box>> rows() {
        return rows;
    }

    public String emptyWords() {
        return empty;
    }

    public Pager pager() {
        return pager;
    }

    private List<Box> boxes(Object... cells) {
        return IntStream.range(0, cells.length)
                .mapToObj(i -> {
                    Box box = cells[i] instanceof Box given
                            ? given
                            : link(cells[i] instanceof Long count ? Labels.grouped(count) : cells[i].toString(), "");
                    return new Box(box.text, box.href, box.look, alignments.charAt(i) == 'r');
                })
                .toList();
    }
}
