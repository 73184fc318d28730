package tollbook.app.cli;

import picocli.CommandLine.Command;
import tollbook.app.console.ConsoleSettings;
import tollbook.common.Labels;
import tollbook.config.Configuration;
import tollbook.operations.document.InvoiceSettings;
import tollbook.rating.CompiledConfiguration;

/** {@code tollbook check}: loads every configuration file, so that its faults are found before a job meets them. */
@Command(
        name = "check",
        description = "Check the configuration, and list every fault with its file and line.",
        footer = {"", "Examples:", "  tollbook check", "  tollbook check --config proposed"})
final class CheckCommand extends Subcommand {
    @Override
    public Integer call() {
        Configuration configuration =
                CompiledConfiguration.load(root().configFolder()).configuration();
        configuration.warnings().forEach(terminal()::warn);
        ConsoleSettings.load(configuration.folder());
        // The invoice settings' warnings are left out: a site that sends no invoices needs no address.
        InvoiceSettings.load(configuration.folder(), configuration.tariffs().keySet());
        terminal()
                .print("The configuration in " + root().configFolder() + " has no faults.\n" + describe(configuration));
        return ExitCode.DONE;
    }

    private static String describe(Configuration configuration) {
        TextTable table = new TextTable("ll");
        table.row("tariffs", String.join(", ", configuration.tariffs().keySet()));
        addCount(table, "rate centers", configuration.rateCenters().all().size());
        addCount(table, "accounts", configuration.accounts().size());
        addCount(table, "lines", configuration.lines().all().size());
        addCount(table, "carriers", configuration.access().carriers().size());
        addCount(table, "trunks", configuration.access().trunks().size());
        return table.row("digest", configuration.digest()).render("  ");
    }

    private static void addCount(TextTable table, String name, int count) {
        table.row(name, Labels.withCommas(count));
    }
}
