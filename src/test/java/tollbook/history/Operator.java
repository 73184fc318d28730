package tollbook.history;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tollbook.common.DurableFiles;
import tollbook.common.TempFolder;
import tollbook.testing.Site;

/** Runs the real commands on one installation, and keeps a script of what was done to it. */
final class Operator {
    final Site site;
    private final List<String> script = new ArrayList<>();
    private final Map<String, String> written = new HashMap<>();

    Operator(Path root) {
        site = new Site(root).onH2();
        TempFolder.deleteRecursively(site.config);
    }

    List<String> script() {
        return script;
    }

    /** Writes the files that have changed. The script shows the rows that went and came, once there is a file. */
    void configure(Map<String, String> files) {
        files.forEach((name, text) -> {
            String before = written.put(name, text);
            if (!text.equals(before)) {
                site.configure(name, text);
            }
            if (before != null) {
                noteRows("config/" + name + "  - ", before, text);
                noteRows("config/" + name + "  + ", text, before);
            }
        });
    }

    private void noteRows(String prefix, String text, String except) {
        List<String> rows = new ArrayList<>(text.lines().toList());
        except.lines().forEach(rows::remove);
        rows.forEach(row -> script.add(prefix + row));
    }

    Path put(String name, String text) {
        script.add("write inbox/" + name + (text.endsWith("\n") ? "" : ", with no line end"));
        text.lines().skip(1).forEach(row -> script.add("    " + row));
        return Site.write(site.inbox.resolve(name), text);
    }

    void note(String text) {
        script.add(text);
    }

    /** Runs a command that must succeed. */
    Site.Result run(Object... arguments) {
        return require(0, attempt(arguments), arguments);
    }

    /** Runs a command that only reads, and leaves it out of the script. */
    Site.Result query(Object... arguments) {
        return require(0, site.tollbook(arguments), arguments);
    }

    /** Runs a command that must be refused with these words, and change nothing. */
    void runRefused(String words, Object... arguments) {
        Site.Result result = runOrRefuse(arguments);
        Difference.check(
                result.status() == 2 && result.err().contains(words),
                "a command was not refused as it should be",
                result.err());
    }

    /** Runs a command that may succeed, or be refused and change nothing. */
    Site.Result runOrRefuse(Object... arguments) {
        String before = state();
        Site.Result result = attempt(arguments);
        if (result.status() != 2) {
            return require(0, result, arguments);
        }
        String after = state();
        Difference.check(after.equals(before), "a refusal changed something", before + "\nbecame\n" + after);
        return result;
    }

    /** A period's lines. The published file saves a command, but a restored folder may not have it. */
    String linesOf(YearMonth period) {
        return Files.exists(published(period))
                ? Site.read(published(period))
                : query("export", "lines", "--period", period).out();
    }

    Path published(YearMonth period) {
        return site.data.resolve("invoices/" + period + ".csv");
    }

    private Site.Result attempt(Object... arguments) {
        Site.Result result = site.tollbook(arguments);
        script.add(("tollbook " + String.join(" ", Site.strings(arguments))).replace(site.root + "/", "")
                + (result.status() == 0 ? "" : "    # status " + result.status()));
        return result;
    }

    private static Site.Result require(int status, Site.Result result, Object... arguments) {
        Difference.check(
                result.status() == status,
                arguments[0] + " ended with status " + result.status(),
                result.err() + result.out());
        return result;
    }

    private String state() {
        StringBuilder state = new StringBuilder(query("export", "calls").out());
        state.append(query("audit", "log").out());
        DurableFiles.list(site.data.resolve("invoices")).stream()
                .sorted()
                .forEach(file -> state.append(Site.read(file)));
        return state.toString();
    }
}
