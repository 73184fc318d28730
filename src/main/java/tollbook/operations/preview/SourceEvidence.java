package tollbook.operations.preview;

import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.CallAttributes;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.format.CallField;
import tollbook.cdr.format.ChannelNaming;
import tollbook.cdr.parse.ParseSettings;
import tollbook.cdr.parse.RecordReader;
import tollbook.common.Bytes;
import tollbook.common.phone.DialedForms;
import tollbook.common.phone.NumberText;
import tollbook.common.phone.PhoneNumber;
import tollbook.config.CdrSource;
import tollbook.config.Configuration;
import tollbook.config.numbering.Place;

/** What one switch's records show that its source does not yet say. Its memory is bounded. Not thread-safe. */
final class SourceEvidence {
    /** Finds the zone in the warning of {@code FilePrecheck}. */
    private static final Pattern IMPLIED_ZONE = Pattern.compile("its times are in UTC([+-][\\d:]+)?");

    private static final Pattern SERIAL = Pattern.compile("\\p{XDigit}+");
    private static final Pattern EXTENSION_DEVICE = Pattern.compile("\\d{2,6}");

    /** For a format that does not say how its channels are named: most that have a slash follow Asterisk. */
    private static final ChannelNaming USUAL_NAMING = new ChannelNaming('/', '-', 0, ";1", ";2");

    private static final Set<String> WITHHELD = Set.of("anonymous", "restricted", "private", "unavailable", "unknown");
    private static final int MAX_PREFIX_CHARS = 4;

    final @Nullable CdrSource source;
    final Path folder;
    final ParseSettings parseSettings;

    /** The files' names, with a star for each run of digits. */
    final Sightings fileNames = new Sightings();

    /** Each with a number that was dialed after it. */
    final Sightings dialPrefixes = new Sightings();

    /** Each with the ten digits that it gave as its caller id, if it gave any. */
    final Sightings extensions = new Sightings();

    /** Patterns, as a trunk rule takes them. */
    final Sightings channels = new Sightings();

    /** The zone of the times as the call ids show it, if that is not the zone they were read in. */
    @Nullable
    ZoneOffset impliedOffset;

    long firstAnswerMillis = CallBlock.UNREADABLE;
    long callsToCompleteNumbers;

    private final Configuration configuration;
    private final ChannelNaming naming;
    private final NumberText text = new NumberText();

    SourceEvidence(Configuration configuration, @Nullable CdrSource source, Path file, ParseSettings parseSettings) {
        this.configuration = configuration;
        this.source = source;
        this.parseSettings = parseSettings;
        folder = Objects.requireNonNullElse(file.getParent(), file);
        naming = Objects.requireNonNullElse(parseSettings.format().channelNaming(), USUAL_NAMING);
    }

    void addFile(Path file, String entry, List<String> warnings) {
        String name = file.getFileName() + (entry.isEmpty() ? "" : "/" + entry);
        fileNames.add(YamlText.globLiteral(name.replaceFirst("\\.gz$", "")).replaceAll("\\d+", "*"), "");
        for (String warning : warnings) {
            Matcher zone = IMPLIED_ZONE.matcher(warning);
            if (impliedOffset == null && zone.find()) {
                impliedOffset = zone.group(1) == null ? ZoneOffset.UTC : ZoneOffset.of(zone.group(1));
            }
        }
    }

    void add(CallBlock calls, RecordReader reader) {
        for (int row = 0; row < calls.rows; row++) {
            if (calls.presetOutcome[row] == 0 && CallAttributes.accessBit(calls.attributes[row]) == 0) {
                firstAnswerMillis =
                        firstAnswerMillis == CallBlock.UNREADABLE ? calls.answerMillis[row] : firstAnswerMillis;
                addDialPrefix(calls, row, reader);
                String caller = addCaller(calls, row, reader);
                addChannel(reader.textOf(CallField.IN_CHANNEL, row), caller, calls.calling[row]);
                addChannel(reader.textOf(CallField.OUT_CHANNEL, row), "", PhoneNumber.NONE);
            }
        }
    }

