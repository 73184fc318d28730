package tollbook.app.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import tollbook.cdr.call.CallService;
import tollbook.cdr.call.Direction;
import tollbook.common.UsageException;
import tollbook.operations.explain.CallRecord;
import tollbook.operations.explain.QuoteRequest;
import tollbook.rating.CompiledConfiguration;

/** {@code tollbook quote}: prices the call that its options describe, as a {@link QuoteRequest}. */
@Command(
        name = "quote",
        sortOptions = false,
        description = "Show how a call that was never made would be priced. Nothing is stored.",
        footer = {
            "",
            "Examples:",
            "  tollbook quote --from 3045300101 --to 3043590150 --at 2026-11-17T20:58:30 \\",
            "    --duration 200",
            "  tollbook quote --from 2125550100 --to 3046430100 --at 2026-11-17T10:00 \\",
            "    --duration 600 --direction terminating --cic 0901 --trunk 2001"
        })
final class QuoteCommand extends ExplanationCommand {
    @Option(names = "--from", paramLabel = "NUMBER", required = true, description = "The calling number.")
    private String from = "";

    @Option(names = "--to", paramLabel = "NUMBER", required = true, description = "The called number.")
    private String to = "";

    @Option(
            names = "--at",
            paramLabel = "TIME",
            required = true,
            description = "The answer time; with no offset, in time_zone.")
    private String at = "";

    @Option(names = "--duration", paramLabel = "SECONDS", required = true, description = "The answered seconds.")
    private String duration = "";

    @Option(names = "--service", paramLabel = "NAME", description = "Such as card, collect or three-way.")
    private CallService service = CallService.DIRECT;

    @Option(names = "--billed", paramLabel = "NUMBER", description = "The number that pays, if not the caller.")
    private String billed = "";

    @Option(names = "--lrn", paramLabel = "NUMBER", description = "The called number's location routing number.")
    private String lrn = "";

    @Option(names = "--supplier", paramLabel = "NAME", description = "Who carries the call, to show its cost.")
    private String supplier = "";

    @Option(names = "--payphone", description = "The call is from a payphone.")
    boolean payphone;

    @Option(names = "--direction", paramLabel = "WAY", description = "For access: originating or terminating.")
    private Direction direction = Direction.NONE;

    @Option(names = "--cic", paramLabel = "CODE", description = "For access: the carrier's code.")
    private String cic = "";

    @Option(names = "--trunk", paramLabel = "NAME", description = "For access: the trunk.")
    private String trunk = "";

    @Override
    public Integer call() {
        CompiledConfiguration compiled = CompiledConfiguration.load(root().configFolder());
        long answerMillis = QuoteRequest.parseAnswerMillis(
                        at, compiled.configuration().settings().timeZone())
                .orElseThrow(() -> new UsageException("--at must be a date and time, such as 2026-11-17T20:58:30."));
        long durationMillis = QuoteRequest.parseDurationMillis(duration)
                .orElseThrow(() -> new UsageException(
                        "--duration must be seconds from 0 to 604800, with at most three decimals."));
        CallRecord record = new QuoteRequest(
                        answerMillis, durationMillis, from, to, billed, lrn, service, payphone, accessRoute())
                .toRecord()
                .carriedBy(supplier.strip());
        terminal()
                .print(render(
                        explainer(compiled, root()::storedCalls).explain(record).explanation()));
        return ExitCode.DONE;
    }

    /** Returns null for a retail call. */
    private QuoteRequest.@Nullable AccessRoute accessRoute() {
        if (direction == Direction.NONE && !QuoteRequest.AccessRoute.isCic(cic) && trunk.isEmpty()) {
            return null;
        }
        return QuoteRequest.AccessRoute.parse(direction, cic, trunk)
                .orElseThrow(() ->
                        new UsageException("Access needs --direction, --trunk and a --cic of up to four digits."));
    }
}
