package tollbook.job;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.format.FormatRegistry;
import tollbook.config.CdrSource;
import tollbook.config.Configuration;
import tollbook.config.ReadOptions;
import tollbook.operations.intake.InputFile;
import tollbook.operations.intake.Intake;
import tollbook.rating.CompiledConfiguration;
import tollbook.store.Run;
import tollbook.store.SourceFile;
import tollbook.store.Store;
import tollbook.store.segment.SegmentFile;

/** Finds what keeps an unfinished run from being resumed. A run must never mix two configurations, or two versions of a file. */
final class ResumeCheck {
    private final Store store;
    private final CompiledConfiguration compiled;

    ResumeCheck(Store store, CompiledConfiguration compiled) {
        this.store = store;
        this.compiled = compiled;
    }

    /**
     * Returns the unfinished runs, oldest first.
     *
     * @param inputs the command's files, which may have another {@code --format} or {@code --zone} than before
     */
    List<UnfinishedRun> findUnfinishedRuns(Map<Path, InputFile> inputs) {
        return store.runs().unfinished().stream()
                .map(run -> new UnfinishedRun(run, findObstacle(run, inputs)))
                .toList();
    }

    private @Nullable String findObstacle(Run run, Map<Path, InputFile> inputs) {
        if (!run.configDigest().equals(compiled.configuration().digest())
                || !run.dictionaryDigest().equals(compiled.dictionaryFile().digest())) {
            return "the configuration or the program has changed";
        }
        if (run.callsStored()) {
            return null; // Its files will not be read again.
        }
        for (SourceFile file : store.files().ofRun(run.id())) {
            InputFile input = inputs.get(file.path());
            String change = findChange(file, input == null ? file.options() : input.options());
            if (change != null) {
                return change;
            }
        }
        return null;
    }

    private @Nullable String findChange(SourceFile file, ReadOptions options) {
        if (!Intake.isUnchanged(file, store.folder())) {
            return file.path() + (Files.exists(file.path()) ? " has changed" : " is gone");
        }
        Configuration configuration = compiled.configuration();
        CdrSource source = file.source(configuration.settings());
        if (!options.parseSettingsFor(configuration, source, file.layout())
                .zone()
                .equals(file.zone())) {
            return "the zone of " + file.name() + " has changed";
        }
        String format = options.formatNameFor(source);
        if (format != null && !format.equals(file.layout().format())) {
            return "the format of " + file.name() + " has changed";
        }
        return isBegunWithoutParts(file)
                ? "an earlier version began it, which did not join the records of a call"
                : null;
    }

    private boolean isBegunWithoutParts(SourceFile file) {
        FormatRegistry formats = compiled.configuration().formats();
        String format = file.layout().format();
        return formats.has(format)
                && formats.get(format).hasParts()
                && store.segments().originalsOfFile(file.id()).stream()
                        .anyMatch(
                                segment -> segment.partMinutes().isEmpty() && SegmentFile.predatesParts(segment.ref()));
    }
}
