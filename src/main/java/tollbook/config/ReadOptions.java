package tollbook.config;

import java.time.ZoneId;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.format.DialPlan;
import tollbook.cdr.format.SwitchFormat;
import tollbook.cdr.parse.FileLayout;
import tollbook.cdr.parse.ParseSettings;
import tollbook.config.customer.SubscriberLines;

/**
 * The format and time zone that a command gave for its files. An option that is null is taken from the file's
 * {@link CdrSource}. Failing that, the format is detected, and the zone is the format's or else the settings'.
 */
public record ReadOptions(@Nullable String format, @Nullable ZoneId zone) {
    public static final ReadOptions NONE = new ReadOptions(null, null);

    /** These options, with the source's in place of those that were not given. */
    public ReadOptions orThoseOf(@Nullable CdrSource source) {
        return new ReadOptions(formatNameFor(source), zone != null || source == null ? zone : source.zone());
    }

    /** The name of the format that a file must be in, or null to detect the format. */
    public @Nullable String formatNameFor(@Nullable CdrSource source) {
        return format != null || source == null ? format : source.format();
    }

    /** Decides how to parse a file. The layout's format must be one that the configuration has. */
    public ParseSettings parseSettingsFor(Configuration configuration, @Nullable CdrSource source, FileLayout layout) {
        SwitchFormat switchFormat = configuration.formats().get(layout.format());
        ZoneId fileZone = Stream.of(zone, source == null ? null : source.zone(), switchFormat.zone())
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(configuration.settings().timeZone());
        SubscriberLines lines = configuration.lines();
        return new ParseSettings(
                switchFormat,
                layout,
                fileZone,
                source == null ? DialPlan.NONE : source.dialPlan(),
                new ParseSettings.Site(
                        source == null ? "" : source.name(),
                        number -> lines.firstRow(number) != SubscriberLines.NO_ROW));
    }
}
