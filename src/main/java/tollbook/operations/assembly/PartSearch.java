package tollbook.operations.assembly;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import tollbook.cdr.assembly.CallGroup;
import tollbook.cdr.assembly.Part;
import tollbook.cdr.call.PartRole;
import tollbook.common.Parallel;
import tollbook.store.ListedSegment;
import tollbook.store.history.LocatedSegment;
import tollbook.store.history.StoredCalls;
import tollbook.store.segment.BlockReader;
import tollbook.store.segment.PartIndex;

/**
 * Finds the calls of several records that some segments have a part in. Make one for each search.
 *
 * <p>Most records are whole calls, so the search first reads only keys. A filter of the given segments' keys shows which
 * keys come twice, there or in a segment of the same hours. Only the records with those keys are loaded. A record from
 * another segment may lead to further records by its other key, so the search is repeated for such keys until it finds
 * nothing new.
 */
final class PartSearch {
    private final List<PartSegment> segments = new ArrayList<>();
    private final int threads;

    PartSearch(StoredCalls stored, int threads) {
        this.threads = threads;
        stored.segments(null).stream()
                .filter(located -> !located.listed().partMinutes().isEmpty())
                .forEach(located -> segments.add(new PartSegment(located, segments.size())));
    }

    LocatedSegment segmentOf(Part part) {
        return segments.get(PartSegment.segmentIndexOf(part)).located;
    }

    /**
     * Passes on each group that the given segments may have changed, and some that they have not. Several threads may call the visitor at once.
     *
     * @return false, with nothing passed on, if that would load more than {@code maxParts} records
     */
    boolean forEachGroup(Set<Long> segmentIds, long maxParts, Consumer<List<CallGroup>> visitor) {
        List<PartSegment> given = segments.stream()
                .filter(segment -> segmentIds.contains(segment.located.listed().id()))
                .toList();
        List<PartSegment> others = overlapping(
                        given.stream().map(PartSegment::minutes).toList())
                .stream()
                .filter(segment -> !segmentIds.contains(segment.located.listed().id()))
                .toList();
        long keys = 2
                * given.stream()
                        .mapToLong(segment -> segment.located.listed().records())
                        .sum();
        KeyFilter seen = new KeyFilter(keys);
        KeyFilter seenTwice = new KeyFilter(keys / 8);
        BlockReader reader = new BlockReader();
        given.forEach(segment -> segment.forEachKey(reader, seen, (row, key) -> count(key, seen, seenTwice)));
        Map<PartSegment, BitSet> otherRows = findRows(others, seen);
        if (sizeOf(otherRows) > maxParts) {
            return false;
        }
        List<Part> fromOthers = load(otherRows);
        fromOthers.forEach(part -> addKeys(part, seenTwice));
        Map<PartSegment, BitSet> givenRows = findRows(given, seenTwice);
        if (fromOthers.size() + sizeOf(givenRows) > maxParts) {
            return false;
        }
        List<Part> parts = load(givenRows);
        parts.addAll(fromOthers);
        follow(parts, fromOthers, visitor);
        return true;
    }

    /** The group of one record, which must count. Empty if the record is no part of a call. */
    Optional<CallGroup> groupOf(long segmentId, int row) {
        BitSet rows = new BitSet();
        rows.set(row);
        List<Part> parts = segments.stream()
                .filter(segment -> segment.located.listed().id() == segmentId)
                .flatMap(segment -> segment.load(rows, new BlockReader()).stream())
                .toList();
        List<CallGroup> found = Collections.synchronizedList(new ArrayList<>());
        List<Part> partners = load(findRows(overlapping(minutesOf(parts)), filterOf(parts)));
        follow(Stream.concat(parts.stream(), partners.stream()).toList(), partners, found::addAll);
        return found.stream().filter(group -> group.parts().containsAll(parts)).findFirst();
    }

