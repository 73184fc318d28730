package tollbook.billing.invoice;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import tollbook.common.ByteSink;
import tollbook.common.ByteSource;
import tollbook.common.Bytes;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.InvoiceCode;

/**
 * One account's part of a {@link SharesFile}: the account, and then each line that has shares. Such a line is given by its
 * place among the account's rows of the CSV, or, if it is a move, by its item, code, jurisdiction and month.
 */
final class SharesEntry {
    private static final int MOVE = -1;
    private static final int END = -2;

    // A share starts with these flags. Most have the line's own item, and no fraction of a cent.
    private static final int OTHER_ITEM = 1;
    private static final int OTHER_CODE = 2;
    private static final int FRACTION = 4;

    private static final Jurisdiction[] JURISDICTIONS = Jurisdiction.values();

    private final String account;
    private final ByteSource in;

    SharesEntry(ByteSource in) {
        this.in = in;
        account = in.readString();
    }

    String account() {
        return account;
    }

    /** Appends the entry for an account's lines, with its length first. */
    static void write(String account, List<InvoiceLine> lines, ByteSink out) {
        int start = out.size();
        out.putInt(0).putString(account);
        int row = 0;
        for (InvoiceLine line : lines) {
            if (line.isMove()) {
                out.putInt(MOVE)
                        .putString(line.item())
                        .putString(line.code().text())
                        .putByte(line.jurisdiction().ordinal())
                        .putString(Objects.toString(line.kind().forPeriod(), ""));
                writeShares(line, out);
            } else {
                if (!line.shares().isEmpty()) {
                    writeShares(line, out.putInt(row));
                }
                row++;
            }
        }
        out.putInt(END);
        Bytes.putInt(out.array(), start, out.size() - start - Integer.BYTES);
    }

    private static void writeShares(InvoiceLine line, ByteSink out) {
        out.putInt(line.shares().size());
        for (LineShare share : line.shares()) {
            int flags = (share.item().equals(line.item()) ? 0 : OTHER_ITEM)
                    | (share.code().equals(line.code()) ? 0 : OTHER_CODE)
                    | (share.fractionUnits() == 0 ? 0 : FRACTION);
            out.putByte(flags);
            if ((flags & OTHER_ITEM) != 0) {
                out.putString(share.item());
            }
            if ((flags & OTHER_CODE) != 0) {
                out.putString(share.code().text());
            }
            out.putByte(share.jurisdiction().ordinal()).putLong(share.cents());
            if ((flags & FRACTION) != 0) {
                out.putLong(share.fractionUnits());
            }
        }
    }

    /** The account's rows of the CSV with their shares, and then its moves. Call it once. */
    List<InvoiceLine> applyTo(List<InvoiceLine> rows) {
        List<InvoiceLine> lines = new ArrayList<>(rows);
        for (int row = in.readInt(); row != END; row = in.readInt()) {
            if (row == MOVE) {
                lines.add(withShares(readMove()));
            } else {
                lines.set(row, withShares(rows.get(row)));
            }
        }
        return lines;
    }

    private InvoiceLine readMove() {
        String item = in.readString();
        InvoiceCode code = InvoiceCode.parse(in.readString());
        Jurisdiction jurisdiction = JURISDICTIONS[in.readByte()];
        String month = in.readString();
        InvoiceLineKind kind = new InvoiceLineKind(
                code, jurisdiction, "", QuantityUnits.TOTAL, "", true, month.isEmpty() ? null : YearMonth.parse(month));
        return new InvoiceLine(item, kind, 0, 0, 0);
    }

    private InvoiceLine withShares(InvoiceLine line) {
        return line.withShares(in.readList(() -> {
            int flags = in.readByte();
            return new LineShare(
                    (flags & OTHER_ITEM) == 0 ? line.item() : in.readString(),
                    (flags & OTHER_CODE) == 0 ? line.code() : InvoiceCode.parse(in.readString()),
                    JURISDICTIONS[in.readByte()],
                    in.readLong(),
                    (flags & FRACTION) == 0 ? 0 : in.readLong());
        }));
    }
}
