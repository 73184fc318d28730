package tollbook.config;

import java.time.ZoneId;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.FileLayout;
import tollbook.cdr.Reading;
import tollbook.format.Dialing;
import tollbook.format.Format;

/** What a command said of its files. Where it is silent, their source decides, then their format, then the settings. */
public record ReadOptions(@Nullable String format, @Nullable ZoneId zone) {
    public static final ReadOptions NONE = new ReadOptions(null, null);

    /** The format that a file must be in, or null to detect it. */
    public @Nullable String formatOf(@Nullable Source source) {
        return format != null || source == null ? format : source.format();
    }

    /** Takes a layout whose format the configuration has. */
    public Reading reading(Configuration configuration, @Nullable Source source, FileLayout layout) {
        Format laidOut = configuration.formats().get(layout.format());
        ZoneId found = Stream.of(zone, source == null ? null : source.zone(), laidOut.zone())
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(configuration.settings().timeZone());
        return new Reading(laidOut, layout, found, source == null ? Dialing.NONE : source.dialing());
    }
}
