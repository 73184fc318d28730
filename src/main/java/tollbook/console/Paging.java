package tollbook.console;

import java.util.List;
import tollbook.support.Labels;

/** One numbered page of a list, from 1. */
record Paging(int number, int size) {
    private static final int USUAL_SIZE = 50;
    private static final int LAST_NUMBER = 1_000_000;

    Paging {
        number = Math.max(1, Math.min(number, LAST_NUMBER));
    }

    static Paging of(int number) {
        return new Paging(number, USUAL_SIZE);
    }

    int skipped() {
        return (number - 1) * size;
    }

    <T> List<T> cut(List<T> all) {
        return all.subList(Math.min(skipped(), all.size()), Math.min(skipped() + size, all.size()));
    }

    Grid.Pager among(long total, Link link) {
        String label = total <= size || skipped() >= total
                ? ""
                : Labels.grouped(skipped() + 1L) + " to " + Labels.grouped(Math.min(total, (long) skipped() + size))
                        + " of " + Labels.grouped(total);
        return pager(label, total > (long) skipped() + size, link);
    }

    /** For a list whose length is not known. */
    Grid.Pager pager(String label, boolean hasMore, Link link) {
        return new Grid.Pager(
                label,
                "Previous",
                number > 1 ? link.with("page", number - 1).toString() : "",
                hasMore ? link.with("page", number + 1).toString() : "");
    }
}
