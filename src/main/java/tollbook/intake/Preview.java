package tollbook.intake;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tollbook.call.CallBlock;
import tollbook.call.Outcome;
import tollbook.cdr.Detector;
import tollbook.cdr.Reading;
import tollbook.cdr.RecordReader;
import tollbook.cdr.RefusedFileException;
import tollbook.cdr.Survey;
import tollbook.config.Configuration;
import tollbook.store.FileIdentity;
import tollbook.support.Scratch;
import tollbook.support.StorageException;
import tollbook.unpack.Unpacker;

/** Reads files as a run would, but rates and stores nothing. It is for trying a format or a source's settings. */
public final class Preview implements Unpacker.Receiver {
    private final Configuration configuration;
    private final Input input;
    private final int mostRecords;
    private final List<Contents> contents = new ArrayList<>();
    private final List<Refusal> refusals = new ArrayList<>();
    private final Remarks remarks = new Remarks();

    /** One record as it was understood. Its fault is null if it is a call that can be rated. */
    public record Row(
            String callId,
            long answerMillis,
            long durationMillis,
            long calling,
            long called,
            long billed,
            long traits,
            String trunk,
            @Nullable Outcome fault) {}

    /** What one file holds. A record is answered if it has seconds above 0. */
    public record Contents(
            String name,
            String format,
            ZoneId zone,
            long records,
            long answered,
            long durationMillis,
            long unreadable,
            List<Row> first) {}

    private Preview(Configuration configuration, Input input, int mostRecords) {
        this.configuration = configuration;
        this.input = input;
        this.mostRecords = mostRecords;
    }

    public static Preview of(Input input, Configuration configuration, int mostRecords) {
        Preview preview = new Preview(configuration, input, mostRecords);
        try (Scratch scratch = Scratch.create()) {
            new Unpacker(configuration.formats(), () -> scratch.path().resolve("text")).unpack(input.path(), preview);
        } catch (IOException e) {
            preview.refusals.add(new Refusal(input.path(), "it cannot be read: " + StorageException.reason(e)));
        }
        return preview;
    }

    public List<Contents> contents() {
        return contents;
    }

    public List<Refusal> refusals() {
        return refusals;
    }

    public List<String> warnings() {
        return remarks.lines();
    }

    @Override
    public @Nullable String formatOf(String entry) {
        return input.options().formatOf(configuration.settings().sourceOf(input.path(), entry));
    }

    @Override
    public void take(String entry, Path path, Detector.Detected detected) throws IOException, RefusedFileException {
        String name = FileIdentity.nameOf(input.path(), entry);
        Reading reading = input.options()
                .reading(configuration, configuration.settings().sourceOf(input.path(), entry), detected.layout());
        try (FileChannel text = FileChannel.open(path)) {
            new Survey()
                    .of(text, reading, detected.firstOffset(), text.size())
                    .forEach(warning -> remarks.add(name, warning));
            RecordReader reader = new RecordReader();
            reader.open(text, reading, detected.firstOffset(), text.size());
            contents.add(count(name, reading, reader));
        }
    }

    @Override
    public void refuse(String entry, RefusedFileException refusal) {
        remarks.addOrRefuse(FileIdentity.nameOf(input.path(), entry), refusal, refusals);
    }

    private Contents count(String name, Reading reading, RecordReader reader) throws IOException {
        CallBlock calls = new CallBlock(CallBlock.MOST_ROWS);
        List<Row> first = new ArrayList<>();
        long records = 0;
        long answered = 0;
        long millis = 0;
        long unreadable = 0;
        while (reader.read(calls) != null) {
            for (int row = 0; row < calls.rows; row++, records++) {
                Outcome fault = calls.settled[row] == 0 ? null : Outcome.ALL.get(calls.settled[row]);
                answered += fault == null && calls.durationMillis[row] > 0 ? 1 : 0;
                millis += fault == null ? calls.durationMillis[row] : 0;
                unreadable += fault != null && fault.isBadRecord() ? 1 : 0;
                if (first.size() < mostRecords) {
                    first.add(new Row(
                            calls.callId.text(row),
                            calls.answerMillis[row],
                            calls.durationMillis[row],
                            calls.calling[row],
                            calls.called[row],
                            calls.billed[row],
                            calls.traits[row],
                            calls.trunk.text(row),
                            fault));
                }
            }
        }
        return new Contents(
                name, reading.format().name(), reading.zone(), records, answered, millis, unreadable, first);
    }
}
