package tollbook.app.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import tollbook.common.Labels;
import tollbook.common.UsageException;
import tollbook.operations.backup.Backup;
import tollbook.store.Store;

/** {@code tollbook backup}: holds the data folder's lock while {@link Backup} writes the zip file. */
@Command(
        name = "backup",
        description = {
            "Write the database, the stored calls, the invoice lines and the configuration to one zip file.",
            "No job can run meanwhile."
        },
        footer = {"", "Example:", "  tollbook backup /backups/tollbook-2026-12-01.zip"})
final class BackupCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "The file to write. It must not exist.")
    private Path file = Path.of("");

    @Override
    public Integer call() {
        if (Files.exists(file)) {
            throw new UsageException(file + " exists already. Name a new file, such as "
                    + (Files.isDirectory(file) ? file.resolve("tollbook.zip") : "one with today's date") + ".");
        }
        try (Store store = root().openStoreExclusively()) {
            int files = Backup.write(store, root().configFolder(), file);
            if (!Files.isDirectory(root().configFolder())) {
                terminal()
                        .warn("There is no configuration folder at " + root().configFolder()
                                + ", so the backup holds no tariffs or tables. Name one with --config DIR.");
            }
            terminal()
                    .print("Backed up the database and " + Labels.count(files, "file") + " to " + file
                            + "\nTo restore it: tollbook restore " + file + " --data NEW-FOLDER\n");
        }
        return ExitCode.DONE;
    }
}
