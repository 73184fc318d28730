package tollbook.store.history;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.Outcome;
import tollbook.common.Bytes;
import tollbook.common.phone.PhoneNumber;
import tollbook.common.time.Days;
import tollbook.rating.result.CallClass;
import tollbook.rating.result.ChargeColumns;
import tollbook.rating.result.RatedBlock;
import tollbook.rating.result.RatingDecision;
import tollbook.rating.result.RatingDictionary;
import tollbook.store.segment.BlockReader;
import tollbook.store.segment.SegmentFile;
import tollbook.store.segment.SegmentFooter;

/**
 * A cursor over stored calls, which holds one block at a time. {@link #visit} loads each block of a segment in turn and
 * passes this object to the visitor, so the visitor must copy whatever it keeps. A {@code row} is a row of the current
 * block. Not thread-safe.
 */
public final class StoredBlock {
    private final RatingDictionaries dictionaries;
    private final BlockReader reader = new BlockReader();
    private final long[] chargeUnits = new long[CallBlock.MAX_ROWS];
    private @Nullable LocatedSegment segment;
    private @Nullable RatingDictionary dictionary;
    private BitSet duplicates = new BitSet();
    private BitSet conflicts = new BitSet();
    private BitSet replaced = new BitSet();
    private boolean readsParts;
    private int firstRow;
    private long firstLine;

    public StoredBlock(RatingDictionaries dictionaries) {
        this.dictionaries = dictionaries;
    }

    /** Makes this cursor fill each block's {@link CallBlock#parts} too. */
    public StoredBlock withParts() {
        readsParts = true;
        return this;
    }

    public void visit(LocatedSegment next, Consumer<StoredBlock> visitor) {
        segment = next;
        dictionary = null;
        duplicates = next.stored().duplicates().rows();
        conflicts = next.stored().conflicts().rows();
        replaced = next.stored().replacedRows();
        firstLine = next.firstLine();
        try (SegmentFile file = SegmentFile.open(next.stored().ref())) {
            SegmentFooter footer = file.readFooter();
            for (int index = 0; index < footer.blocks().size(); index++) {
                SegmentFooter.Block block = footer.blocks().get(index);
                reader.readRecords(file, block);
                if (readsParts) {
                    reader.readParts(file, footer, index);
                }
                reader.readCharges(file, block);
                Arrays.fill(chargeUnits, 0);
                ChargeColumns charges = reader.rated.retail;
                for (int i = 0; i < charges.count; i++) {
                    chargeUnits[(int) charges.row[i]] += charges.units[i];
                }
                firstRow = block.firstRow();
                visitor.accept(this);
                firstLine += block.span().lineFeeds();
            }
        }
    }

    public LocatedSegment segment() {
        return Objects.requireNonNull(segment);
    }

    public CallBlock calls() {
        return reader.calls;
    }

    public RatedBlock rated() {
        return reader.rated;
    }

    /** The dictionary that the current segment was rated with. It is loaded only when asked for. */
    public RatingDictionary dictionary() {
        if (dictionary == null) {
            dictionary = dictionaries.get(segment().stored().dictionaryDigest());
        }
        return dictionary;
    }

    /** Visits the rows of a period, or of every period if it is null. Replaced rows are skipped; duplicates are not. */
    public void forEachRow(@Nullable YearMonth period, IntConsumer visitor) {
        long month = period == null ? -1 : Days.epochMonthOf(period);
        for (int row = 0; row < reader.calls.rows; row++) {
            if ((month < 0 || reader.rated.period[row] == month) && !replaced.get(firstRow + row)) {
                visitor.accept(row);
            }
        }
    }

    public int rowInSegment(int row) {
        return firstRow + row;
    }

    /** The record's number in its switch file, from 1. */
    public long recordNumber(int row) {
        return segment().listed().isRevision()
                ? reader.calls.recordNumber[row]
                : segment().firstRecord() + firstRow + row;
    }

    /** The record's line number in its switch file. Known only if the record's original text was kept. */
    public long lineNumber(int row) {
        return segment().listed().isRevision()
                ? reader.calls.lineNumber[row]
                : firstLine + reader.calls.sourceLine[row];
    }

    /** The record as the switch wrote it, or "" if its text was not kept. */
    public String originalText(int row) {
        return Bytes.decodeUtf8OrWindows1252(
                reader.calls.source, reader.calls.sourceStart[row], reader.calls.sourceEnd[row]);
    }

    public Outcome outcome(int row) {
        if (duplicates.get(firstRow + row)) {
            return Outcome.DUPLICATE;
        }
        return conflicts.get(firstRow + row) ? Outcome.CONFLICTING_COPY : ratedAs(row);
    }

    /** The outcome that rating gave the record, before it was compared with other records. */
    public Outcome ratedAs(int row) {
        return RatingDecision.outcome(reader.rated.decision[row]);
    }

    public boolean isReplaced(int row) {
        return replaced.get(firstRow + row);
    }

    /** The sum of the row's retail charges, in money units. A duplicate has charges too, so check the outcome first. */
    public long chargeUnits(int row) {
        return chargeUnits[row];
    }

    /** The account that pays, or "" unless the record was rated. */
    public String account(int row) {
        return outcome(row) == Outcome.RATED ? dictionary().accountOf(reader.rated, row) : "";
    }

    /** The telephone number or the trunk that is billed, or "" unless the record was rated. */
    public String item(int row) {
        if (outcome(row) != Outcome.RATED) {
            return "";
        }
        long payer = reader.rated.payer[row];
        return RatingDecision.callClass(reader.rated.decision[row]) == CallClass.ACCESS
                ? dictionary().trunkOf(payer).name()
                : PhoneNumber.format(dictionary().lines().get((int) payer).number());
    }

    /** The called number, or for an inbound call the line that it reached, since the record may show only an extension. */
    public long reachedNumber(int row) {
        boolean isInbound = RatingDecision.callClass(reader.rated.decision[row]) == CallClass.INBOUND;
        return isInbound
                ? dictionary().lines().get((int) reader.rated.payer[row]).number()
                : reader.calls.called[row];
    }
}
