package tollbook.operations.intake;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tollbook.config.ReadOptions;
import tollbook.store.SourceFile;

/** Words the warning for a known file that is offered with another {@code --zone} or {@code --format}. */
final class ChangedReading {
    private ChangedReading() {}

    /**
     * The warning, worded to follow the file's name, or null if the options agree with how the file was read.
     *
     * @param name the name that the file is offered under now
     */
    static @Nullable String warningFor(SourceFile stored, String name, ReadOptions options) {
        List<String> before = new ArrayList<>();
        List<String> now = new ArrayList<>();
        String format = options.format();
        if (format != null && !format.equals(stored.layout().format())) {
            before.add("as " + stored.layout().format());
            now.add("--format " + format);
        }
        ZoneId zone = options.zone();
        if (zone != null && !zone.getRules().equals(stored.zone().getRules())) {
            before.add("in the zone " + stored.zone());
            now.add("--zone " + zone);
        }
        if (now.isEmpty()) {
            return null;
        }
        boolean sameName = name.equals(stored.name());
        return (sameName ? "was rated before " : "holds the records of " + stored.name() + ", which was rated ")
                + String.join(" ", before) + ", and " + String.join(" ", now)
                + " does not change the stored records. To read them again, first run 'tollbook withdraw' on "
                + (sameName ? "the file." : "that file.");
    }
}
