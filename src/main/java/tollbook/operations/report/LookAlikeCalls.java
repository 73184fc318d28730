package tollbook.operations.report;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.Outcome;
import tollbook.common.Labels;
import tollbook.common.time.Days;
import tollbook.operations.report.SimilarCalls.Call;
import tollbook.store.ListedSegment;
import tollbook.store.history.LocatedSegment;
import tollbook.store.history.StoredCalls;
import tollbook.store.segment.SegmentFile;

/**
 * Finds pairs of rated records that look like one call billed twice. The two have the same numbers, length, service and
 * direction, and either
 *
 * <ul>
 *   <li>overlap, and start within two seconds of each other, as when two switches record one call; or
 *   <li>are in different files and start a whole number of hours apart, as when a file is read in two zones.
 * </ul>
 *
 * <p>Or they are in different files and differ in length alone, as when a record is corrected and sent again.
 *
 * <p>Among millions of calls, some are whole hours apart by chance or by a timer. So such a pair counts only if its two
 * records have the same call id, or if a tenth of the smaller file is repeated with the same shift.
 */
public final class LookAlikeCalls {
    private static final long NEAR_MILLIS = 2_000;
    private static final long HOUR_MILLIS = 3_600_000;

    /** No zone is further from UTC. */
    private static final long MAX_SHIFT_MILLIS = 14 * HOUR_MILLIS;

    /** The same time in buckets of duplicate keys, which are 2^18 ms long. */
    private static final int MAX_SHIFT_BUCKETS = (int) (MAX_SHIFT_MILLIS >> 18) + 1;

    /** Bounds the work for a dialer that makes the same call all day. */
    private static final int MAX_CALLS_BETWEEN = 256;

    /** About 170 MB of {@link SimilarCalls}. A larger month is read once for each such share of it. */
    private static final int RECORDS_PER_PASS = 4_000_000;

    private final StoredCalls stored;
    private final List<LocatedSegment> segments;
    private final int maxPairs;
    private final Matches certain = new Matches();
    private final Map<Shift, Matches> byShift = new HashMap<>();

    /** Where a record is. Its number counts from 1, as in the {@code record} column of {@code export calls}. */
    public record Source(String file, long record, String callId) {
        @Override
        public String toString() {
            return "record " + record + " of " + file + (callId.isEmpty() ? "" : " (" + callId + ")");
        }
    }

    /** Two records, of which the first starts no later than the second. */
    public record Pair(Source first, Source second, long millisApart, boolean sameLength) {
        @Override
        public String toString() {
            if (!sameLength) {
                return first + " and " + second + " differ only in length.";
            }
            String apart = millisApart >= HOUR_MILLIS
                    ? Labels.count(millisApart / HOUR_MILLIS, "hour")
                    : Labels.seconds(millisApart) + " s";
            return first + " and " + second + " have the same numbers and length, and start " + apart + " apart.";
        }
    }

    /** How many pairs there are, and some of them. */
    public record Found(long count, List<Pair> pairs) {}

    private record Shift(long firstFileId, long secondFileId, long millis) {}

    private record Match(Call first, Call second) {}

    private final class Matches {
        long count;
        final List<Match> samples = new ArrayList<>();

        void add(Call first, Call second) {
            count++;
            if (samples.size() < maxPairs) {
                samples.add(new Match(first, second));
            }
        }
    }

    private LookAlikeCalls(StoredCalls stored, int maxPairs) {
        this.stored = stored;
        this.maxPairs = maxPairs;
        segments = stored.segments(null);
    }

    /** Counts the pairs with a record in the period, or all if it is null, and lists up to {@code maxPairs} of them. */
    public static Found find(StoredCalls stored, @Nullable YearMonth onlyPeriod, int maxPairs) {
        return find(stored, onlyPeriod, maxPairs, RECORDS_PER_PASS);
    }

    static Found find(StoredCalls stored, @Nullable YearMonth onlyPeriod, int maxPairs, int recordsPerPass) {
        LookAlikeCalls finder = new LookAlikeCalls(stored, maxPairs);
        if (onlyPeriod != null) {
            finder.search(Days.epochMonthOf(onlyPeriod), true, recordsPerPass);
        } else {
            finder.periods().forEach(period -> finder.search(period, false, recordsPerPass));
        }
        return finder.found();
    }

    private Set<Integer> periods() {
        Set<Integer> periods = new TreeSet<>();
        for (LocatedSegment segment : segments) {
            // The footer has the exact periods. One stray date would make the listed range span years.
            SegmentFile.readFooterOf(segment.stored().ref())
                    .summary()
                    .ratedPeriods()
                    .forEach(periods::add);
        }
        return periods;
    }

