package tollbook.app.cli;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import tollbook.common.DurableFiles;
import tollbook.common.UsageException;

@Command(
        name = "init",
        description = "Write a starter configuration and sample call records into a folder.",
        footer = {"", "Example:", "  tollbook init site && cd site && tollbook run sample-cdrs"})
final class InitCommand extends Subcommand {
    private static final String STARTER = "starter";

    @Parameters(paramLabel = "DIR", description = "The folder. It is made if need be.")
    private Path folder = Path.of("");

    @Override
    public Integer call() throws IOException, URISyntaxException {
        Path program = Path.of(InitCommand.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        if (Files.isDirectory(program)) {
            copy(program.resolve(STARTER));
        } else {
            try (FileSystem jar = FileSystems.newFileSystem(program)) {
                copy(jar.getPath(STARTER));
            }
        }
        terminal()
                .print("Wrote config and sample-cdrs into " + folder
                        + ". In that folder, try: tollbook run sample-cdrs\n");
        return ExitCode.DONE;
    }

    private void copy(Path starter) throws IOException {
        for (Path part : DurableFiles.list(starter)) {
            Path there = folder.resolve(part.getFileName().toString());
            if (Files.exists(there)) {
                throw new UsageException(there + " exists already. Name another folder; nothing is replaced.");
            }
        }
        try (Stream<Path> files = Files.walk(starter)) {
            files.filter(Files::isRegularFile)
                    .forEach(file -> DurableFiles.copy(
                            file, folder.resolve(starter.relativize(file).toString())));
        }
    }
}
