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

/** {@code tollbook init}: copies the starter configuration and the sample call records out of the program's jar. */
@Command(
        name = "init",
        description = "Write a starter configuration and sample call records into a folder.",
        footer = {"", "Example:", "  tollbook init site && cd site && tollbook run sample-cdrs"})
final class InitCommand extends Subcommand {
    private static final String STARTER_FOLDER = "starter";

    @Parameters(paramLabel = "DIR", description = "The folder. It is made if need be.")
    private Path folder = Path.of("");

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
                .print("Wrote config and sample-cdrs into " + folder
                        + ". In that folder, try: tollbook run sample-cdrs\n");
        return ExitCode.DONE;
    }

    private void copy(Path starter) throws IOException {
        for (Path entry : DurableFiles.list(starter)) {
            Path target = folder.resolve(entry.getFileName().toString());
            if (Files.exists(target)) {
                throw new UsageException(target + " exists already. Name another folder; nothing is replaced.");
            }
        }
        try (Stream<Path> files = Files.walk(starter)) {
            files.filter(Files::isRegularFile)
                    .forEach(file -> DurableFiles.copy(
                            file, folder.resolve(starter.relativize(file).toString())));
        }
    }
}
