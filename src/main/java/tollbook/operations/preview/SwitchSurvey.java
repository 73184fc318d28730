package tollbook.operations.preview;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.parse.ParseSettings;
import tollbook.cdr.parse.RecordReader;
import tollbook.config.CdrSource;
import tollbook.config.Configuration;
import tollbook.operations.intake.FilePreview;
import tollbook.rating.RatingCatalog;
import tollbook.rating.UnlistedCodeWarnings;

/**
 * Follows a preview from file to file. It reports each file's forecast, and gathers the evidence for each switch's
 * source. Files with no source are of one switch if they share a folder and a format. Not thread-safe.
 */
public final class SwitchSurvey implements FilePreview.Observer {
    private static final int MAX_SWITCHES = 50;
    private static final int MAX_UNREPORTED_FILES = 10_000;

    private final Configuration configuration;
    private final Forecaster forecaster;
    private final int maxRows;
    private final List<Runnable> unreported = new ArrayList<>();
    private final BiConsumer<FilePreview.Contents, OutcomeForecast> report;
    private final Map<List<String>, SourceEvidence> switches = new LinkedHashMap<>();
    private OutcomeForecast forecast;
    private @Nullable SourceEvidence evidence;

    /** {@code report} is given each file, or entry of an archive, in order, once its records have been joined. */
    public SwitchSurvey(
            Configuration configuration,
            int maxRows,
            BiConsumer<FilePreview.Contents, OutcomeForecast> report,
            Consumer<String> warn) {
        this.configuration = configuration;
        this.report = report;
        this.maxRows = maxRows;
        forecaster = new Forecaster(RatingCatalog.compile(configuration), new UnlistedCodeWarnings(warn));
        forecast = new OutcomeForecast(maxRows);
    }

    @Override
    public void begin(Path file, String entry, ParseSettings parseSettings, List<String> warnings) {
        forecast = new OutcomeForecast(maxRows);
        CdrSource source = configuration.settings().sourceOf(file, entry);
        List<String> key = List.of(
                source == null ? String.valueOf(file.getParent()) : source.pattern(),
                parseSettings.format().name());
        if (switches.size() < MAX_SWITCHES) {
            switches.computeIfAbsent(key, unused -> new SourceEvidence(configuration, source, file, parseSettings));
        }
        evidence = switches.get(key);
        if (evidence != null) {
            evidence.addFile(file, entry, warnings);
        }
    }

    @Override
    public void accept(CallBlock calls, RecordReader reader) {
        if (evidence != null) {
            evidence.add(calls, reader);
        }
        forecaster.add(calls, forecast);
    }

    @Override
    public void end(FilePreview.Contents contents) {
        OutcomeForecast ended = forecast;
        unreported.add(() -> report.accept(contents, ended));
        if (!forecaster.isHolding() || unreported.size() == MAX_UNREPORTED_FILES) {
            finish();
        }
    }

    /** Reports the files that were waiting for the other records of their calls. Call it after the last file. */
    public void finish() {
        forecaster.joinHeldRecords();
        unreported.forEach(Runnable::run);
        unreported.clear();
    }

    /** The entries for new switches, and then what existing sources lack. Valid YAML, and empty if all is set up. */
    public String proposal() {
        List<String> entries = new ArrayList<>();
        List<String> additions = new ArrayList<>();
        for (SourceEvidence one : switches.values()) {
            SourceProposal proposal = new SourceProposal(configuration, one);
            if (one.source == null) {
                entries.addAll(proposal.newEntry(sharesFolder(one)));
            } else {
                additions.addAll(proposal.additions());
            }
        }
        if (!entries.isEmpty()) {
            entries.addAll(
                    0, List.of("# Proposed for tollbook.yml. Check it, paste it, and preview again.", "sources:"));
        }
        entries.addAll(additions);
        return entries.isEmpty() ? "" : String.join("\n", entries) + "\n";
    }

    private boolean sharesFolder(SourceEvidence one) {
        return switches.values().stream()
                        .filter(other -> other.folder.equals(one.folder))
                        .count()
                > 1;
    }
}