    /**
     * Loads the rest of the groups of some records, and passes the groups on.
     *
     * @param unfollowed those of the records whose second key has not been looked for
     */
    private void follow(List<Part> wanted, List<Part> unfollowed, Consumer<List<CallGroup>> visitor) {
        // The filter also gives records that merely have a channel's name from another call. Those are not followed.
        Set<Part> unwanted = new HashSet<>();
        Set<Part> open = new HashSet<>(unfollowed);
        open.removeIf(part -> part.outKey == 0 && part.role().maxGapMillis() > PartRole.BRIDGE.maxGapMillis());
        for (List<Part> parts = wanted; !parts.isEmpty(); ) {
            List<Part> remaining = new ArrayList<>();
            List<Part> toFollow = new ArrayList<>();
            Predicate<List<Part>> isComplete =
                    members -> !unwanted.containsAll(members) && Collections.disjoint(open, members);
            for (List<Part> members : passOnComplete(parts, isComplete, visitor)) {
                remaining.addAll(members);
                if (!unwanted.containsAll(members)) {
                    members.stream().filter(open::remove).forEach(toFollow::add);
                    members.forEach(unwanted::remove);
                }
            }
            if (toFollow.isEmpty()) {
                return;
            }
            List<Part> more = load(findRows(overlapping(minutesOf(toFollow)), filterOf(toFollow)));
            open.addAll(more);
            unwanted.addAll(more);
            remaining.addAll(more);
            parts = remaining;
        }
    }

    /** Groups the records, and returns the members of the groups that are not complete. */
    private List<List<Part>> passOnComplete(
            List<Part> parts, Predicate<List<Part>> isComplete, Consumer<List<CallGroup>> visitor) {
        List<List<List<Part>>> byThread =
                Parallel.forEach(PartBatches.of(parts), threads, ArrayList::new, (incomplete, batch) -> {
                    List<CallGroup> complete = new ArrayList<>();
                    for (CallGroup group : CallGroup.of(batch)) {
                        List<Part> members = group.parts();
                        if (isComplete.test(members)) {
                            complete.add(group);
                        } else {
                            incomplete.add(members);
                        }
                    }
                    visitor.accept(complete);
                });
        return byThread.stream().flatMap(List::stream).toList();
    }

    private static void count(long key, KeyFilter seen, KeyFilter seenTwice) {
        if (key != 0 && seen.add(key)) {
            seenTwice.add(key);
        }
    }

    private static KeyFilter filterOf(List<Part> parts) {
        // A roomy filter, since each false match is loaded.
        KeyFilter filter = new KeyFilter(8L * parts.size());
        parts.forEach(part -> addKeys(part, filter));
        return filter;
    }

    private static void addKeys(Part part, KeyFilter filter) {
        filter.add(part.inKey);
        filter.add(part.outKey);
        filter.add(part.loopbackKey);
    }

    /** The minutes that the records reach, joined for each segment that they came from. */
    private static List<ListedSegment.Range> minutesOf(List<Part> parts) {
        Map<Integer, ListedSegment.Range> bySegment = new HashMap<>();
        parts.forEach(
                part -> bySegment.merge(PartSegment.segmentIndexOf(part), minutesOf(part), ListedSegment.Range::union));
        return List.copyOf(bySegment.values());
    }

    /** Two records can be joined only if these ranges overlap. */
    static ListedSegment.Range minutesOf(Part part) {
        long reachMillis = part.role().maxGapMillis() / 2;
        return new ListedSegment.Range(
                PartIndex.minuteOf(part.startMillis - reachMillis), PartIndex.minuteOf(part.endMillis() + reachMillis));
    }

    private List<PartSegment> overlapping(List<ListedSegment.Range> minutes) {
        return segments.stream()
                .filter(segment -> minutes.stream().anyMatch(segment.minutes()::overlaps))
                .toList();
    }

    private Map<PartSegment, BitSet> findRows(List<PartSegment> some, KeyFilter filter) {
        Map<PartSegment, BitSet> rows = new ConcurrentHashMap<>();
        Parallel.forEach(
                some,
                threads,
                BlockReader::new,
                (reader, segment) -> rows.put(segment, segment.rowsWithKeyIn(filter, reader)));
        return rows;
    }

    private static long sizeOf(Map<PartSegment, BitSet> rows) {
        return rows.values().stream().mapToLong(BitSet::cardinality).sum();
    }

    private List<Part> load(Map<PartSegment, BitSet> rows) {
        List<Part> parts = new ArrayList<>();
        Parallel.forEach(List.copyOf(rows.entrySet()), threads, BlockReader::new, (reader, entry) -> {
            List<Part> loaded = entry.getKey().load(entry.getValue(), reader);
            synchronized (parts) {
                parts.addAll(loaded);
            }
        });
        return parts;
    }
}
