package tollbook.export;

import java.util.List;
import tollbook.call.CallBlock;
import tollbook.call.Outcome;
import tollbook.call.Status;
import tollbook.history.StoredBlock;
import tollbook.ledger.CallClass;
import tollbook.ledger.Charges;
import tollbook.ledger.Ledger;
import tollbook.ledger.RatedBlock;
import tollbook.ledger.Verdict;
import tollbook.money.Money;
import tollbook.numbering.PhoneNumber;
import tollbook.support.ByteSink;
import tollbook.support.Bytes;
import tollbook.support.CsvBytes;
import tollbook.support.Labels;
import tollbook.suspense.Cause;

/** Formats one row of a stored block as a line of {@code export calls}. For one thread. */
final class CallRow {
    static final byte[] HEADER =
            Bytes.utf8("call_id,answer_time,duration,calling,called,status,reason,account,item,class,"
                    + "jurisdiction,band,rate_period,miles,billed_seconds,charge,file,record,detail,original,parts\n");

    private static final byte[] NOT_RATED = Bytes.utf8(",,,,,,,,,");
    private static final long UNITS_PER_MILLIONTH = Money.UNITS_PER_DOLLAR / 1_000_000;
    private static final List<byte[]> STATUS_CELLS = Outcome.ALL.stream()
            .map(outcome -> CsvBytes.cells(Labels.of(outcome.status()), outcome.reason()))
            .toList();

    private final CallBlock calls;
    private final RatedBlock rated;
    private final TimeText times;
    private final ByteSink out;
    private final byte[] fileCell;
    private final StoredBlock block;
    private final Ledger ledger;
    private final boolean hasLines;
    private int nextCharge;

    CallRow(StoredBlock block, TimeText times, ByteSink out) {
        this.block = block;
        calls = block.calls();
        rated = block.rated();
        ledger = block.ledger();
        fileCell = CsvBytes.cells(block.piece().file().name());
        hasLines = block.piece().file().layout().keepsLines();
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
        CsvBytes.number(out.put(fileCell), block.recordNumber(row));
        out.put(',');
        if (outcome.status() == Status.SUSPENDED) {
            CsvBytes.text(
                    out,
                    (hasLines && calls.sourceEnd[row] > calls.sourceStart[row]
                                    ? "Line " + block.line(row)
                                    : "Record " + block.recordNumber(row))
                            + ": " + Cause.of(block, row).detail());
        }
        CsvBytes.foreignText(out.put(','), calls.source, calls.sourceStart[row], calls.sourceEnd[row]);
        writeParts(row, outcome == Outcome.RATED);
        out.put('\n');
    }

    /** What the call adds to each of the lines that it feeds, such as "toll=0.28 payphone=0.6". Rows come in order. */
    private void writeParts(int row, boolean counts) {
        Charges charges = rated.retail;
        out.put(',');
        while (nextCharge < charges.count && charges.row[nextCharge] < row) {
            nextCharge++;
        }
        for (int i = nextCharge; counts && charges.isOf(i, row); i++) {
            CsvBytes.text(
                    i > nextCharge ? out.put(' ') : out,
                    ledger.meters().get((int) charges.meter[i]).code());
            CsvBytes.decimal(out.put('='), Money.divideHalfUp(charges.units[i], UNITS_PER_MILLIONTH), 6, 0);
        }
    }

    private void writeRecord(int row) {
        CsvBytes.foreignText(out, calls.callId.bytes(), calls.callId.start(row), calls.callId.end(row));
        out.put(',');
        if (calls.answerMillis[row] != CallBlock.UNREADABLE) {
            times.write(out, calls.answerMillis[row]);
        }
        out.put(',');
        if (calls.durationMillis[row] != CallBlock.UNREADABLE) {
            CsvBytes.decimal(out, calls.durationMillis[row], 3, 0);
        }
        out.put(',');
        writeNumber(calls.calling[row]);
        writeNumber(calls.called[row]);
    }

    private void writeRating(int row) {
        long verdict = rated.verdict[row];
        boolean access = Verdict.callClass(verdict) == CallClass.ACCESS;
        writeText(block.account(row));
        writeText(block.item(row));
        writeText(Verdict.callClass(verdict).label());
        writeText(Verdict.jurisdiction(verdict).label());
        writeIf(Verdict.band(verdict) > 0, Verdict.band(verdict));
        writeText(ledger.ratePeriods().get(Verdict.ratePeriod(verdict)));
        writeIf(rated.milesPlusOne[row] != RatedBlock.NONE, rated.milesPlusOne[row] - 1);
        writeIf(rated.billedSeconds[row] > 0, rated.billedSeconds[row]);
        if (!access) {
            CsvBytes.decimal(out, Money.divideHalfUp(block.chargeUnits(row), UNITS_PER_MILLIONTH), 6, 6);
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
        CsvBytes.text(out, text);
        out.put(',');
    }

    private void writeIf(boolean present, long value) {
        if (present) {
            CsvBytes.number(out, value);
        }
        out.put(',');
    }
}
