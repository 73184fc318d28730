package tollbook.operations.assembly;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import tollbook.config.Settings;
import tollbook.store.ListedSegment;
import tollbook.store.history.StoredCalls;

/** Divides the segments that are to be assembled into rounds, each of which fits in memory. For one thread. */
public final class AssemblyRounds {
    /** The heap that a loaded record takes until its round ends, with room to spare. */
    private static final long HEAP_BYTES_PER_PART = 600;

    /** Larger rounds are hardly faster, so a larger heap is left unused. */
    private static final long MAX_HEAP_BYTES = 640L << 20;

    /** A round starts with this many records for each that it may load. Few switches split more than one call in five. */
    private static final long RECORDS_PER_PART = 5;

    /** No call lasts longer than a week, so no record is further than this from the rest of its call. */
    private static final int MAX_REACH_MINUTES = 8 * 24 * 60;

    private final Settings settings;
    private final int threads;
    private final long maxParts;
    private long maxRecords;

    /**
     * One round's work.
     *
     * @param stored the calls that the scope is to revise
     */
    public record Round(Set<Long> segmentIds, StoredCalls stored, AssemblyScope scope) {}

    public AssemblyRounds(Settings settings, int threads) {
        this(settings, threads, Math.min(Runtime.getRuntime().maxMemory(), MAX_HEAP_BYTES) / HEAP_BYTES_PER_PART);
    }

    AssemblyRounds(Settings settings, int threads, long maxParts) {
        this.settings = settings;
        this.threads = threads;
        this.maxParts = maxParts;
        maxRecords = maxParts * RECORDS_PER_PART;
    }

    /**
     * Works through the segments, earliest first.
     *
     * @param callsIn gives the calls with parts in some minutes, as the rounds so far have left them
     */
    public void forEach(
            List<ListedSegment> segments, Function<ListedSegment.Range, StoredCalls> callsIn, Consumer<Round> visitor) {
        List<ListedSegment> waiting = segments.stream()
                .sorted(Comparator.comparingInt(segment -> segment.partMinutes().first()))
                .toList();
        for (int done = 0; done < waiting.size(); ) {
            done += tryRound(waiting.subList(done, waiting.size()), callsIn, visitor);
        }
    }

    /** Returns how many segments the round took, or 0 if it must be tried with fewer. */
    private int tryRound(
            List<ListedSegment> waiting, Function<ListedSegment.Range, StoredCalls> callsIn, Consumer<Round> visitor) {
        Set<Long> ids = new HashSet<>();
        ListedSegment.Range minutes = ListedSegment.Range.EMPTY;
        long records = 0;
        for (int i = 0; i < waiting.size() && records < maxRecords; i++) {
            ids.add(waiting.get(i).id());
            minutes = minutes.union(waiting.get(i).partMinutes());
            records += Math.max(1, waiting.get(i).records());
        }
        StoredCalls stored = callsIn.apply(
                new ListedSegment.Range(minutes.first() - MAX_REACH_MINUTES, minutes.last() + MAX_REACH_MINUTES));
        Optional<AssemblyScope> scope =
                AssemblyScope.of(stored, ids, settings, threads, ids.size() == 1 ? Long.MAX_VALUE : maxParts);
        if (scope.isEmpty()) {
            maxRecords = Math.max(1, Math.min(records, maxRecords) / 2);
            return 0;
        }
        visitor.accept(new Round(ids, stored, scope.get()));
        return ids.size();
    }
}
