package tollbook.export;

import java.time.YearMonth;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tollbook.call.CallBlock;
import tollbook.call.Outcome;
import tollbook.call.Status;
import tollbook.ledger.Charges;
import tollbook.ledger.Ledger;
import tollbook.ledger.LedgerFile;
import tollbook.ledger.Verdict;
import tollbook.segment.BlockReader;
import tollbook.segment.Footer;
import tollbook.segment.SegmentFile;
import tollbook.segment.StoredSegment;
import tollbook.store.DataFolder;
import tollbook.store.ListedSegment;
import tollbook.store.SourceFile;
import tollbook.store.Store;
import tollbook.support.ByteSink;
import tollbook.support.Output;
import tollbook.time.Days;

/** Writes one row for each stored record, in the order in which files were rated and records stood in them. */
public final class CallsExport {
    private static final int FLUSH_BYTES = 128 * 1024;

    private final DataFolder folder;
    private final Filter filter;
    private final Output output;
    private final CallRow format;
    private final BlockReader reader = new BlockReader();
    private final ByteSink out = new ByteSink(2 * FLUSH_BYTES);
    private final long[] chargeUnits = new long[CallBlock.MOST_ROWS];
    private String ledgerDigest = "";
    private @Nullable Ledger ledger;

    /** Which records to write. Null stands for any. */
    public record Filter(
            @Nullable YearMonth period, @Nullable Status status) {}

    /** The stored files and segments at one moment. They never change, so the database need not stay open. */
    public record Snapshot(List<ListedSegment> segments, List<SourceFile> files) {
        public static final Snapshot EMPTY = new Snapshot(List.of(), List.of());

        /** Segments first: a run that is stored in between then only adds files that are not needed. */
        public static Snapshot of(Store store) {
            return new Snapshot(store.segments().stored(), store.files().stored());
        }
    }

    public CallsExport(DataFolder folder, ZoneId zone, Filter filter, Output output) {
        this.folder = folder;
        this.filter = filter;
        this.output = output;
        format = new CallRow(reader.calls, reader.rated, zone, out);
    }

    public void write(Snapshot snapshot) {
        Map<Long, List<ListedSegment>> byFile = snapshot.segments.stream()
                .collect(Collectors.groupingBy(segment -> segment.input().fileId()));
        out.put(CallRow.HEADER);
        for (SourceFile file : snapshot.files) {
            format.startFile(file.path());
            long firstRecord = 1;
            long firstLine = file.headerLines() + 1L;
            for (ListedSegment segment : byFile.getOrDefault(file.id(), List.of())) {
                if (filter.period == null || segment.periods().contains(Days.monthOf(filter.period))) {
                    write(segment.asStored(), firstRecord, firstLine);
                }
                firstRecord += segment.records();
                firstLine += segment.input().lineFeeds();
            }
        }
        flush();
    }

    private void write(StoredSegment segment, long firstRecord, long firstLine) {
        if (ledger == null || !segment.ledger().equals(ledgerDigest)) {
            ledgerDigest = segment.ledger();
            ledger = LedgerFile.read(folder.ledger(ledgerDigest), ledgerDigest);
        }
        BitSet duplicates = segment.duplicates().rows();
        long line = firstLine;
        try (SegmentFile file = SegmentFile.open(segment.ref())) {
            for (Footer.Block block : file.readFooter().blocks()) {
                reader.readRecords(file, block);
                reader.readCharges(file, block);
                sumCharges();
                for (int row = 0; row < block.rows(); row++) {
                    boolean duplicate = duplicates.get(block.firstRow() + row);
                    Outcome outcome = duplicate ? Outcome.DUPLICATE : Verdict.outcome(reader.rated.verdict[row]);
                    if (isWanted(row, outcome)) {
                        format.write(
                                row, outcome, ledger, chargeUnits[row], firstRecord + block.firstRow() + row, line);
                    }
                }
                line += block.span().lineFeeds();
                if (out.size() >= FLUSH_BYTES) {
                    flush();
                }
            }
        }
    }

    private boolean isWanted(int row, Outcome outcome) {
        return (filter.status == null || outcome.status() == filter.status)
                && (filter.period == null || reader.rated.period[row] == Days.monthOf(filter.period));
    }

    private void sumCharges() {
        Arrays.fill(chargeUnits, 0);
        Charges charges = reader.rated.retail;
        for (int i = 0; i < charges.count; i++) {
            chargeUnits[(int) charges.row[i]] += charges.units[i];
        }
    }

    private void flush() {
        output.write(out.array(), out.size());
        out.clear();
    }
}
