package tollbook.cli;

import java.time.YearMonth;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import tollbook.batch.Report;
import tollbook.batch.Request;
import tollbook.batch.Runner;
import tollbook.store.Order;

@Command(
        name = "bill",
        description = {"Draft a period's invoice lines from the calls rated so far.", "A draft replaces the last draft."
        },
        footer = {"", "Example:", "  tollbook bill --period 2026-11"})
final class BillCommand extends JobCommand {
    @Option(names = "--period", paramLabel = "YYYY-MM", required = true, description = "The period to bill.")
    private @Nullable YearMonth period;

    @Override
    Function<Runner, Report> prepare() {
        return runner -> runner.run(Request.of(Order.of(Order.Kind.BILL, period)));
    }
}
