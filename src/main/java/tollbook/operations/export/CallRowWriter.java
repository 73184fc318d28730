package tollbook.operations.export;

import java.util.List;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.call.RecordStatus;
import tollbook.common.ByteSink;
import tollbook.common.Bytes;
import tollbook.common.CsvCells;
import tollbook.common.Labels;
import tollbook.common.money.Money;
import tollbook.common.phone.PhoneNumber;
import tollbook.operations.suspense.SuspenseCause;
import tollbook.rating.result.CallClass;
import tollbook.rating.result.CallCost;
import tollbook.rating.result.ChargeColumns;
import tollbook.rating.result.RatedBlock;
import tollbook.rating.result.RatingDecision;
import tollbook.rating.result.RatingDictionary;
import tollbook.store.history.StoredBlock;

/** Formats one row of a stored block as a line of {@code export calls}. For one thread. */
final class CallRowWriter {
    static final byte[] HEADER =
            Bytes.utf8("call_id,answer_time,duration,calling,called,status,reason,account,item,class,"
                    + "jurisdiction,band,rate_period,miles,billed_seconds,charge,file,record,detail,original,parts,"
                    + "supplier,cost\n");

    private static final byte[] NOT_RATED = Bytes.utf8(",,,,,,,,,");
    private static final long UNITS_PER_MILLIONTH = Money.UNITS_PER_DOLLAR / 1_000_000;
    private static final List<byte[]> STATUS_CELLS = Outcome.ALL.stream()
            .map(outcome -> CsvCells.encodeCells(Labels.of(outcome.status()), outcome.reason()))
            .toList();

    private final CallBlock calls;
    private final RatedBlock rated;
    private final IsoTimeWriter times;
    private final ByteSink out;
    private final byte[] fileCell;
    private final StoredBlock block;
    private final RatingDictionary dictionary;
    private final boolean hasLineNumbers;
    private int nextCharge;

    CallRowWriter(StoredBlock block, IsoTimeWriter times, ByteSink out) {
        this.block = block;
        calls = block.calls();
        rated = block.rated();
        dictionary = block.dictionary();
        fileCell = CsvCells.encodeCells(block.segment().file().name());
        hasLineNumbers = block.segment().file().layout().hasLineNumbers();
        this.times = times;
        this.out = out;
    }

    void write(int row) {
        Outcome outcome = block.outcome(row);
        writeRecord(row);
        out.put(STATUS_CELLS.get(outcome.ordinal()));
        if (outcome == Outcome.RATED) {
            writeRating(row);
        } else {
            out.put(NOT_RATED);
        }
        CsvCells.writeNumber(out.put(fileCell), block.recordNumber(row));
        out.put(',');
        if (outcome.status() == RecordStatus.SUSPENDED) {
            CsvCells.writeText(
                    out,
                    (hasLineNumbers && calls.sourceEnd[row] > calls.sourceStart[row]
                                    ? "Line " + block.lineNumber(row)
                                    : "Record " + block.recordNumber(row))
                            + ": " + SuspenseCause.of(block, row).detail());
        }
        CsvCells.writeSwitchText(out.put(','), calls.source, calls.sourceStart[row], calls.sourceEnd[row]);
        writeParts(row, outcome == Outcome.RATED);
        writeCost(row, outcome == Outcome.RATED);
        out.put('\n');
    }

    /**
     * Writes what the call adds to each invoice line, such as "toll=0.28 payphone=0.6". Rows must come in rising order,
     * because {@code nextCharge} only moves forward.
     */
    private void writeParts(int row, boolean isRated) {
        ChargeColumns charges = rated.retail;
        out.put(',');
        while (nextCharge < charges.count && charges.row[nextCharge] < row) {
            nextCharge++;
        }
        for (int i = nextCharge; isRated && charges.belongsToCall(i, row); i++) {
            CsvCells.writeText(
                    i > nextCharge ? out.put(' ') : out,
                    dictionary.meters().get((int) charges.meter[i]).code());
            CsvCells.writeDecimal(out.put('='), Money.divideHalfUp(charges.units[i], UNITS_PER_MILLIONTH), 6, 0);
        }
    }

    private void writeCost(int row, boolean isRated) {
        out.put(',');
        writeText(calls.supplier.nameAt(row));
        long cost = CallCost.at(calls, rated, row);
        if (isRated && CallCost.isKnown(cost)) {
            CsvCells.writeDecimal(out, Money.divideHalfUp(CallCost.units(cost), UNITS_PER_MILLIONTH), 6, 6);
        }
    }

    private void writeRecord(int row) {
        CsvCells.writeSwitchText(out, calls.callId.bytes(), calls.callId.start(row), calls.callId.end(row));
        out.put(',');
        if (calls.answerMillis[row] != CallBlock.UNREADABLE) {
            times.write(out, calls.answerMillis[row]);
        }
        out.put(',');
        if (calls.durationMillis[row] != CallBlock.UNREADABLE) {
            CsvCells.writeDecimal(out, calls.durationMillis[row], 3, 0);
        }
        out.put(',');
        writeNumber(calls.calling[row]);
        writeNumber(calls.called[row]);
    }

    private void writeRating(int row) {
        long decision = rated.decision[row];
        boolean access = RatingDecision.callClass(decision) == CallClass.ACCESS;
        writeText(block.account(row));
        writeText(block.item(row));
        writeText(RatingDecision.callClass(decision).label());
        writeText(RatingDecision.jurisdiction(decision).label());
        writeIf(RatingDecision.band(decision) > 0, RatingDecision.band(decision));
        writeText(dictionary.ratePeriods().get(RatingDecision.ratePeriod(decision)));
        writeIf(rated.milesPlusOne[row] != RatedBlock.NONE, rated.milesPlusOne[row] - 1);
        writeIf(rated.billedSeconds[row] > 0, rated.billedSeconds[row]);
        if (!access) {
            CsvCells.writeDecimal(out, Money.divideHalfUp(block.chargeUnits(row), UNITS_PER_MILLIONTH), 6, 6);
        }
        out.put(',');
    }

    private void writeNumber(long number) {
        if (PhoneNumber.isTenDigit(number)) {
            writeIf(true, number);
        } else {
            writeText(PhoneNumber.format(number));
        }
    }

    private void writeText(String text) {
        CsvCells.writeText(out, text);
        out.put(',');
    }

    private void writeIf(boolean present, long value) {
        if (present) {
            CsvCells.writeNumber(out, value);
        }
        out.put(',');
    }
}
