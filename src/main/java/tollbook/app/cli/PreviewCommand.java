package tollbook.app.cli;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tollbook.cdr.call.CallAttributes;
import tollbook.cdr.call.CarrierCode;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.call.OutcomeTally;
import tollbook.common.Labels;
import tollbook.common.phone.PhoneNumber;
import tollbook.config.Configuration;
import tollbook.operations.export.IsoTimeWriter;
import tollbook.operations.intake.FilePreview;
import tollbook.operations.intake.InputFile;
import tollbook.operations.intake.InputFinder;
import tollbook.operations.intake.RefusedFile;
import tollbook.operations.preview.OutcomeForecast;
import tollbook.operations.preview.SwitchSurvey;

/** {@code tollbook preview}: shows how files would be read and rated. {@link FilePreview} reads them for a {@link SwitchSurvey}. */
@Command(
        name = "preview",
        description = {
            "Show how files would be read: their format, zone, counts and first records.",
            "Say what share would be billed, skipped and suspended, and why, and propose their entry under sources.",
            "Nothing is stored."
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
        InputFinder.FoundFiles found = reading.findInputs(root());
        List<RefusedFile> refusals = new ArrayList<>(found.refusals());
        OutcomeTally total = new OutcomeTally();
        SwitchSurvey survey = new SwitchSurvey(
                configuration,
                records,
                (contents, forecast) -> {
                    terminal()
                            .print(describe(
                                            contents,
                                            forecast,
                                            configuration.settings().timeZone()) + ForecastView.describe(forecast)
                                    + "\n");
                    total.addAll(forecast.outcomes());
                },
                terminal()::warn);
        int files = 0;
        for (InputFile input : found.inputs()) {
            FilePreview preview = FilePreview.of(input, configuration, 0, survey);
            files += preview.contents().size();
            preview.warnings().forEach(terminal()::warn);
            refusals.addAll(preview.refusals());
        }
        survey.finish();
        if (files > 1 && total.total() > 0) {
            terminal().print("All " + Labels.count(files, "file") + " would be " + ForecastView.shares(total) + "\n\n");
        }
        terminal().print(survey.proposal());
        refusals.forEach(refused -> terminal().warn(refused.toString()));
        return refusals.isEmpty() ? ExitCode.DONE : ExitCode.NEEDS_ATTENTION;
    }

    private static String describe(FilePreview.Contents file, OutcomeForecast forecast, ZoneId displayZone) {
        TextTable table = new TextTable("llrlll").row("CALL ID", "ANSWERED", "SECONDS", "CALLING", "CALLED", "NOTE");
        for (OutcomeForecast.ShownRow shown : forecast.firstRows()) {
            FilePreview.Row row = shown.row();
            table.row(
                    row.callId(),
                    IsoTimeWriter.format(row.answerMillis(), displayZone),
                    Labels.seconds(row.durationMillis()),
                    PhoneNumber.format(row.calling()),
                    PhoneNumber.format(row.called()),
                    noteOn(row, shown.outcome()));
        }
        return file.name() + "\n  " + file.format() + ", in " + file.zone() + ": "
                + Labels.count(file.records(), "record") + ", "
                + Labels.withCommas(file.answered() + forecast.answeredWhenJoined()) + " answered for "
                + Labels.seconds(file.durationMillis() + forecast.millisWhenJoined())
                + " seconds, "
                + Labels.withCommas(file.unreadable()) + " unreadable\n"
                + (forecast.firstRows().isEmpty() ? "" : table.render("  "));
    }

    private static String noteOn(FilePreview.Row row, Outcome outcome) {
        Outcome fault = row.fault();
        if (fault != null) {
            return fault.isBadRecord() ? fault.cause() : fault.reason();
        }
        String detail = detailOf(row);
        if (outcome == Outcome.RATED || outcome == Outcome.INTERNAL) {
            return detail;
        }
        return detail.isEmpty() ? outcome.reason() : detail + "; " + outcome.reason();
    }

    private static String detailOf(FilePreview.Row row) {
        if (CallAttributes.accessBit(row.attributes()) == 1) {
            return Labels.of(CallAttributes.direction(row.attributes())) + " access, carrier "
                    + CarrierCode.format(CallAttributes.carrier(row.attributes())) + ", trunk " + row.trunk();
        }
        if ((row.attributes() & CallAttributes.BETWEEN_EXTENSIONS) != 0) {
            return "between extensions";
        }
        return row.billed() == PhoneNumber.NONE ? "" : "billed to " + PhoneNumber.format(row.billed());
    }
}
