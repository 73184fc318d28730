package tollbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.app.cli.Main;
import tollbook.testing.Site;
import tollbook.testing.Table;

/**
 * Follows docs/tutorial.md word for word in one bash session, and checks the outputs and amounts that the page shows.
 *
 * <p>A block that follows "Save this as `PATH`:" is saved as that file. In a {@code console} block, a line that starts
 * with {@code $} is a command, and the lines below the command are its output, in which {@code ...} stands for any text.
 */
class TutorialIT {
    private static final String PAGE = Site.read(Path.of("docs/tutorial.md"));
    private static final Pattern BLOCK = Pattern.compile("(?s)(?:Save this as `([^`]+)`:\\s+)?```(\\w*)\n(.*?)```");
    private static final long TIMEOUT_MINUTES = 5;

    /** A row of the table that works out the invoice by hand: the invoice code first, and the dollars last. */
    private static final Pattern WORKED_ROW = Pattern.compile("(?m)^\\| `([^`]+)` \\|.*\\| (\\d+\\.\\d\\d) \\|$");

    @TempDir
    private static Path home;

    private static List<Step> steps = List.of();

    /** One thing that the reader does, as a bash command, and the output that the page shows for it. */
    private record Step(String command, List<String> shownLines) {}

    @BeforeAll
    static void followTheTutorial() throws IOException, InterruptedException {
        steps = BLOCK.matcher(PAGE)
                .results()
                .flatMap(block -> stepsOf(block).stream())
                .toList();
        StringBuilder script = new StringBuilder();
        for (int i = 0; i < steps.size(); i++) {
            script.append("{ %s\n} >\"$HOME/%s\" 2>&1\n".formatted(steps.get(i).command(), outputName(i)));
        }

        int status = runInCheckout(script.toString());

        // Bash stops at the first command that fails, so the last output is that command's.
        int last = steps.size() - 1;
        while (last > 0 && !Files.exists(home.resolve(outputName(last)))) {
            last--;
        }
        assertThat(status)
                .as("exit status of `%s`, which printed: %s", steps.get(last).command(), printedBy(last))
                .isZero();
    }

    @Test
    void eachCommandPrintsWhatThePageShowsAndNoOtherWarning() {
        assertThat(steps).anyMatch(step -> !step.shownLines().isEmpty());
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            List<String> printed = printedBy(i);

            // Other lines may come between the lines shown, because a slow machine also prints its progress.
            List<String> unread = printed;
            for (String shown : step.shownLines()) {
                unread = unread.stream().dropWhile(line -> !fits(shown, line)).toList();
                assertThat(unread)
                        .as(
                                "`%s` should print \"%s\", but printed:%n%s",
                                step.command(), shown, String.join("\n", printed))
                        .isNotEmpty();
                unread = unread.subList(1, unread.size());
            }
            assertThat(printed.stream().filter(line -> line.startsWith("Warning")))
                    .as("warnings of `%s`", step.command())
                    .isSubsetOf(step.shownLines());
        }
    }

    @Test
    void theInvoiceHasTheAmountsThatThePageWorksOutByHand() {
        Path invoices = home.resolve("tollbook-tutorial/data/invoices");
        Table lines = Table.of(Site.read(invoices.resolve("2026-11.csv")));
        Map<String, BigDecimal> workedByCode = WORKED_ROW
                .matcher(PAGE)
                .results()
                .collect(Collectors.toMap(row -> row.group(1), row -> new BigDecimal(row.group(2))));
        BigDecimal total = workedByCode.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add);

        assertThat(workedByCode).containsOnlyKeys(lines.show("code"));
        workedByCode.forEach((code, dollars) ->
                assertThat(lines.where("code", code).sum("amount")).as(code).isEqualTo(dollars));
        assertThat(PAGE).contains("| Total | | | " + total + " |", "to Valley Dental, for $" + total + ".");
        assertThat(Site.read(invoices.resolve("2026-11/2026-11_A-100.html")))
                .contains("Main Street Offices", "Valley Dental", "$" + total)
                .doesNotContain("DRAFT");
    }

    private static List<Step> stepsOf(MatchResult block) {
        String path = block.group(1);
        String text = block.group(3);
        if (path != null) {
            return List.of(new Step("cat >%s <<'END_OF_FILE'\n%sEND_OF_FILE".formatted(path, text), List.of()));
        }
        assertThat(block.group(2))
                .as("the kind of a block that is not a file to save: %s", text)
                .isEqualTo("console");
        List<Step> commands = new ArrayList<>();
        for (String line : text.lines().toList()) {
            if (line.startsWith("$ ")) {
                commands.add(new Step(line.substring(2), new ArrayList<>()));
            } else if (!line.equals("...")) {
                commands.get(commands.size() - 1).shownLines().add(line);
            }
        }
        return commands;
    }

    /** Runs the script in a stand-in for a checkout, whose {@code tollbook} starts the classes under test. */
    private static int runInCheckout(String script) throws IOException, InterruptedException {
        Path launcher = Site.write(home.resolve("checkout/tollbook"), """
                #!/usr/bin/env bash
                exec "$JAVA_HOME/bin/java" -XX:TieredStopAtLevel=1 %s "$@"
                """.formatted(Main.class.getName()));
        Files.setPosixFilePermissions(launcher, PosixFilePermissions.fromString("rwx------"));
        ProcessBuilder builder = new ProcessBuilder("bash", "-ec", script)
                .directory(home.resolve("checkout").toFile());
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(":"))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(":"));
        builder.environment().keySet().removeIf(name -> name.startsWith("TOLLBOOK_"));
        builder.environment()
                .putAll(Map.of(
                        "HOME", home.toString(), "JAVA_HOME", System.getProperty("java.home"), "CLASSPATH", classPath));
        Process bash = builder.start();
        try {
            assertThat(bash.waitFor(TIMEOUT_MINUTES, TimeUnit.MINUTES))
                    .as("the tutorial ended in time")
                    .isTrue();
            return bash.exitValue();
        } finally {
            bash.descendants().forEach(ProcessHandle::destroyForcibly);
            bash.destroyForcibly();
        }
    }

    private static boolean fits(String shown, String printed) {
        return printed.matches(
                Arrays.stream(shown.split("\\.\\.\\.", -1)).map(Pattern::quote).collect(Collectors.joining(".*")));
    }

    private static List<String> printedBy(int step) {
        return Site.read(home.resolve(outputName(step))).lines().toList();
    }

    private static String outputName(int step) {
        return "output-" + step + ".txt";
    }
}
