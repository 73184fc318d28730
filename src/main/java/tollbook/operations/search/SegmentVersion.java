package tollbook.operations.search;

import java.util.List;
import java.util.stream.Stream;
import tollbook.common.Bytes;
import tollbook.store.history.LocatedSegment;
import tollbook.store.segment.RowSet;
import tollbook.store.segment.SegmentRef;
import tollbook.store.segment.StoredSegment;

/**
 * Identifies the records of a segment that count at one moment, for use as a cache key. A segment's file never changes,
 * but a later run may replace some of its rows, and then the version differs.
 *
 * @param rowSetChecksums the checksums of the segment's sets of duplicates and conflicts, and of each set of replaced rows
 */
public record SegmentVersion(SegmentRef ref, List<Integer> rowSetChecksums) {
    public static SegmentVersion of(LocatedSegment segment) {
        StoredSegment stored = segment.stored();
        return new SegmentVersion(
                stored.ref(),
                Stream.concat(Stream.of(stored.duplicates(), stored.conflicts()), stored.replaced().stream())
                        .map(RowSet::toBytes)
                        .map(bytes -> Bytes.crc32c(bytes, 0, bytes.length))
                        .toList());
    }

    public static List<SegmentVersion> ofAll(List<LocatedSegment> segments) {
        return segments.stream().map(SegmentVersion::of).toList();
    }
}
