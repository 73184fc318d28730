package tollbook.config;

import java.time.ZoneId;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.format.DialPlan;
import tollbook.cdr.format.SwitchFormat;
import tollbook.cdr.parse.FileLayout;
import tollbook.cdr.parse.ParseSettings;

/** What a command said of its files. Where it is silent, their source decides, then their format, then the settings. */
public record ReadOptions(@Nullable String format, @Nullable ZoneId zone) {
    public static final ReadOptions NONE = new ReadOptions(null, null);

    /** The format that a file must be in, or null to detect it. */
    public @Nullable String formatNameFor(@Nullable CdrSource source) {
        return format != null || source == null ? format : source.format();
    }

    /** Takes a layout whose format the configuration has. */
    public ParseSettings reading(Configuration configuration, @Nullable CdrSource source, FileLayout layout) {
        SwitchFormat laidOut = configuration.formats().get(layout.format());
        ZoneId found = Stream.of(zone, source == null ? null : source.zone(), laidOut.zone())
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(configuration.settings().timeZone());
        return new ParseSettings(laidOut, layout, found, source == null ? DialPlan.NONE : source.dialing());
    }
}
