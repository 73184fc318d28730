package tollbook.operations.document;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Consumer;

/**
 * Sorts any number of records, as unsigned bytes, in a fixed amount of memory. Whenever the buffer fills, it is sorted
 * and written to disk as a run. The runs are merged at the end. For one thread.
 */
final class DiskSorter implements AutoCloseable {
    /** Roughly the memory that an array's header and a reference to the array take. */
    private static final int RECORD_OVERHEAD_BYTES = 24;

    private static final int MAX_RUNS_PER_MERGE = 512;

    private final SpillFile file;
    private final int runBytes;
    private final Deque<SortedRun> runs = new ArrayDeque<>();
    private final List<byte[]> buffered = new ArrayList<>();
    private long bufferedBytes;

    private record SortedRun(long start, long end) {}

    private static final class RunCursor {
        final Iterator<byte[]> rest;
        byte[] record;

        RunCursor(Iterator<byte[]> run) {
            rest = run;
            record = run.next();
        }
    }

    DiskSorter(Path tempFolder, int runBytes) {
        file = new SpillFile(tempFolder);
        this.runBytes = runBytes;
    }

    void add(byte[] record) {
        buffered.add(record);
        bufferedBytes += record.length + RECORD_OVERHEAD_BYTES;
        if (bufferedBytes >= runBytes) {
            spill();
        }
    }

    /** Passes all the records to {@code out}, in order. */
    void drainTo(Consumer<byte[]> out) {
        spill();
        while (runs.size() > MAX_RUNS_PER_MERGE) {
            addRun(this::merge);
        }
        merge(out);
    }

    @Override
    public void close() {
        file.close();
    }

    private void spill() {
        if (!buffered.isEmpty()) {
            buffered.sort(Arrays::compareUnsigned);
            addRun(buffered::forEach);
            buffered.clear();
            bufferedBytes = 0;
        }
    }

    private void addRun(Consumer<Consumer<byte[]>> producer) {
        long start = file.size();
        producer.accept(file::append);
        file.flush();
        runs.add(new SortedRun(start, file.size()));
    }

    /** Merges and removes the oldest runs, up to {@link #MAX_RUNS_PER_MERGE} of them. */
    private void merge(Consumer<byte[]> out) {
        PriorityQueue<RunCursor> cursors = new PriorityQueue<>((a, b) -> Arrays.compareUnsigned(a.record, b.record));
        while (!runs.isEmpty() && cursors.size() < MAX_RUNS_PER_MERGE) {
            SortedRun run = runs.remove();
            cursors.add(new RunCursor(file.read(run.start, run.end)));
        }
        while (!cursors.isEmpty()) {
            RunCursor smallest = cursors.remove();
            out.accept(smallest.record);
            if (smallest.rest.hasNext()) {
                smallest.record = smallest.rest.next();
                cursors.add(smallest);
            }
        }
    }
}
