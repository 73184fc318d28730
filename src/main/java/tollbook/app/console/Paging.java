package tollbook.app.console;

import java.util.List;
import tollbook.common.Labels;

/** One page of a list. Pages are numbered from 1, and a number below 1 is taken as 1, and a page past the end is empty. */
record Paging(int number, int size) {
    private static final int DEFAULT_SIZE = 50;
    private static final int MAX_NUMBER = 1_000_000;

    Paging {
        number = Math.max(1, Math.min(number, MAX_NUMBER));
    }

    static Paging of(int number) {
        return new Paging(number, DEFAULT_SIZE);
    }

    int offset() {
        return (number - 1) * size;
    }

    <T> List<T> slice(List<T> all) {
        return all.subList(Math.min(offset(), all.size()), Math.min(offset() + size, all.size()));
    }

    /** Returns the links, with a label such as "51 to 60 of 60". */
    HtmlTable.Pager pagerForTotal(long total, Link link) {
        String label = total <= size || offset() >= total
                ? ""
                : Labels.withCommas(offset() + 1L) + " to " + Labels.withCommas(Math.min(total, (long) offset() + size))
                        + " of " + Labels.withCommas(total);
        return pager(label, total > (long) offset() + size, link);
    }

    /** Returns the links for a list whose length is not known. */
    HtmlTable.Pager pager(String label, boolean hasMore, Link link) {
        return new HtmlTable.Pager(
                label,
                "Previous",
                number > 1 ? link.with("page", number - 1).toString() : "",
                hasMore ? link.with("page", number + 1).toString() : "");
    }
}
