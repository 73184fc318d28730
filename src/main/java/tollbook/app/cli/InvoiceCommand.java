package tollbook.app.cli;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import tollbook.common.time.Days;
import tollbook.operations.document.DocumentFormat;
import tollbook.operations.monthend.InvoiceRequest;

/** {@code tollbook invoice}: runs the job that writes a month's invoices as PDF and HTML. */
@Command(
        name = "invoice",
        description = {
            "Write each account's invoice or access statement as PDF and HTML.",
            "An open period gives drafts. After a failure or a kill, the same command carries on."
        },
        footer = {
            "",
            "Examples:",
            "  tollbook invoice --period 2026-11",
            "  tollbook invoice --period 2026-11 --account H-1001 --calls --format pdf"
        })
final class InvoiceCommand extends JobCommand {
    @Option(names = "--period", paramLabel = "YYYY-MM", required = true, description = "The period.")
    private YearMonth period = YearMonth.of(Days.FIRST_YEAR, 1);

    @Option(names = "--account", paramLabel = "ID", description = "Only this account.")
    private String account = "";

    @Option(names = "--calls", description = "Add the call detail.")
    private boolean calls;

    @Option(names = "--format", paramLabel = "pdf|html", description = "Only this kind of file. Default: both.")
    private @Nullable DocumentFormat format;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where to write them. Default: invoices/PERIOD in the data folder.")
    private @Nullable Path out;

    @Override
    Work prepare() {
        root().requireStore();
        InvoiceRequest request = new InvoiceRequest(
                period,
                account,
                calls,
                format == null ? Set.of(DocumentFormat.values()) : Set.of(format),
                out == null ? root().dataFolder().documents(period) : out);
        return runner -> runner.run(request.toJobRequest());
    }
}
