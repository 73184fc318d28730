package tollbook.operations.report;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import tollbook.store.ListedSegment;
import tollbook.store.SourceFile;
import tollbook.store.history.StoredCalls;

/**
 * Whether the database accounts for every record of a source file. This reads no segment; {@link Reconciliation} goes on
 * to check the stored records themselves.
 *
 * @param recordsRead the records that were read from the file and still belong to it
 * @param recordsAccountedFor the records that are rated, duplicate, skipped or suspended
 * @param isFullyRead whether the file's segments cover its bytes from end to end, each byte once
 */
public record FileBalance(long recordsRead, long recordsAccountedFor, boolean isFullyRead) {
    /** Returns a function that gives the balance of any of the stored files. */
    public static Function<SourceFile, FileBalance> forFilesOf(StoredCalls stored) {
        Set<Long> grownFileIds = stored.files().stream()
                .map(file -> file.start().previousFileId())
                .collect(Collectors.toSet());
        return file ->
                of(file, stored.segmentsOf(file), stored.outcomesOf(file).total(), grownFileIds.contains(file.id()));
    }

    /**
     * A file may end in an unfinished line when it is read. If the file grows and its new part is rated, that line is
     * read again and belongs to the new part. So a file that has grown may account for one record fewer than were read.
     */
    static FileBalance of(SourceFile file, List<ListedSegment> segments, long recordsAccountedFor, boolean hasGrown) {
        List<ListedSegment> originals =
                segments.stream().filter(segment -> !segment.isRevision()).toList();
        long records = originals.stream().mapToLong(ListedSegment::records).sum();
        boolean lastLineMoved = hasGrown && recordsAccountedFor == records - 1;
        return new FileBalance(lastLineMoved ? records - 1 : records, recordsAccountedFor, file.isCoveredBy(originals));
    }

    public boolean balances() {
        return isFullyRead && countsAgree();
    }

    boolean countsAgree() {
        return recordsRead == recordsAccountedFor;
    }
}
