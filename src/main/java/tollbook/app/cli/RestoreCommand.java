package tollbook.app.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import tollbook.config.Settings;
import tollbook.operations.backup.Restore;
import tollbook.store.Store;

/** {@code tollbook restore}: creates a data folder from a backup. */
@Command(
        name = "restore",
        description = {
            "Make a new data folder from a backup. It replaces nothing.",
            "The configuration is restored too, if its folder does not exist."
        },
        footer = {"", "Example:", "  tollbook restore tollbook-2026-12-01.zip --data restored --config restored-config"
        })
final class RestoreCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A file that 'tollbook backup' wrote.")
    private Path file = Path.of("");

    @Override
    public Integer call() {
        boolean withConfig = Restore.from(
                file, root().dataFolder(), root().configFolder(), folder -> root().database(Settings.load(folder)));
        try (Store store = root().openStoreExclusively()) {
            Restore.finish(store, file, root().auditUser());
        }
        terminal()
                .print("Restored " + root().dataFolder().root()
                        + (withConfig ? " and " + root().configFolder() : ", and left the configuration as it is")
                        + ". To prove it: tollbook reconcile\n");
        return ExitCode.DONE;
    }
}
