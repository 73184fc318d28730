package tollbook.operations.intake;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.parse.FilePrecheck;
import tollbook.cdr.parse.FormatDetector;
import tollbook.cdr.parse.ParseSettings;
import tollbook.cdr.parse.RecordReader;
import tollbook.cdr.parse.RefusedFileException;
import tollbook.cdr.unpack.Unpacker;
import tollbook.common.TempFolder;
import tollbook.config.Configuration;
import tollbook.store.FileIdentity;

/**
 * Reads a file as a run would, but stores nothing. Operators use it to try out a format or a source's
 * settings.
 */
public final class FilePreview implements Unpacker.Receiver {
    private final Configuration configuration;
    private final InputFile input;
    private final int maxRows;
    private final Observer observer;
    private final List<Contents> contents = new ArrayList<>();
    private final List<RefusedFile> refusals = new ArrayList<>();
    private final FileWarnings warnings = new FileWarnings();

    /**
     * One record as it was parsed.
     *
     * @param fault why the record cannot be rated, or null if it can
     */
    public record Row(
            String callId,
            long answerMillis,
            long durationMillis,
            long calling,
            long called,
            long billed,
            long attributes,
            String trunk,
            @Nullable Outcome fault) {
        public static Row of(CallBlock calls, int row) {
            return new Row(
                    calls.callId.text(row),
                    calls.answerMillis[row],
                    calls.durationMillis[row],
                    calls.calling[row],
                    calls.called[row],
                    calls.billed[row],
                    calls.attributes[row],
                    calls.trunk.text(row),
                    calls.presetOutcome[row] == 0 ? null : Outcome.ALL.get(calls.presetOutcome[row]));
        }
    }

    /** What one file, or one entry of an archive, holds. A record counts as answered if its duration is above 0. */
    public record Contents(
            String name,
            String format,
            ZoneId zone,
            long records,
            long answered,
            long durationMillis,
            long unreadable,
            List<Row> firstRows) {}

    /** Is shown the records of each file, or entry of an archive, as they are read. */
    public interface Observer {
        /** The warnings are those of {@link FilePrecheck}. */
        default void begin(Path file, String entry, ParseSettings parseSettings, List<String> warnings) {}

        /** The block and the reader's texts are overwritten when the next block is read. */
        default void accept(CallBlock calls, RecordReader reader) {}

        default void end(Contents contents) {}
    }

    private FilePreview(Configuration configuration, InputFile input, int maxRows, Observer observer) {
        this.observer = observer;
        this.configuration = configuration;
        this.input = input;
        this.maxRows = maxRows;
    }

    public static FilePreview of(InputFile input, Configuration configuration, int maxRows) {
        return of(input, configuration, maxRows, new Observer() {});
    }

    public static FilePreview of(InputFile input, Configuration configuration, int maxRows, Observer observer) {
        FilePreview preview = new FilePreview(configuration, input, maxRows, observer);
        try (TempFolder temp = TempFolder.create()) {
            new Unpacker(configuration.formats(), () -> temp.path().resolve("text")).unpack(input.path(), preview);
        } catch (IOException e) {
            preview.refusals.add(RefusedFile.unreadable(input.path(), e));
        }
        return preview;
    }

    public List<Contents> contents() {
        return contents;
    }

    public List<RefusedFile> refusals() {
        return refusals;
    }

    public List<String> warnings() {
        return warnings.lines();
    }

    @Override
    public @Nullable String formatOf(String entry) {
        return input.formatName(configuration, entry);
    }

    @Override
    public void accept(String entry, Path path, FormatDetector.DetectedLayout detected)
            throws IOException, RefusedFileException {
        String name = FileIdentity.nameOf(input.path(), entry);
        ParseSettings parseSettings = input.parseSettings(configuration, entry, detected.layout());
        try (FileChannel text = FileChannel.open(path)) {
            List<String> doubts =
                    new FilePrecheck().check(text, parseSettings, detected.firstRecordOffset(), text.size());
            doubts.forEach(warning -> warnings.add(name, warning));
            observer.begin(input.path(), entry, parseSettings, doubts);
            RecordReader reader = new RecordReader();
            reader.open(text, parseSettings, detected.firstRecordOffset(), text.size());
            Contents read = readContents(name, parseSettings, reader);
            contents.add(read);
            observer.end(read);
        }
    }

    @Override
    public void refuse(String entry, RefusedFileException refusal) {
        warnings.addOrRefuse(FileIdentity.nameOf(input.path(), entry), refusal, refusals);
    }

    private Contents readContents(String name, ParseSettings parseSettings, RecordReader reader) throws IOException {
        CallBlock calls = new CallBlock(CallBlock.MAX_ROWS);
        List<Row> firstRows = new ArrayList<>();
        long records = 0;
        long answered = 0;
        long durationMillis = 0;
        long unreadable = 0;
        while (reader.read(calls) != null) {
            for (int row = 0; row < calls.rows; row++, records++) {
                Outcome fault = calls.presetOutcome[row] == 0 ? null : Outcome.ALL.get(calls.presetOutcome[row]);
                answered += fault == null && calls.durationMillis[row] > 0 ? 1 : 0;
                durationMillis += fault == null ? calls.durationMillis[row] : 0;
                unreadable += fault != null && fault.isBadRecord() ? 1 : 0;
                if (firstRows.size() < maxRows) {
                    firstRows.add(Row.of(calls, row));
                }
            }
            observer.accept(calls, reader);
        }
        return new Contents(
                name,
                parseSettings.format().name(),
                parseSettings.zone(),
                records,
                answered,
                durationMillis,
                unreadable,
                firstRows);
    }
}
