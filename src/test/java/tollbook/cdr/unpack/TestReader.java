package tollbook.cdr.unpack;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.call.PartColumns;
import tollbook.cdr.format.DialPlan;
import tollbook.cdr.format.FormatRegistry;
import tollbook.cdr.parse.FileLayout;
import tollbook.cdr.parse.FormatDetector;
import tollbook.cdr.parse.ParseSettings;
import tollbook.cdr.parse.RecordReader;
import tollbook.cdr.parse.RefusedFileException;
import tollbook.common.Bytes;
import tollbook.common.input.ConfigFaults;
import tollbook.common.input.ConfigFolder;
import tollbook.common.phone.PhoneNumber;
import tollbook.testing.Site;

/** Takes a file through unpacking, detection and parsing, as a run would. Times with no offset are in UTC. */
final class TestReader implements Unpacker.Receiver {
    private final Path folder;
    private final FormatRegistry formats;
    private final RecordReader reader = new RecordReader();
    private final CallBlock block = new CallBlock(CallBlock.MAX_ROWS);
    private @Nullable String formatName;
    private Instant modified = Instant.parse("2026-11-18T00:00:00Z");
    private Result result = Result.refused("");

    /**
     * @param format the format's name, or else why the file was refused
     * @param records for a call its id, time, milliseconds and numbers, and its role if it awaits a partner; for any
     *     other record its outcome
     */
    record Result(String format, String text, List<String> records, List<Long> fingerprints) {
        static Result refused(String reason) {
            return new Result(reason, "", List.of(), List.of());
        }

        /** For a format whose ids are hashes. */
        List<String> withoutIds() {
            return records.stream()
                    .map(record -> record.substring(record.indexOf(' ') + 1))
                    .toList();
        }
    }

    /** With the built-in formats, and any in the folder's {@code formats}. */
    TestReader(Path folder) {
        this.folder = folder;
        ConfigFaults faults = new ConfigFaults();
        formats = FormatRegistry.read(new ConfigFolder(folder, faults));
        faults.throwIfAny();
    }

    static TestReader withOwnFormat(Path folder, String yaml) {
        Site.write(folder.resolve("formats/own.yml"), yaml);
        return new TestReader(folder);
    }

    TestReader as(String name) {
        formatName = name;
        return this;
    }

    TestReader modifiedAt(String time) {
        modified = Instant.parse(time);
        return this;
    }

    Result read(String text) throws IOException {
        return read(Bytes.utf8(text));
    }

    Result read(byte[] content) throws IOException {
        Path file = Files.setLastModifiedTime(Site.write(folder.resolve("input"), content), FileTime.from(modified));
        new Unpacker(formats, () -> folder.resolve("spool")).unpack(file, this);
        return result;
    }

    /** Only the CSV that JSON or key-value text becomes, which is far quicker. It is "" if the file is refused. */
    String convert(byte[] content) throws IOException {
        ByteArrayOutputStream csv = new ByteArrayOutputStream();
        try {
            NamedValueConversions.of(
                            formats.get(Objects.requireNonNull(formatName)),
                            PeekedStream.of(new ByteArrayInputStream(content)))
                    .writer()
                    .writeTo(csv);
            return csv.toString(StandardCharsets.UTF_8);
        } catch (RefusedFileException e) {
            return "";
        }
    }

    @Override
    public @Nullable String formatOf(String entry) {
        return formatName;
    }

    @Override
    public void accept(String entry, Path text, FormatDetector.DetectedLayout detected) throws IOException {
        FileLayout layout = detected.layout();
        List<String> records = new ArrayList<>();
        List<Long> fingerprints = new ArrayList<>();
        try (FileChannel file = FileChannel.open(text)) {
            ParseSettings settings =
                    new ParseSettings(formats.get(layout.format()), layout, ZoneOffset.UTC, DialPlan.NONE);
            reader.open(file, settings, detected.firstRecordOffset(), file.size());
            while (reader.read(block) != null) {
                for (int row = 0; row < block.rows; row++) {
                    records.add(describe(row));
                    fingerprints.add(block.fingerprints[2 * row]);
                }
            }
        }
        result = new Result(
                layout.format(), new String(Files.readAllBytes(text), StandardCharsets.UTF_8), records, fingerprints);
    }

    @Override
    public void refuse(String entry, RefusedFileException refusal) {
        result = Result.refused((refusal.isHarmless() ? "harmless: " : "refused: ") + refusal.getMessage());
    }

    private String describe(int row) {
        Outcome outcome = Outcome.ALL.get(block.presetOutcome[row]);
        if (outcome == Outcome.AWAITING_PART) {
            return describeCall(row) + " " + outcome + " as " + PartColumns.role(block.parts.kind[row]);
        }
        return outcome == Outcome.RATED ? describeCall(row) : outcome.name();
    }

    private String describeCall(int row) {
        return String.join(
                " ",
                block.callId.text(row),
                Instant.ofEpochMilli(block.answerMillis[row]).toString(),
                Long.toString(block.durationMillis[row]),
                PhoneNumber.format(block.calling[row]),
                PhoneNumber.format(block.called[row]));
    }
}
