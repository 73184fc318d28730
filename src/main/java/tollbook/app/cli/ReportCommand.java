package tollbook.app.cli;

import picocli.CommandLine.Option;

/** The base of the commands that change nothing and print a {@link ReportView}, as text or as JSON. */
abstract class ReportCommand extends Subcommand {
    @Option(names = "--json", description = "Write the report as JSON.")
    private boolean json;

    final void show(ReportView view) {
        terminal().show(view, json);
    }

    final boolean wantsJson() {
        return json;
    }
}
