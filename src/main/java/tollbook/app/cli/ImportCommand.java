package tollbook.app.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tollbook.common.Labels;
import tollbook.common.UsageException;
import tollbook.common.input.DateText;
import tollbook.common.input.SpellingHints;
import tollbook.config.importing.ImportOptions;
import tollbook.config.importing.ImportedFile;
import tollbook.config.importing.NanpRegions;
import tollbook.config.importing.NumberingImport;

/** {@code tollbook import}: builds the numbering tables. {@link NumberingImport} does the work. */
@Command(
        name = "import",
        description = "Build configuration tables from the industry's files.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = ImportCommand.NumberingCommand.class,
        footer = {"", "Example:", "  tollbook import numbering npa_report.csv LERG6.DAT LERG8.DAT --dry-run"})
final class ImportCommand {
    @Command(
            name = "numbering",
            description = "Merge NANPA and LERG files into numbering.csv and rate-centers.csv. No row is removed,"
                    + " rate centers keep their names, and each table that is replaced is kept as NAME.N.bak.",
            footer = {
                "",
                "Examples:",
                "  tollbook import numbering npa_report.csv utilized.txt --dry-run",
                "  tollbook import numbering LERG6.DAT LERG8.DAT --state WV,KY \\",
                "      --zone KY=America/New_York",
                "",
                "The exit status is 3 if bad rows were left out."
            })
    static final class NumberingCommand extends Subcommand {
        private static final int MAX_LISTED = 10;

        @Parameters(
                paramLabel = "FILE",
                arity = "1..*",
                description =
                        "NANPA's area code report or utilized central office codes, LERG 6 or LERG 8, in any mix.")
        private List<Path> files = new ArrayList<>();

        @Option(
                names = "--state",
                paramLabel = "STATE",
                split = ",",
                description = "Take prefixes and rate centers of these states only. All area codes are taken.")
        private List<String> states = new ArrayList<>();

        @Option(
                names = "--zone",
                paramLabel = "[STATE=]ZONE",
                split = ",",
                description = "The time zone of new rate centers in a state, or in every state that has several.")
        private List<String> zones = new ArrayList<>();

        @Option(
                names = "--as-of",
                paramLabel = "DATE",
                description = "Apply the changes that the files announce up to this day. Default: none.")
        private @Nullable String asOf;

        @Option(
                names = "--out",
                paramLabel = "DIR",
                description = "Write the merged tables here, and leave the configuration as it is.")
        private @Nullable Path out;

        @Option(names = "--dry-run", description = "Say what would change, and write nothing.")
        private boolean dryRun;

        @Option(names = "--list-all", description = "List every change and bad row, not the first ten of each kind.")
        private boolean listAll;

        @Override
        public Integer call() {
            Path config = root().configFolder();
            if (!Files.isDirectory(config) && out == null) {
                throw new UsageException("There is no configuration folder at " + config
                        + ". Name one with --config DIR, or start new tables with --out DIR.");
            }
            NumberingImport result = new NumberingImport(config, files, parseOptions());
            if (!Files.isDirectory(config)) {
                terminal().warn("There is no configuration folder at " + config + ", so the tables start empty.");
            }
            // The tables are written before the report is printed. Otherwise a pipe that closes early, as with head,
            // would end the command with nothing written.
            List<String> written = new ArrayList<>();
            try {
                if (!dryRun) {
                    result.write(out == null ? config : out, written::add);
                }
            } catch (RuntimeException e) {
                written.forEach(terminal()::inform);
                throw e;
            }
            List<ImportedFile> faulty = result.sources().stream()
                    .filter(file -> !file.faults().isEmpty())
                    .toList();
            faulty.forEach(file -> terminal()
                    .warn("Bad rows of " + file.path() + " were left out"
                            + formatList(file.faults()).stripTrailing()));
            String ifNothingWritten =
                    dryRun ? "This was a dry run. Nothing was written." : "The tables are up to date.";
            terminal()
                    .print(describe(result) + (written.isEmpty() ? ifNothingWritten : String.join("\n", written))
                            + "\n");
            return faulty.isEmpty() ? ExitCode.DONE : ExitCode.NEEDS_ATTENTION;
        }

        private String describe(NumberingImport result) {
            StringBuilder text = new StringBuilder();
            for (ImportedFile file : result.sources()) {
                TextTable rows = new TextTable("rl");
                file.counts().forEach((outcome, count) -> rows.row(Labels.withCommas(count), outcome.label));
                text.append(file.path() + ": " + file.kind().label + "; lacks " + file.kind().lacks + "\n")
                        .append(rows.render("  "));
            }
            result.changes()
                    .notes()
                    .forEach((topic, items) ->
                            text.append('\n').append(topic.heading).append(formatList(items)));
            TextTable counts = new TextTable("lrrr").row("", "added", "changed", "kept");
            result.tables()
                    .forEach(table -> counts.row(
                            table.name,
                            Labels.withCommas(table.counts.added()),
                            Labels.withCommas(table.counts.changed()),
                            Labels.withCommas(table.counts.kept())));
            return text + "\n" + counts.render("");
        }

        /** Formats a count and then an item on each line, to follow a heading. */
        private String formatList(Collection<String> items) {
            int shown = listAll ? items.size() : Math.min(items.size(), MAX_LISTED);
            return " (" + Labels.withCommas(items.size()) + "):\n"
                    + items.stream()
                            .limit(shown)
                            .map(line -> "  " + line + "\n")
                            .collect(Collectors.joining())
                    + (shown < items.size() ? "  and more, which --list-all shows\n" : "");
        }

        private ImportOptions parseOptions() {
            LocalDate day = asOf == null ? null : DateText.parse(asOf);
            if (asOf != null && day == null) {
                throw new UsageException(
                        "--as-of " + SpellingHints.quote(asOf) + " is not a date, such as 2026-11-30.");
            }
            Map<String, ZoneId> zoneByState = new HashMap<>();
            for (String zone : zones) {
                int equalsSign = zone.indexOf('=');
                try {
                    zoneByState.put(
                            equalsSign < 0
                                    ? ImportOptions.MULTI_ZONE_STATES
                                    : parseState(zone.substring(0, equalsSign)),
                            ZoneId.of(zone.substring(equalsSign + 1)));
                } catch (DateTimeException e) {
                    throw new UsageException("--zone " + SpellingHints.quote(zone)
                            + " names no time zone. Write it as KY=America/New_York.");
                }
            }
            return new ImportOptions(
                    states.stream().map(NumberingCommand::parseState).collect(Collectors.toSet()), zoneByState, day);
        }

        private static String parseState(String text) {
            String code = NanpRegions.stateCode(text.strip());
            if (code == null) {
                throw new UsageException(SpellingHints.quote(text) + " is not a US state or territory, such as WV.");
            }
            return code;
        }
    }
}
