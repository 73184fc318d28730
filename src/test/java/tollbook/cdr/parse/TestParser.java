package tollbook.cdr.parse;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.format.DialPlan;
import tollbook.cdr.format.FormatRegistry;
import tollbook.common.Bytes;
import tollbook.common.input.ConfigFaults;
import tollbook.common.input.ConfigFolder;
import tollbook.common.phone.PhoneNumber;
import tollbook.testing.Site;

/** Detects and parses text in memory, as a file would be. Times with no offset are in UTC. */
final class TestParser {
    /** The name of the format that a test defines. */
    static final String OWN_FORMAT = "own";

    private final FormatRegistry formats;

    /** One parsed record. Its outcome is {@link Outcome#RATED} if the parser left it for the rater. */
    record ParsedCall(
            Outcome outcome,
            String id,
            String answerTime,
            long durationMillis,
            String calling,
            String called,
            String billed,
            String trunk,
            long attributes) {}

    /** With the built-in formats, and any in the folder's {@code formats}. */
    TestParser(Path folder) {
        ConfigFaults faults = new ConfigFaults();
        formats = FormatRegistry.read(new ConfigFolder(folder, faults));
        faults.throwIfAny();
    }

    static TestParser withOwnFormat(Path folder, String yaml) {
        Site.write(folder.resolve("formats/" + OWN_FORMAT + ".yml"), yaml);
        return new TestParser(folder);
    }

    /** A line of Asterisk's Master.csv, for a call that starts ringing at 15:00:00 UTC on 17 November 2026. */
    static String asteriskLine(String answerTime, String disposition) {
        return "\"\",\"101\",\"2125550100\",\"outbound\",\"Ann\",\"SIP/101-01\",\"SIP/out-02\",\"Dial\",\"\","
                + "\"2026-11-17 15:00:00\",\"" + answerTime + "\",\"2026-11-17 15:01:08\",68,60,\"" + disposition
                + "\",\"DOCUMENTATION\",\"1794927600.7\",\"\"\n";
    }

    FormatDetector.DetectedLayout detect(String text, @Nullable String formatName) throws RefusedFileException {
        return new FormatDetector().detect(Bytes.utf8(text), formats, formatName);
    }

    ParseSettings settings(FileLayout layout, ZoneId zone, DialPlan dialPlan) {
        return new ParseSettings(formats.get(layout.format()), layout, zone, dialPlan);
    }

    CallBlock parseBlock(String text, DialPlan dialPlan) throws RefusedFileException {
        FormatDetector.DetectedLayout detected = detect(text, null);
        byte[] bytes = Bytes.utf8(text);
        CallBlock calls = new CallBlock(20);
        RecordReader reader = new RecordReader();
        reader.prepare(settings(detected.layout(), ZoneOffset.UTC, dialPlan));
        reader.readText(bytes, (int) detected.firstRecordOffset(), bytes.length, calls);
        return calls;
    }

    List<ParsedCall> parse(String text) throws RefusedFileException {
        return parse(text, DialPlan.NONE);
    }

    List<ParsedCall> parse(String text, DialPlan dialPlan) throws RefusedFileException {
        CallBlock calls = parseBlock(text, dialPlan);
        return IntStream.range(0, calls.rows)
                .mapToObj(row -> new ParsedCall(
                        Outcome.ALL.get(calls.presetOutcome[row]),
                        calls.callId.text(row),
                        Instant.ofEpochMilli(calls.answerMillis[row]).toString(),
                        calls.durationMillis[row],
                        PhoneNumber.format(calls.calling[row]),
                        PhoneNumber.format(calls.called[row]),
                        PhoneNumber.format(calls.billed[row]),
                        calls.trunk.text(row),
                        calls.attributes[row]))
                .toList();
    }
}
