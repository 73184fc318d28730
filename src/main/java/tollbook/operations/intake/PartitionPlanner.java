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

/** Cuts a run's files into lanes of about equal size, so that every core has work whatever the files' sizes. */
public final class PartitionPlanner {
    /** Lanes are cut no longer than this, so that one slow thread cannot hold up the end for long. */
    private static final long MAX_PARTITION_BYTES = 512L << 20;
    /** A rough size of a record. A lane is not worth starting for less than a block of them. */
    private static final long TYPICAL_RECORD_BYTES = 64;

    private PartitionPlanner() {}

    public static List<FilePart> plan(List<SourceFile> files, DataFolder folder, int workers, int blockRecords) {
        long total = files.stream()
                .mapToLong(file -> file.identity().size() - file.start().offset())
                .sum();
        long lanes = workers * (1 + total / (workers * MAX_PARTITION_BYTES));
        long laneBytes = Math.max(total / lanes + 1, blockRecords * TYPICAL_RECORD_BYTES);
        List<FilePart> parts = new ArrayList<>();
        long planned = 0;
        for (SourceFile file : files) {
            long size = file.identity().size();
            for (long start = file.start().offset(); start < size; ) {
                long lane = planned / laneBytes;
                long laneEnd = start + (lane + 1) * laneBytes - planned;
                long end = laneEnd < size ? nextRecordStart(file.textPath(folder), laneEnd, size) : size;
                parts.add(new FilePart(file.id(), start, end, (int) lane + 1));
                planned += end - start;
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
