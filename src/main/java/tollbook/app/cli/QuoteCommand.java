package tollbook.app.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import tollbook.cdr.call.CallAttributes;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.CallService;
import tollbook.cdr.call.Direction;
import tollbook.cdr.parse.UserInputParser;
import tollbook.common.UsageException;
import tollbook.common.input.DateText;
import tollbook.common.phone.PhoneNumber;
import tollbook.common.time.ZoneClock;
import tollbook.operations.explain.CallRecord;
import tollbook.rating.CompiledConfiguration;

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
        CompiledConfiguration rules = CompiledConfiguration.load(root().configFolder());
        long answerMillis = UserInputParser.epochMillis(
                DateText.toIsoDateTime(at),
                ZoneClock.of(rules.configuration().settings().timeZone()));
        long durationMillis = UserInputParser.durationMillis(duration);
        require(answerMillis != CallBlock.UNREADABLE, "--at must be a date and time, such as 2026-11-17T20:58:30.");
        require(
                durationMillis != CallBlock.UNREADABLE,
                "--duration must be seconds from 0 to 604800, with at most three decimals.");
        boolean access = direction != Direction.NONE;
        require(
                access == cic.matches("\\d{1,4}") && access != trunk.isEmpty(),
                "Access needs --direction, --trunk and a --cic of up to four digits.");
        long traits = CallAttributes.ofService(service)
                | (payphone ? CallAttributes.ofOli(CallAttributes.PAYPHONE_OLI) : 0)
                | (access ? CallAttributes.ofAccess(direction, Integer.parseInt(cic)) : 0);
        long calling = PhoneNumber.parse(from);
        CallRecord record = new CallRecord(
                answerMillis,
                durationMillis,
                calling,
                PhoneNumber.withAreaCodeOf(calling, PhoneNumber.parse(to)),
                PhoneNumber.parse(billed),
                PhoneNumber.parse(lrn),
                traits,
                trunk);
        terminal()
                .print(render(
                        explainer(rules, root()::storedCalls).explain(record).explanation()));
        return ExitCode.DONE;
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new UsageException(message);
        }
    }
}
