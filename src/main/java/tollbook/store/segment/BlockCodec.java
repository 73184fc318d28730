package tollbook.store.segment;

import java.util.Arrays;
import java.util.List;
import tollbook.cdr.call.CallBlock;
import tollbook.common.ByteSink;
import tollbook.common.ByteSource;
import tollbook.rating.result.ChargeColumns;
import tollbook.rating.result.RatedBlock;

/**
 * Writes and reads the stored form of a block. A block has two sections, its records and its charges, so that billing
 * can read the charges alone.
 */
final class BlockCodec {
    static final int FIRST_VERSION_WITH_SUPPLIERS = 5;

    private BlockCodec() {}

    static void writeRecords(ByteSink out, CallBlock calls, RatedBlock rated, long[] scratch) {
        for (long[] column : numberColumns(calls, rated)) {
            ColumnCodec.write(out, column, calls.rows);
        }
        ColumnCodec.write(out, calls.callId, calls.rows, scratch);
        ColumnCodec.write(out, calls.trunk, calls.rows, scratch);
        ColumnCodec.write(out, calls.recordNumber, calls.rows);
        ColumnCodec.write(out, calls.lineNumber, calls.rows);
        ColumnCodec.write(out, calls.supplier, calls.rows);
        if (calls.supplier.nameCount() > 0) {
            ColumnCodec.write(out, rated.cost, calls.rows);
        }
    }

    /**
     * Writes the end of the records section: the row, line number and original text of each record that the columns
     * cannot show in full, such as a suspended record.
     */
    static void writeOriginals(ByteSink out, CallBlock calls, int[] rows, int count) {
        out.putInt(count);
        for (int i = 0; i < count; i++) {
            int row = rows[i];
            int start = calls.sourceStart[row];
            int end = calls.sourceEnd[row];
            while (end > start && (calls.source[end - 1] == '\n' || calls.source[end - 1] == '\r')) {
                end--;
            }
            out.putInt(row).putInt(calls.sourceLine[row]).putInt(end - start).put(calls.source, start, end);
        }
    }

    /**
     * Reads a records section into {@code calls} and {@code rated}. A row whose original text was not kept gets an
     * empty range of {@code calls.source}.
     */
    static void readRecords(ByteSource in, int version, int rows, CallBlock calls, RatedBlock rated, long[] scratch) {
        readNumbers(in, rows, calls, rated);
        ColumnCodec.read(in, calls.callId, rows, scratch);
        ColumnCodec.read(in, calls.trunk, rows, scratch);
        // Format 1 has no record numbers or line numbers.
        if (version > 1) {
            ColumnCodec.read(in, calls.recordNumber, rows);
            ColumnCodec.read(in, calls.lineNumber, rows);
        }
        if (version >= FIRST_VERSION_WITH_SUPPLIERS) {
            ColumnCodec.read(in, calls.supplier, rows);
        }
        if (calls.supplier.nameCount() > 0) {
            ColumnCodec.read(in, rated.cost, rows);
        }
        calls.source = in.array();
        Arrays.fill(calls.sourceStart, 0);
        Arrays.fill(calls.sourceEnd, 0);
        for (int left = in.readInt(); left > 0; left--) {
            int row = in.readInt();
            calls.sourceLine[row] = in.readInt();
            int length = in.readInt();
            calls.sourceStart[row] = in.skip(length);
            calls.sourceEnd[row] = calls.sourceStart[row] + length;
        }
    }

    /** Reads the start of a records section. */
    static void readNumbers(ByteSource in, int rows, CallBlock calls, RatedBlock rated) {
        calls.clear();
        calls.rows = rows;
        readColumns(in, numberColumns(calls, rated), rows);
    }

    static void writeColumns(ByteSink out, long[][] columns, int rows) {
        for (long[] column : columns) {
            ColumnCodec.write(out, column, rows);
        }
    }

    static void readColumns(ByteSource in, long[][] columns, int rows) {
        for (long[] column : columns) {
            ColumnCodec.read(in, column, rows);
        }
    }

    static void writeCharges(ByteSink out, RatedBlock rated) {
        for (ChargeColumns charges : List.of(rated.retail, rated.access)) {
            out.putInt(charges.count);
            for (long[] column : chargeColumns(charges)) {
                ColumnCodec.write(out, column, charges.count);
            }
        }
    }

    static void readCharges(ByteSource in, RatedBlock rated) {
        for (ChargeColumns charges : List.of(rated.retail, rated.access)) {
            charges.count = in.readInt();
            charges.ensureCapacity(charges.count);
            for (long[] column : chargeColumns(charges)) {
                ColumnCodec.read(in, column, charges.count);
            }
        }
    }

    /** The numeric columns in their stored order: what the switch recorded, then what rating decided. */
    private static long[][] numberColumns(CallBlock calls, RatedBlock rated) {
        long[][] results = {rated.decision, rated.period, rated.payer, rated.milesPlusOne, rated.billedSeconds};
        long[][] recorded = calls.numericColumns();
        long[][] all = Arrays.copyOf(recorded, recorded.length + results.length);
        System.arraycopy(results, 0, all, recorded.length, results.length);
        return all;
    }

    private static long[][] chargeColumns(ChargeColumns charges) {
        return new long[][] {charges.row, charges.period, charges.payer, charges.meter, charges.quantity, charges.units
        };
    }
}
