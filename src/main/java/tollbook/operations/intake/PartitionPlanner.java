package tollbook.operations.intake;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import tollbook.cdr.parse.SplitPoints;
import tollbook.common.StorageException;
import tollbook.store.DataFolder;
import tollbook.store.FilePart;
import tollbook.store.SourceFile;

/**
 * Cuts a run's files into partitions of about equal size, so that every core has work whatever the sizes of the files.
 *
 * <p>The files are taken as one stream of bytes, so small files share a partition and a large file is split over
 * several. A file is cut only at the start of a record.
 */
public final class PartitionPlanner {
    /**
     * The most that a partition is planned to hold, so that one slow thread cannot delay the end of the step for long.
     */
    private static final long MAX_PARTITION_BYTES = 512L << 20;
    /** A rough size of a record. A partition is not worth starting for less than one block of records. */
    private static final long TYPICAL_RECORD_BYTES = 64;

    private PartitionPlanner() {}

    public static List<FilePart> plan(List<SourceFile> files, DataFolder folder, int workers, int blockRecords) {
        long totalBytes = files.stream()
                .mapToLong(file -> file.identity().size() - file.start().offset())
                .sum();
        // A multiple of the number of workers, so that they finish together.
        long partitions = workers * (1 + totalBytes / (workers * MAX_PARTITION_BYTES));
        long partitionBytes = Math.max(totalBytes / partitions + 1, blockRecords * TYPICAL_RECORD_BYTES);
        List<FilePart> parts = new ArrayList<>();
        long plannedBytes = 0;
        for (SourceFile file : files) {
            long size = file.identity().size();
            for (long start = file.start().offset(); start < size; ) {
                long partition = plannedBytes / partitionBytes;
                long partitionEnd = start + (partition + 1) * partitionBytes - plannedBytes;
                long end = partitionEnd < size ? nextRecordStart(file.textPath(folder), partitionEnd, size) : size;
                parts.add(new FilePart(file.id(), start, end, (int) partition + 1));
                plannedBytes += end - start;
                start = end;
            }
        }
        return parts;
    }

    private static long nextRecordStart(Path file, long near, long size) {
        try (FileChannel channel = FileChannel.open(file)) {
            long point = SplitPoints.after(channel, near, size);
            return point == SplitPoints.NONE ? size : point;
        } catch (IOException e) {
            throw StorageException.reading(file, e);
        }
    }
}
