package tollbook.history;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import tollbook.common.TempFolder;
import tollbook.testing.Table;

/** Bills the facts in a new data folder: one file with each call once, and the months closed in order. */
final class CleanRun {
    private final Operator operator;
    private final NavigableMap<YearMonth, String> bills = new TreeMap<>();
    private String facts = "";

    CleanRun(Path root) {
        operator = new Operator(root);
    }

    /** Bills every month up to the last. It carries on from its earlier work if the facts are the same. */
    Billed through(YearMonth last, Map<String, String> configuration, String calls) {
        if (!facts.equals(configuration + calls)) {
            facts = configuration + calls;
            bills.clear();
            TempFolder.deleteRecursively(operator.site.data);
            operator.configure(configuration);
            if (!calls.isEmpty()) {
                operator.run("rate", operator.put("all.csv", Call.HEADER + calls));
            }
        }
        for (YearMonth month = Choices.FIRST_MONTH; !month.isAfter(last); month = month.plusMonths(1)) {
            if (!bills.containsKey(month)) {
                operator.run("bill", "--period", month, "--close");
                String lines = operator.linesOf(month);
                Difference.check(
                        Table.of(lines).where("code", "adjustment.*").rows().isEmpty(),
                        "a clean run has an adjustment",
                        lines);
                bills.put(month, lines);
            }
        }
        return Billed.of(bills.headMap(last, true).values());
    }
}
