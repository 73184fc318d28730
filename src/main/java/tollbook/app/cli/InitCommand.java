package tollbook.app.cli;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tollbook.common.Bytes;
import tollbook.common.DurableFiles;
import tollbook.common.UsageException;
import tollbook.config.numbering.NumberingTableReader;

/** {@code tollbook init}: copies the starter configuration and the sample call records out of the program's jar. */
@Command(
        name = "init",
        description = "Write a starter configuration and sample call records into a folder.",
        footer = {
            "",
            "Examples:",
            "  tollbook init site && cd site && tollbook run sample-cdrs",
            "  tollbook init --empty site"
        })
final class InitCommand extends Subcommand {
    private static final String STARTER_FOLDER = "starter";

    private static final String EMPTY_SETTINGS = """
        # Every setting is optional. docs/configuration.md describes them all.

        # Sets the month of access records, and the zone of times that a switch writes with no offset.
        time_zone: America/New_York

        # 'tollbook preview FILE' proposes the entry for a switch's files.
        # sources:
        #   - {name: switch, files: inbox/*}

        # nightly:
        #   inboxes: [inbox]
        #   archive: archive
        """;

    @Parameters(
            paramLabel = "DIR",
            arity = "0..1",
            description = "The folder. It is made if need be. Default: this one.")
    private Path folder = Path.of(".");

    @Option(
            names = "--empty",
            description = "Write no sample: only the settings, the area codes and the headings of the main tables.")
    private boolean empty;

    @Override
    public Integer call() throws IOException, URISyntaxException {
        Path jarOrFolder = Path.of(InitCommand.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        // Tests run from a folder of classes.
        if (Files.isDirectory(jarOrFolder)) {
            copy(jarOrFolder.resolve(STARTER_FOLDER));
        } else {
            try (FileSystem jar = FileSystems.newFileSystem(jarOrFolder)) {
                copy(jar.getPath(STARTER_FOLDER));
            }
        }
        terminal()
                .print(
                        empty
                                ? "Wrote config into " + folder
                                        + ". Add a tariff to config/tariffs and your lines to config/lines.csv. Then, in that folder: tollbook check\n"
                                : "Wrote config and sample-cdrs into " + folder
                                        + ". In that folder, try: tollbook run sample-cdrs\n");
        return ExitCode.DONE;
    }

    private void copy(Path starter) throws IOException {
        if (empty) {
            writeEmpty(starter.resolve("config"), requireNew("config"));
            return;
        }
        DurableFiles.list(starter)
                .forEach(entry -> requireNew(entry.getFileName().toString()));
        try (Stream<Path> files = Files.walk(starter)) {
            files.filter(Files::isRegularFile)
                    .forEach(file -> DurableFiles.copy(
                            file, folder.resolve(starter.relativize(file).toString())));
        }
    }

    private Path requireNew(String name) {
        Path target = folder.resolve(name);
        if (Files.exists(target)) {
            throw new UsageException(target + " exists already. Name another folder; nothing is replaced.");
        }
        return target;
    }

    private static void writeEmpty(Path sample, Path config) throws IOException {
        DurableFiles.createFolder(config.resolve("tariffs"));
        DurableFiles.copy(sample.resolve("tariff.schema.json"), config.resolve("tariff.schema.json"));
        DurableFiles.writeDurably(config.resolve("tollbook.yml"), Bytes.utf8(EMPTY_SETTINGS));
        for (String table : List.of("accounts.csv", "lines.csv", "rate-centers.csv", NumberingTableReader.FILE)) {
            List<String> rows = Files.readAllLines(sample.resolve(table));
            // The row of a whole area code has no rate center, and is true of any carrier.
            Stream<String> areaCodes =
                    rows.stream().filter(row -> table.equals(NumberingTableReader.FILE) && row.matches("\\d{3},,.*"));
            DurableFiles.writeDurably(
                    config.resolve(table),
                    Bytes.utf8(Stream.concat(Stream.of(rows.get(0)), areaCodes)
                            .collect(Collectors.joining("\n", "", "\n"))));
        }
    }
}
