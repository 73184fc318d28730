package tollbook.cli;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tollbook.call.Outcome;
import tollbook.call.Traits;
import tollbook.config.Configuration;
import tollbook.export.TimeText;
import tollbook.intake.Input;
import tollbook.intake.InputFinder;
import tollbook.intake.Preview;
import tollbook.intake.Refusal;
import tollbook.numbering.PhoneNumber;
import tollbook.support.Labels;

@Command(
        name = "preview",
        description = {
            "Show how files would be read: their format, zone, counts and first records.",
            "Nothing is rated or stored."
        },
        footer = {
            "",
            "Examples:",
            "  tollbook preview sample-cdrs",
            "  tollbook preview Master.csv --zone UTC --records 20"
        })
final class PreviewCommand extends Subcommand {
    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Option(names = "--records", paramLabel = "N", description = "How many records of each file to show. Default: 5.")
    private int records = 5;

    @Override
    public Integer call() {
        Configuration configuration = Configuration.load(root().configFolder());
        InputFinder.Found found = reading.find(root());
        List<Refusal> refusals = new ArrayList<>(found.refusals());
        for (Input input : found.inputs()) {
            Preview preview = Preview.of(input, configuration, records);
            preview.contents()
                    .forEach(contents -> terminal()
                            .print(describe(contents, configuration.settings().timeZone())));
            preview.warnings().forEach(terminal()::warn);
            refusals.addAll(preview.refusals());
        }
        refusals.forEach(refusal -> terminal().warn(refusal.toString()));
        return refusals.isEmpty() ? ExitCode.DONE : ExitCode.NEEDS_ATTENTION;
    }

    private static String describe(Preview.Contents file, ZoneId shownIn) {
        TextTable table = new TextTable("llrlll").row("CALL ID", "ANSWERED", "SECONDS", "CALLING", "CALLED", "NOTE");
        for (Preview.Row row : file.first()) {
            table.row(
                    row.callId(),
                    TimeText.of(row.answerMillis(), shownIn),
                    Labels.seconds(row.durationMillis()),
                    PhoneNumber.format(row.calling()),
                    PhoneNumber.format(row.called()),
                    noteOn(row));
        }
        return file.name() + "\n  " + file.format() + ", in " + file.zone() + ": "
                + Labels.count(file.records(), "record") + ", "
                + Labels.grouped(file.answered()) + " answered for " + Labels.seconds(file.durationMillis())
                + " seconds, "
                + Labels.grouped(file.unreadable()) + " unreadable\n"
                + (file.first().isEmpty() ? "" : table.render("  ")) + "\n";
    }

    private static String noteOn(Preview.Row row) {
        Outcome fault = row.fault();
        if (fault != null) {
            return fault.isBadRecord() ? fault.cause() : fault.reason();
        }
        if (Traits.accessBit(row.traits()) == 1) {
            return Labels.of(Traits.direction(row.traits())) + " access, carrier "
                    + Traits.formatCic(Traits.cic(row.traits())) + ", trunk " + row.trunk();
        }
        if ((row.traits() & Traits.BETWEEN_EXTENSIONS) != 0) {
            return "between extensions";
        }
        return row.billed() == PhoneNumber.NONE ? "" : "billed to " + PhoneNumber.format(row.billed());
    }
}