    /** Notes the shortest start of a number without which the number would be complete. */
    private void addDialPrefix(CallBlock calls, int row, RecordReader reader) {
        long called = calls.called[row];
        if (DialedForms.isComplete(called)) {
            callsToCompleteNumbers++;
            return;
        }
        if ((calls.attributes[row] & CallAttributes.TO_EXTENSION) != 0) {
            return;
        }
        load(reader.textOf(CallField.CALLED, row));
        // A number that starts with 0 or 1 is an operator call or is misdialed, and one with a plus was not dialed.
        boolean mayHavePrefix = !text.isName() && !text.isEmpty() && "01+".indexOf(text.charAt(0)) < 0;
        for (int length = 1; mayHavePrefix && length <= MAX_PREFIX_CHARS && length < text.length(); length++) {
            long rest = text.parse(length);
            // Almost any digits end in seven digits, so these count only after the usual prefixes.
            boolean isNumber = Place.isKnown(configuration.numbering().placeOf(rest))
                    || PhoneNumber.isTollFree(rest)
                    || (length == 1
                            && text.charAt(0) >= '7'
                            && !PhoneNumber.isTenDigit(rest)
                            && DialedForms.isComplete(rest))
                    || DialedForms.isEmergencyAfterNine(called);
            if (isNumber
                    && "+#".indexOf(text.charAt(length)) < 0
                    && !text.subSequence(0, length).matches("\\*\\d?|.*\\+.*")) {
                dialPrefixes.add(text.subSequence(0, length), text.subSequence(0, Math.min(text.length(), 24)));
                return;
            }
        }
    }

    /** Notes a caller that is an extension with no line, and returns it. Returns "" for any other caller. */
    private String addCaller(CallBlock calls, int row, RecordReader reader) {
        long calling = calls.calling[row];
        // A name that calls an extension may be calling from outside.
        if (!PhoneNumber.isShortOrText(calling)
                || (PhoneNumber.isText(calling) && (calls.attributes[row] & CallAttributes.TO_EXTENSION) != 0)) {
            return "";
        }
        load(reader.textOf(CallField.CALLING, row));
        String caller = PhoneNumber.isText(calling) ? text.toString() : PhoneNumber.format(calling);
        if (!caller.isEmpty() && !WITHHELD.contains(caller.toLowerCase(Locale.ROOT))) {
            extensions.add(caller, "");
        }
        return caller;
    }

    private void addChannel(String channel, String countedExtension, long callerId) {
        if (channel.isEmpty() || isPathThroughSwitch(channel)) {
            return;
        }
        int start = channel.indexOf(naming.deviceAfter()) + 1;
        int end = channel.lastIndexOf(naming.deviceBefore());
        if (start == 0
                || end <= start
                || !SERIAL.matcher(channel.substring(end + 1)).matches()) {
            channels.add(YamlText.globLiteral(channel), "");
            return;
        }
        String device = channel.substring(start, end);
        if (device.equals(countedExtension)
                || parseSettings.dialPlan().extensions().containsKey(PhoneNumber.parse(device))) {
            return;
        }
        if (EXTENSION_DEVICE.matcher(device).matches()) {
            extensions.add(device, PhoneNumber.isTenDigit(callerId) ? PhoneNumber.format(callerId) : "");
        } else {
            channels.add(YamlText.globLiteral(channel.substring(0, end + 1)) + "*", "");
        }
    }

    private boolean isPathThroughSwitch(String channel) {
        return !naming.callingHalf().isEmpty()
                && (channel.endsWith(naming.callingHalf()) || channel.endsWith(naming.calledHalf()));
    }

    private void load(String cell) {
        byte[] bytes = Bytes.utf8(cell);
        text.load(bytes, 0, bytes.length);
    }
}
