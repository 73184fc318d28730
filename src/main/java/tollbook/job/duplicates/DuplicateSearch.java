package tollbook.job.duplicates;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tollbook.common.ProgressCounter;
import tollbook.store.ListedSegment;
import tollbook.store.Store;
import tollbook.store.duplicate.BucketRange;
import tollbook.store.duplicate.DuplicateFinder;
import tollbook.store.duplicate.DuplicateFindings;
import tollbook.store.duplicate.SegmentKeys;
import tollbook.store.segment.SegmentRef;
import tollbook.store.segment.StoredSegment;

/**
 * Compares a run's new segments with each other and with the stored calls. Records are compared within buckets of
 * answer time, so only the stored segments that share a bucket with the run are read.
 */
public final class DuplicateSearch {
    private final Store store;
    private final int threads;
    private final ProgressCounter progress;

    public DuplicateSearch(Store store, int threads, ProgressCounter progress) {
        this.store = store;
        this.threads = threads;
        this.progress = progress;
    }

    /** Returns the keys of the new segments, in the same order, with their duplicates in the range marked. */
    List<SegmentKeys> search(long runId, List<ListedSegment> newSegments, BucketRange range) {
        int firstBucket = Integer.MAX_VALUE;
        int lastBucket = -1;
        for (ListedSegment segment : newSegments) {
            firstBucket = Math.min(firstBucket, segment.buckets().first());
            lastBucket = Math.max(lastBucket, segment.buckets().last());
        }
        // A row that this run replaces is left out. Its replacement would otherwise be its duplicate.
        List<StoredSegment> storedSegments = store
                .segments()
                .storedInBuckets(Math.max(firstBucket, range.first()), Math.min(lastBucket, range.last()))
                .stream()
                .map(segment -> segment.asStored(replaced -> replaced.stored() || replaced.runId() == runId))
                .toList();
        return new DuplicateFinder(range).find(storedSegments, refsOf(newSegments), threads, progress);
    }

    /** Searches one range of buckets, and returns the findings in the form that the database keeps. */
    byte[] searchAndEncode(long runId, List<ListedSegment> newSegments, BucketRange range) {
        return DuplicateFindings.encode(bySegmentId(newSegments, search(runId, newSegments, range)));
    }

    /**
     * Returns what {@link #search} would, from the findings that workers stored for the ranges. Findings from before a
     * restart still hold, because no other run can change the stored calls while this run is unfinished.
     */
    List<SegmentKeys> loadFindings(long runId, List<ListedSegment> newSegments, List<BucketRange> ranges) {
        List<SegmentKeys> keys = SegmentKeys.unchecked(refsOf(newSegments));
        Map<Long, SegmentKeys> keysById = bySegmentId(newSegments, keys);
        ranges.forEach(range -> DuplicateFindings.apply(store.comparedRanges().findings(runId, range), keysById));
        return keys;
    }

    private static Map<Long, SegmentKeys> bySegmentId(List<ListedSegment> segments, List<SegmentKeys> keys) {
        Map<Long, SegmentKeys> keysById = new HashMap<>();
        for (int i = 0; i < segments.size(); i++) {
            keysById.put(segments.get(i).id(), keys.get(i));
        }
        return keysById;
    }

    private static List<SegmentRef> refsOf(List<ListedSegment> segments) {
        return segments.stream().map(ListedSegment::ref).toList();
    }
}
