package tollbook.billing.invoice;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import tollbook.common.ByteSink;
import tollbook.common.Bytes;
import tollbook.common.CsvCells;
import tollbook.common.money.Money;

/** A buffer that encodes a batch of accounts' lines as CSV rows, and keeps their shares and totals. For one thread. */
public final class InvoiceLinesCsv {
    static final byte[] HEADER = Bytes.utf8(
            "period,account,item,code,jurisdiction,description,quantity,unit,rate,amount,tariff_ref,for_period\n");

    private final byte[] periodCell;
    private final ByteSink out = new ByteSink(64 * 1024);
    private final ByteSink shares = new ByteSink(1024);
    private boolean hasMoves;
    /** The period, account and item cells, which the rows of one item share. */
    private final ByteSink prefix = new ByteSink(64);
    /** For each kind, the number of its lines at index 0 and their cents at index 1. */
    private final IdentityHashMap<InvoiceLineKind, long[]> sums = new IdentityHashMap<>();

    /** The cells that all lines of a kind have in common, each with the commas around it. */
    static final class KindCells {
        private final byte[] beforeQuantity;
        private final byte[] unit;
        private final byte[] refAndLineEnd;

        KindCells(InvoiceLineKind kind) {
            beforeQuantity =
                    CsvCells.encodeCells(kind.code().text(), kind.jurisdiction().label(), kind.description());
            unit = CsvCells.encodeCells("", kind.unit());
            refAndLineEnd = CsvCells.encodeCells("", kind.ref(), Objects.toString(kind.forPeriod(), ""));
            refAndLineEnd[refAndLineEnd.length - 1] = '\n';
        }
    }

    public InvoiceLinesCsv(YearMonth period) {
        periodCell = CsvCells.encodeCells(period.toString());
    }

    public void add(String account, List<InvoiceLine> lines) {
        String item = null;
        boolean hasShares = false;
        for (InvoiceLine line : lines) {
            hasShares |= !line.shares().isEmpty();
            if (line.isMove()) {
                hasMoves = true;
                continue;
            }
            if (!line.item().equals(item)) {
                item = line.item();
                prefix.clear();
                CsvCells.writeText(prefix.put(periodCell), account);
                CsvCells.writeText(prefix.put(','), item);
                prefix.put(',');
            }
            write(line);
        }
        if (hasShares) {
            SharesEntry.write(account, lines, shares);
        }
    }

    private void write(InvoiceLine line) {
        InvoiceLineKind kind = line.kind();
        KindCells cells = kind.csvCells();
        out.put(prefix.array(), 0, prefix.size()).put(cells.beforeQuantity);
        CsvCells.writeDecimal(out, line.quantityMillionths(), InvoiceLine.QUANTITY_DECIMALS, 0);
        out.put(cells.unit);
        if (kind.isPriced()) {
            CsvCells.writeDecimal(out, line.rateSteps(), Money.RATE_DECIMALS, 2);
            CsvCells.writeDecimal(out.put(','), line.cents(), 2, 2);
        } else {
            out.put(',');
        }
        out.put(cells.refAndLineEnd);
        long[] sum = sums.computeIfAbsent(kind, unused -> new long[2]);
        sum[0]++;
        sum[1] = Math.addExact(sum[1], line.cents());
    }

    public void clear() {
        out.clear();
        sums.clear();
        shares.clear();
        hasMoves = false;
    }

    ByteSink shares() {
        return shares;
    }

    boolean hasMoves() {
        return hasMoves;
    }

    ByteSink bytes() {
        return out;
    }

    List<ClassTotal> totals() {
        List<ClassTotal> totals = new ArrayList<>();
        sums.forEach((kind, sum) -> {
            totals.add(new ClassTotal(
                    kind.code().codeClass().label(), kind.jurisdiction().label(), sum[0], sum[1]));
        });
        return totals;
    }
}
