package tollbook.app.cli;

import picocli.CommandLine.Option;

/** A command that reads and reports. */
abstract class ReportCommand extends Subcommand {
    @Option(names = "--json", description = "Write the report as JSON.")
    private boolean json;

    final void show(ReportView view) {
        terminal().show(view, json);
    }
}
