package tollbook.cli;

import picocli.CommandLine.Option;
import tollbook.support.Json;

/** A command that reads and reports. */
abstract class ReportCommand extends Subcommand {
    @Option(names = "--json", description = "Write the report as JSON.")
    private boolean json;

    final void show(View view) {
        terminal().print(json ? Json.of(view.data()) + "\n" : view.text());
    }
}