    /** A pair that spans two periods belongs to its first record's, unless {@code eitherRecord} is set. */
    private void search(int period, boolean eitherRecord, int recordsPerPass) {
        List<Integer> indexes = indexesAround(period);
        SimilarCalls.forEachGroup(stored, segments, indexes, SimilarCalls.Key.ID_AND_TIME, recordsPerPass, calls -> {
            Call first = calls.get(0);
            calls.stream()
                    .filter(other -> first.period() == period
                            && other.durationMillis() != first.durationMillis()
                            && fileIdOf(other) != fileIdOf(first))
                    .forEach(other -> certain.add(first, other));
        });
        SimilarCalls.forEachGroup(stored, segments, indexes, SimilarCalls.Key.LENGTH, recordsPerPass, calls -> {
            for (int i = 1; i < calls.size(); i++) {
                Call second = calls.get(i);
                Call first = earlierCopy(calls, i);
                if (first != null && (first.period() == period || (eitherRecord && second.period() == period))) {
                    add(first, second);
                }
            }
        });
    }

    /** The indexes of the period's segments, and of those of the next and last period that come near them in time. */
    private List<Integer> indexesAround(int period) {
        int firstBucket = Integer.MAX_VALUE;
        int lastBucket = 0;
        for (LocatedSegment segment : segments) {
            if (segment.listed().periods().contains(period)) {
                firstBucket = Math.min(firstBucket, segment.listed().buckets().first());
                lastBucket = Math.max(lastBucket, segment.listed().buckets().last());
            }
        }
        List<Integer> indexes = new ArrayList<>();
        for (int i = 0; i < segments.size(); i++) {
            ListedSegment listed = segments.get(i).listed();
            boolean near = listed.buckets().first() <= lastBucket + MAX_SHIFT_BUCKETS
                    && listed.buckets().last() >= firstBucket - MAX_SHIFT_BUCKETS
                    && (listed.periods().contains(period - 1)
                            || listed.periods().contains(period + 1));
            if (near || listed.periods().contains(period)) {
                indexes.add(i);
            }
        }
        return indexes;
    }

    /** The earlier call that one may be a copy of. One with the same id is preferred to a nearer one with another. */
    private @Nullable Call earlierCopy(List<Call> calls, int index) {
        Call second = calls.get(index);
        Call shifted = null;
        for (int i = index - 1; i >= Math.max(0, index - MAX_CALLS_BETWEEN); i--) {
            Call first = calls.get(i);
            long apart = second.answerMillis() - first.answerMillis();
            if (apart > MAX_SHIFT_MILLIS) {
                break;
            }
            if (apart == 0 || (apart <= NEAR_MILLIS && apart < first.durationMillis())) {
                return first;
            }
            if (apart % HOUR_MILLIS == 0 && fileIdOf(first) != fileIdOf(second)) {
                if (first.hasIdOf(second)) {
                    return first;
                }
                shifted = shifted == null ? first : shifted;
            }
        }
        return shifted;
    }

    private void add(Call first, Call second) {
        long apart = second.answerMillis() - first.answerMillis();
        if (apart <= NEAR_MILLIS || first.hasIdOf(second)) {
            certain.add(first, second);
        } else {
            byShift.computeIfAbsent(new Shift(fileIdOf(first), fileIdOf(second), apart), shift -> new Matches())
                    .add(first, second);
        }
    }

    private long fileIdOf(Call call) {
        return segments.get(call.segment()).file().id();
    }

    private Found found() {
        Map<Long, Long> ratedByFile = new HashMap<>();
        stored.files()
                .forEach(file ->
                        ratedByFile.put(file.id(), stored.outcomesOf(file).count(Outcome.RATED)));
        List<Matches> counted = new ArrayList<>(List.of(certain));
        byShift.forEach((shift, matches) -> {
            long smallerFile = Math.min(
                    ratedByFile.getOrDefault(shift.firstFileId, 0L), ratedByFile.getOrDefault(shift.secondFileId, 0L));
            if (10 * matches.count >= smallerFile) {
                counted.add(matches);
            }
        });
        List<Pair> pairs = counted.stream()
                .flatMap(matches -> matches.samples.stream())
                .sorted(Comparator.comparingLong(match -> match.first.answerMillis()))
                .limit(maxPairs)
                .map(match -> new Pair(
                        sourceOf(match.first),
                        sourceOf(match.second),
                        match.second.answerMillis() - match.first.answerMillis(),
                        match.first.durationMillis() == match.second.durationMillis()))
                .toList();
        return new Found(counted.stream().mapToLong(matches -> matches.count).sum(), pairs);
    }

    private Source sourceOf(Call call) {
        LocatedSegment segment = segments.get(call.segment());
        List<Source> found = new ArrayList<>();
        stored.forEachBlock(List.of(segment), block -> {
            int row = call.row() - block.rowInSegment(0);
            if (row >= 0 && row < block.calls().rows) {
                found.add(new Source(
                        segment.file().name(),
                        block.recordNumber(row),
                        block.calls().callId.text(row)));
            }
        });
        return found.get(0);
    }
}
