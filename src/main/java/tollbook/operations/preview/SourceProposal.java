package tollbook.operations.preview;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tollbook.cdr.format.SwitchFormat;
import tollbook.common.Labels;
import tollbook.config.CdrSource;
import tollbook.config.Configuration;
import tollbook.operations.preview.Sightings.Sighting;

/**
 * Words a switch's {@link SourceEvidence} as lines of YAML. What only the operator can know, such as an extension's
 * line, is left as a comment to fill in, so that pasting it cannot bill the wrong party.
 */
final class SourceProposal {
    private static final int MAX_CHANNELS = 20;
    private static final int MAX_FILE_NAMES = 10;

    /** A prefix that is seen only once counts if there are no more calls than this. It may be a misdialed number. */
    private static final int FEW_CALLS = 10;

    private final Configuration configuration;
    private final SourceEvidence evidence;

    SourceProposal(Configuration configuration, SourceEvidence evidence) {
        this.configuration = configuration;
        this.evidence = evidence;
    }

    /** An item for the list {@code sources}. If other formats share the folder, its pattern names the files too. */
    List<String> newEntry(boolean sharesFolder) {
        String folder = Objects.toString(evidence.folder.getFileName(), "");
        String format = evidence.parseSettings.format().name();
        List<String> lines = new ArrayList<>();
        lines.add("  - name: " + YamlText.scalar(sharesFolder || folder.isEmpty() ? folder + "-" + format : folder));
        lines.add("    files: "
                + YamlText.scalar(YamlText.globLiteral(folder) + "/" + (sharesFolder ? fileNames() : "*")));
        lines.add("    format: " + YamlText.scalar(format));
        // Times that are counted from 1970 are the same in every zone.
        boolean needsZone = evidence.parseSettings.format().timestampFormat().epochUnitMillis() == 0;
        Stream.of(needsZone ? List.of(zone()) : List.<String>of(), dialPrefixes(), extensions(), channels())
                .flatMap(List::stream)
                .forEach(line -> lines.add("    " + line));
        return lines;
    }

    /** What an existing source lacks, all as comments. Its channels are listed only beside something else. */
    List<String> additions() {
        CdrSource source = Objects.requireNonNull(evidence.source);
        List<String> lacking = Stream.of(
                        evidence.impliedOffset == null ? List.<String>of() : List.of(zone()),
                        dialPrefixes(),
                        extensions())
                .flatMap(List::stream)
                .toList();
        List<String> lines = new ArrayList<>();
        if (!lacking.isEmpty()) {
            lines.add("# Proposed changes to the source " + YamlText.scalar(source.name())
                    + " in tollbook.yml. Remove the # before each that you use.");
            Stream.concat(lacking.stream(), channels().stream())
                    .forEach(line -> lines.add((line.strip().startsWith("#") ? "    " : "    # ") + line));
        }
        return lines;
    }

    private String fileNames() {
        List<String> names = evidence.fileNames.mostCommonFirst().stream()
                .limit(MAX_FILE_NAMES)
                .map(Sighting::text)
                .toList();
        return names.isEmpty() ? "*" : names.size() == 1 ? names.get(0) : "{" + String.join(",", names) + "}";
    }

    private String zone() {
        ZoneOffset implied = evidence.impliedOffset;
        if (implied == null) {
            return "zone: " + zoneText(evidence.parseSettings.zone())
                    + (evidence.parseSettings.format().has(SwitchFormat.Quirk.EPOCH_IN_CALL_ID)
                            ? "  # As read. No call id contradicts it."
                            : "  # As read. Check it against a call whose time you know.");
        }
        if (implied.equals(ZoneOffset.UTC)) {
            return "zone: UTC  # The call ids show this.";
        }
        ZoneId home = configuration.settings().timeZone();
        return home.getRules()
                        .getOffset(Instant.ofEpochMilli(evidence.firstAnswerMillis))
                        .equals(implied)
                ? "zone: " + zoneText(home) + "  # The call ids show its offset."
                : "zone: " + zoneText(ZoneId.ofOffset("UTC", implied))
                        + "  # The call ids show this offset. If the switch keeps daylight saving time, name its zone.";
    }

    private static String zoneText(ZoneId zone) {
        return YamlText.scalar(zone.getId());
    }

    private List<String> dialPrefixes() {
        List<String> known = evidence.parseSettings.dialPlan().dialPrefixes();
        List<Sighting> seen = evidence.dialPrefixes.mostCommonFirst();
        long calls = evidence.callsToCompleteNumbers
                + seen.stream().mapToLong(Sighting::count).sum();
        List<Sighting> likely = seen.stream()
                .filter(prefix -> !known.contains(prefix.text()))
                .filter(prefix -> calls <= FEW_CALLS || (prefix.count() > 1 && prefix.count() * 100 >= calls))
                .toList();
        if (likely.isEmpty()) {
            return List.of();
        }
        List<String> all = Stream.concat(known.stream(), likely.stream().map(Sighting::text))
                .map(YamlText::scalar)
                .toList();
        return List.of("dial_prefix: " + (all.size() == 1 ? all.get(0) : all) + "  # "
                + likely.stream()
                        .map(prefix -> Labels.count(prefix.count(), "call") + " such as " + prefix.example())
                        .collect(Collectors.joining("; ")));
    }

    private List<String> extensions() {
        List<String> lines = new ArrayList<>();
        for (Sighting extension : evidence.extensions.mostCommonFirst()) {
            lines.add("  # " + YamlText.scalar(extension.text()) + ": LINE  # "
                    + Labels.count(extension.count(), "record")
                    + (extension.example().isEmpty() ? "" : ", with the caller id " + extension.example()));
        }
        if (!lines.isEmpty()) {
            lines.add(
                    0, "extensions:  # Give each the ten digits of its line in lines.csv, and remove the # before it.");
        }
        if (!lines.isEmpty() && evidence.extensions.isIncomplete()) {
            lines.add("  # There are more. Preview again when these have their lines.");
        }
        return lines;
    }

    private List<String> channels() {
        List<Sighting> channels = evidence.channels.mostCommonFirst();
        List<String> lines = new ArrayList<>();
        channels.stream()
                .limit(MAX_CHANNELS)
                .forEach(channel -> lines.add("  # - {channel: " + YamlText.scalar(channel.text()) + ", cic: CODE}  # "
                        + Labels.count(channel.count(), "record")));
        if (!lines.isEmpty()) {
            lines.add(0, "trunks:  # Only for a channel whose calls you bill to a carrier as access.");
        }
        if (channels.size() > MAX_CHANNELS) {
            lines.add("  # Less common channels are left out.");
        }
        return lines;
    }
}
