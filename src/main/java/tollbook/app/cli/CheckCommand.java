package tollbook.app.cli;

import picocli.CommandLine.Command;
import tollbook.app.console.ConsoleSettings;
import tollbook.common.Labels;
import tollbook.config.Configuration;
import tollbook.operations.document.InvoiceSettings;
import tollbook.rating.CompiledConfiguration;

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
        // Only its faults: a site that sends no invoices need not hear that it has no address.
        InvoiceSettings.load(configuration.folder(), configuration.tariffs().keySet());
        terminal()
                .print("The configuration in " + root().configFolder() + " has no faults.\n"
                        + new TextTable("ll")
                                .row(
                                        "tariffs",
                                        String.join(
                                                ", ", configuration.tariffs().keySet()))
                                .row(
                                        "rate centers",
                                        Labels.withCommas(configuration
                                                .rateCenters()
                                                .all()
                                                .size()))
                                .row(
                                        "accounts",
                                        Labels.withCommas(
                                                configuration.accounts().size()))
                                .row(
                                        "lines",
                                        Labels.withCommas(
                                                configuration.lines().all().size()))
                                .row(
                                        "carriers",
                                        Labels.withCommas(configuration
                                                .access()
                                                .carriers()
                                                .size()))
                                .row(
                                        "trunks",
                                        Labels.withCommas(
                                                configuration.access().trunks().size()))
                                .row("digest", configuration.digest())
                                .render("  "));
        return ExitCode.DONE;
    }
}
