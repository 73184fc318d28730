package tollbook.history;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import tollbook.call.CallBlock;
import tollbook.call.Outcome;
import tollbook.ledger.CallClass;
import tollbook.ledger.Charges;
import tollbook.ledger.Ledger;
import tollbook.ledger.RatedBlock;
import tollbook.ledger.Verdict;
import tollbook.numbering.PhoneNumber;
import tollbook.segment.BlockReader;
import tollbook.segment.Footer;
import tollbook.segment.SegmentFile;
import tollbook.support.Bytes;
import tollbook.time.Days;

/** Visits stored segments a block at a time, and is that block during each visit. For one thread. */
public final class StoredBlock {
    private final Ledgers ledgers;
    private final BlockReader reader = new BlockReader();
    private final long[] chargeUnits = new long[CallBlock.MOST_ROWS];
    private @Nullable Piece piece;
    private @Nullable Ledger ledger;
    private BitSet duplicates = new BitSet();
    private BitSet replaced = new BitSet();
    private int firstRow;
    private long firstLine;

    public StoredBlock(Ledgers ledgers) {
        this.ledgers = ledgers;
    }

    public void visit(Piece next, Consumer<StoredBlock> visitor) {
        piece = next;
        ledger = null;
        duplicates = next.stored().duplicates().rows();
        replaced = next.stored().replacedRows();
        firstLine = next.firstLine();
        try (SegmentFile file = SegmentFile.open(next.stored().ref())) {
            for (Footer.Block block : file.readFooter().blocks()) {
                reader.readRecords(file, block);
                reader.readCharges(file, block);
                Arrays.fill(chargeUnits, 0);
                Charges charges = reader.rated.retail;
                for (int i = 0; i < charges.count; i++) {
                    chargeUnits[(int) charges.row[i]] += charges.units[i];
                }
                firstRow = block.firstRow();
                visitor.accept(this);
                firstLine += block.span().lineFeeds();
            }
        }
    }

    public Piece piece() {
        return Objects.requireNonNull(piece);
    }

    public CallBlock calls() {
        return reader.calls;
    }

    public RatedBlock rated() {
        return reader.rated;
    }

    public Ledger ledger() {
        if (ledger == null) {
            ledger = ledgers.get(piece().stored().ledger());
        }
        return ledger;
    }

    /** Visits the rows of a period, or of any if it is null, but not those that a later segment holds anew. */
    public void forEachRow(@Nullable YearMonth period, IntConsumer visitor) {
        long month = period == null ? -1 : Days.monthOf(period);
        for (int row = 0; row < reader.calls.rows; row++) {
            if ((month < 0 || reader.rated.period[row] == month) && !replaced.get(firstRow + row)) {
                visitor.accept(row);
            }
        }
    }

    public int rowInSegment(int row) {
        return firstRow + row;
    }

    /** The record's place in its file, from 1. */
    public long recordNumber(int row) {
        return piece().listed().isRevision() ? reader.calls.recordNumber[row] : piece().firstRecord() + firstRow + row;
    }

    /** The line in its file of a record whose original text was kept. */
    public long line(int row) {
        return piece().listed().isRevision() ? reader.calls.lineNumber[row] : firstLine + reader.calls.sourceLine[row];
    }

    /** "" unless it was kept. */
    public String original(int row) {
        return Bytes.foreignText(reader.calls.source, reader.calls.sourceStart[row], reader.calls.sourceEnd[row]);
    }

    public Outcome outcome(int row) {
        return duplicates.get(firstRow + row) ? Outcome.DUPLICATE : Verdict.outcome(reader.rated.verdict[row]);
    }

    public long chargeUnits(int row) {
        return chargeUnits[row];
    }

    /** The account that pays, or "" unless the record was rated. */
    public String account(int row) {
        return outcome(row) == Outcome.RATED ? ledger().accountOf(reader.rated, row) : "";
    }

    /** The number or trunk that pays, or "" unless the record was rated. */
    public String item(int row) {
        if (outcome(row) != Outcome.RATED) {
            return "";
        }
        long payer = reader.rated.payer[row];
        return Verdict.callClass(reader.rated.verdict[row]) == CallClass.ACCESS
                ? ledger().trunkOf(payer).name()
                : PhoneNumber.format(ledger().lines().get((int) payer).number());
    }
}
