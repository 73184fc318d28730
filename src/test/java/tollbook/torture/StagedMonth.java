package tollbook.torture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tollbook.common.Bytes;
import tollbook.common.TempFolder;
import tollbook.testing.Archives;
import tollbook.testing.Site;
import tollbook.testing.Traffic;

/** A month of work in stages, with the site as it stands before each and what a clean run of each leaves. */
final class StagedMonth {
    private final Path folder;
    private final Path inbox;
    private final List<Stage> stages = new ArrayList<>();
    private int trials;

    /** One command, the site before it, and what must be seen after it. */
    record Stage(String name, Object[] command, Site before, List<String> expected) {}

    StagedMonth(Path folder, long seed, int records, int chunkRecords) {
        this.folder = folder;
        inbox = folder.resolve("inbox");
        List<String> calls = Traffic.records(seed, records);
        Site.write(inbox.resolve("a.csv"), Site.CDR_HEADER + String.join("", calls.subList(0, records / 2)));
        Site.write(
                inbox.resolve("b.csv.gz"),
                Archives.gzip(Bytes.utf8(Site.CDR_HEADER + String.join("", calls.subList(records / 2, records)))));
        Site site = Traffic.site(folder.resolve("clean")).onH2();
        String lines = Site.read(site.config.resolve("lines.csv"));
        site.configure(
                "lines.csv",
                lines.lines().filter(line -> !line.contains("res-community")).collect(Collectors.joining("\n")));
        add("rate", site, "rate", inbox, "--chunk-size", chunkRecords, "--threads", 2);
        add("close", site, "bill", "--period", "2026-11", "--close");
        add("recycle", site.configure("lines.csv", lines), "suspense", "recycle", "--threads", 2);
        add(
                "rerate",
                site.edit("tariffs/hardy.yml", "first_minute: 0.043", "first_minute: 0.053"),
                "rerate",
                "--period",
                "2026-11",
                "--threads",
                2);
        add("close with adjustments", site, "bill", "--period", "2026-12", "--close");
        assertThat(stages.stream().map(Stage::expected))
                .as("each stage changes something")
                .doesNotHaveDuplicates();
    }

    List<Stage> stages() {
        return stages;
    }

    Path inbox() {
        return inbox;
    }

    /** Disrupts a copy of the site, then runs the stage's command again. The result must equal that of a clean run. */
    void survive(Stage stage, String what, Disruption disruption) throws Exception {
        Site site = siteBefore(stage);
        disruption.run(site);
        Site.Result again = site.tollbook(stage.command);
        assertThat(again.status())
                .as("%s, after %s: %s", stage.name, what, again.err())
                .isZero();
        assertThat(observe(site).equals(stage.expected))
                .as("%s, after %s, leaves what a clean run does", stage.name, what)
                .isTrue();
        TempFolder.deleteRecursively(site.root);
    }

    /** A failure that a test causes, such as a kill or a full disk. */
    interface Disruption {
        void run(Site site) throws Exception;
    }

    Site siteBefore(Stage stage) {
        return copy(stage.before, "trial-" + trials++);
    }

    /** Returns every record's outcome and the lines of both months, and checks that they reconcile. */
    static List<String> observe(Site site) {
        List<String> seen = new ArrayList<>(site.tollbook("export", "calls")
                .expect(0)
                .out()
                .lines()
                .sorted()
                .toList());
        for (String period : List.of("2026-11", "2026-12")) {
            Site.Result bill = site.tollbook("bill", "--period", period);
            assertThat(bill.status() == 0 || bill.err().contains("is closed"))
                    .as(bill.err())
                    .isTrue();
            seen.add(bill.status() + site.exportLines(period));
        }
        site.tollbook("reconcile").expect(0);
        return seen;
    }

    private void add(String name, Site site, Object... command) {
        Site before = copy(site, "before-" + stages.size());
        site.tollbook(command).expect(0);
        stages.add(new Stage(name, command, before, observe(copy(site, "after-" + stages.size()))));
    }

    private Site copy(Site site, String name) {
        Site copy = new Site(folder.resolve(name)).onH2();
        try (Stream<Path> files = Files.walk(site.root)) {
            files.filter(Files::isRegularFile)
                    .forEach(file -> Site.write(copy.root.resolve(site.root.relativize(file)), Site.readBytes(file)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return copy;
    }
}
