package tollbook.common.input;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import tollbook.common.Labels;
import tollbook.common.UsageException;

/** Collects a configuration's faults and warnings, so that all can be reported and fixed at once. Thread-safe. */
public final class ConfigFaults {
    private record Entry(FileLocation origin, String message) {}

    private static final Comparator<Entry> ORDER = Comparator.<Entry, String>comparing(entry -> entry.origin.file())
            .thenComparingInt(entry -> entry.origin.line())
            .thenComparing(Entry::message);

    /** Without a limit, a table that is wrong on every row would fill the screen, and then the memory. */
    private static final int MAX_PER_FILE = 1000;

    private final Entries faults = new Entries();
    private final Entries warnings = new Entries();

    private static final class Entries {
        private final Set<Entry> all = new TreeSet<>(ORDER);
        private final Map<String, Integer> countByFile = new HashMap<>();

        void add(FileLocation origin, String message) {
            if (isFull(origin.file())) {
                all.add(new Entry(
                        new FileLocation(origin.file(), 0),
                        "only the first 1,000 findings are listed; check that the file is the right one"));
            } else if (all.add(new Entry(origin, message))) {
                countByFile.merge(origin.file(), 1, Integer::sum);
            }
        }

        boolean isFull(String file) {
            return countByFile.getOrDefault(file, 0) >= MAX_PER_FILE;
        }

        List<String> lines() {
            return all.stream()
                    .map(entry -> entry.origin + ": " + entry.message)
                    .toList();
        }
    }

    public synchronized void add(FileLocation origin, String message) {
        faults.add(origin, message);
    }

    /** Notes something doubtful that does not stop a run. */
    public synchronized void warn(FileLocation origin, String message) {
        warnings.add(origin, message);
    }

    /** Whether a file has reached the limit of faults, so that reading it further is pointless. */
    public synchronized boolean isFull(String file) {
        return faults.isFull(file);
    }

    /** Each fault as "file:line: message", in order of file and line. */
    public synchronized List<String> faults() {
        return faults.lines();
    }

    public synchronized List<String> warnings() {
        return warnings.lines();
    }

    public synchronized void throwIfAny() {
        if (!faults.all.isEmpty()) {
            throw new UsageException("The configuration has " + Labels.count(faults.all.size(), "fault")
                    + ". Nothing was changed.\n" + String.join("\n", faults.lines()));
        }
    }
}
