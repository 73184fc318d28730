package tollbook.export;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tollbook.billing.StoredPeriod;
import tollbook.call.CallBlock;
import tollbook.call.Outcome;
import tollbook.ledger.CallClass;
import tollbook.ledger.Charges;
import tollbook.ledger.Ledger;
import tollbook.ledger.LedgerFile;
import tollbook.ledger.RatedBlock;
import tollbook.ledger.Verdict;
import tollbook.segment.BlockReader;
import tollbook.segment.Footer;
import tollbook.segment.SegmentFile;
import tollbook.segment.StoredSegment;
import tollbook.store.DataFolder;
import tollbook.store.ListedSegment;
import tollbook.store.SourceFile;
import tollbook.store.Store;
import tollbook.time.Days;

/** The calls stored at one moment. Their files never change, so the database need not stay open while they are read. */
public final class StoredCalls {
    private final DataFolder folder;
    private final List<ListedSegment> segments;
    private final List<SourceFile> files;
    private String ledgerDigest = "";
    private @Nullable Ledger ledger;

    private StoredCalls(DataFolder folder, List<ListedSegment> segments, List<SourceFile> files) {
        this.folder = folder;
        this.segments = segments;
        this.files = files;
    }

    /** Segments first: a run that is stored in between then only adds files that are not needed. */
    public static StoredCalls of(Store store) {
        return new StoredCalls(
                store.folder(), store.segments().stored(), store.files().stored());
    }

    public static StoredCalls none(DataFolder folder) {
        return new StoredCalls(folder, List.of(), List.of());
    }

    public boolean isEmpty() {
        return files.isEmpty();
    }

    public StoredPeriod period(YearMonth period) {
        return new StoredPeriod(
                period,
                segments.stream()
                        .filter(segment -> mayHold(segment, period))
                        .map(ListedSegment::asStored)
                        .toList(),
                this::ledger);
    }

    /** Visits the blocks that may hold a period's records, or all, in the order in which they were read. */
    public void forEachBlock(@Nullable YearMonth period, Consumer<Block> visitor) {
        Map<Long, List<ListedSegment>> byFile = segments.stream()
                .collect(Collectors.groupingBy(segment -> segment.input().fileId()));
        BlockReader reader = new BlockReader();
        long[] chargeUnits = new long[CallBlock.MOST_ROWS];
        for (SourceFile file : files) {
            long firstRecord = 1;
            long firstLine = file.headerLines() + 1L;
            for (ListedSegment segment : byFile.getOrDefault(file.id(), List.of())) {
                if (mayHold(segment, period)) {
                    new Block(file.path(), segment.asStored(), reader, chargeUnits)
                            .visitAll(firstRecord, firstLine, visitor);
                }
                firstRecord += segment.records();
                firstLine += segment.input().lineFeeds();
            }
        }
    }

    private static boolean mayHold(ListedSegment segment, @Nullable YearMonth period) {
        return period == null || segment.periods().contains(Days.monthOf(period));
    }

    private Ledger ledger(String digest) {
        if (ledger == null || !digest.equals(ledgerDigest)) {
            ledgerDigest = digest;
            ledger = LedgerFile.read(folder.ledger(digest), digest);
        }
        return ledger;
    }

    /** The block being visited. It is good only during the visit. */
    public final class Block {
        private final Path file;
        private final StoredSegment segment;
        private final BlockReader reader;
        private final long[] chargeUnits;
        private final BitSet duplicates;
        private int firstRow;
        private long firstRecord;
        private long firstLine;

        private Block(Path file, StoredSegment segment, BlockReader reader, long[] chargeUnits) {
            this.file = file;
            this.segment = segment;
            this.reader = reader;
            this.chargeUnits = chargeUnits;
            duplicates = segment.duplicates().rows();
        }

        private void visitAll(long segmentRecord, long segmentLine, Consumer<Block> visitor) {
            firstLine = segmentLine;
            try (SegmentFile stored = SegmentFile.open(segment.ref())) {
                for (Footer.Block block : stored.readFooter().blocks()) {
                    reader.readRecords(stored, block);
                    reader.readCharges(stored, block);
                    Arrays.fill(chargeUnits, 0);
                    Charges charges = reader.rated.retail;
                    for (int i = 0; i < charges.count; i++) {
                        chargeUnits[(int) charges.row[i]] += charges.units[i];
                    }
                    firstRow = block.firstRow();
                    firstRecord = segmentRecord + firstRow;
                    visitor.accept(this);
                    firstLine += block.span().lineFeeds();
                }
            }
        }

        public Path file() {
            return file;
        }

        public CallBlock calls() {
            return reader.calls;
        }

        RatedBlock rated() {
            return reader.rated;
        }

        Ledger ledger() {
            return StoredCalls.this.ledger(segment.ledger());
        }

        /** The number in its file of the record in row 0. */
        public long firstRecord() {
            return firstRecord;
        }

        /** The line in its file of a record whose original text was kept. */
        long line(int row) {
            return firstLine + reader.calls.sourceLine[row];
        }

        public Outcome outcome(int row) {
            return duplicates.get(firstRow + row) ? Outcome.DUPLICATE : Verdict.outcome(reader.rated.verdict[row]);
        }

        /** Any row is in the period null. */
        public boolean isIn(@Nullable YearMonth period, int row) {
            return period == null || reader.rated.period[row] == Days.monthOf(period);
        }

        public long chargeUnits(int row) {
            return chargeUnits[row];
        }

        /** Takes a row that was rated. */
        public String account(int row) {
            long payer = reader.rated.payer[row];
            return Verdict.callClass(reader.rated.verdict[row]) == CallClass.ACCESS
                    ? ledger().carrierOf(payer).account()
                    : ledger().lines().get((int) payer).account();
        }
    }
}
