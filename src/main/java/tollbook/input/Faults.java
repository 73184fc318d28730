package tollbook.input;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import tollbook.support.Labels;
import tollbook.support.UsageException;

/** Gathers everything that is wrong with a configuration, so that it can all be mended in one go. Thread-safe. */
public final class Faults {
    private record Entry(Origin origin, String message) {}

    private static final Comparator<Entry> ORDER = Comparator.<Entry, String>comparing(entry -> entry.origin.file())
            .thenComparingInt(entry -> entry.origin.line())
            .thenComparing(Entry::message);

    private final Set<Entry> faults = new TreeSet<>(ORDER);
    private final Set<Entry> warnings = new TreeSet<>(ORDER);

    public synchronized void add(Origin origin, String message) {
        faults.add(new Entry(origin, message));
    }

    /** Notes something doubtful that does not stop a run. */
    public synchronized void warn(Origin origin, String message) {
        warnings.add(new Entry(origin, message));
    }

    public synchronized List<String> warnings() {
        return lines(warnings);
    }

    public synchronized void throwIfAny() {
        if (!faults.isEmpty()) {
            throw new UsageException("The configuration has " + Labels.count(faults.size(), "fault")
                    + ". Nothing was changed.\n" + String.join("\n", lines(faults)));
        }
    }

    private static List<String> lines(Set<Entry> entries) {
        return entries.stream()
                .map(entry -> entry.origin + ": " + entry.message)
                .toList();
    }
}
