package tollbook.cli;

import java.util.List;
import picocli.CommandLine.Command;
import tollbook.batch.Request;
import tollbook.intake.Input;
import tollbook.store.Order;

@Command(
        name = "rate",
        description = {
            "Rate files, or every file below a folder.",
            "A file that was rated before is passed over, and no input is ever changed.",
            "After a failure or a kill, the same command carries on."
        },
        footer = {"", "Examples:", "  tollbook rate sample-cdrs", "  tollbook rate east-1117.csv --zone UTC"})
final class RateCommand extends FilesCommand {
    @Override
    Request requestFor(List<Input> inputs) {
        return new Request(Order.of(Order.Kind.RATE, null), inputs);
    }
}
