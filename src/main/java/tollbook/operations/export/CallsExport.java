package tollbook.operations.export;

import java.time.ZoneId;
import tollbook.common.ByteOutput;
import tollbook.common.ByteSink;
import tollbook.common.time.ZoneClock;
import tollbook.store.history.StoredCalls;

/**
 * Writes the CSV of {@code export calls}: a row for each stored record, in the order in which the records were read.
 */
public final class CallsExport {
    private static final int FLUSH_BYTES = 128 * 1024;

    private CallsExport() {}

    public static void write(StoredCalls stored, CallFilter filter, ZoneId zone, ByteOutput output) {
        ByteSink out = new ByteSink(2 * FLUSH_BYTES).put(CallRowWriter.HEADER);
        IsoTimeWriter times = new IsoTimeWriter(ZoneClock.of(zone));
        stored.forEachBlock(stored.segments(filter.period()), block -> {
            CallRowWriter rowWriter = new CallRowWriter(block, times, out);
            filter.forEachRow(block, rowWriter::write);
            if (out.size() >= FLUSH_BYTES) {
                output.write(out.array(), out.size());
                out.clear();
            }
        });
        output.write(out.array(), out.size());
    }
}
