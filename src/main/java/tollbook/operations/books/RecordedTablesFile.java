package tollbook.operations.books;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import tollbook.common.ByteSink;
import tollbook.common.ByteSource;
import tollbook.common.Bytes;
import tollbook.common.DurableFiles;
import tollbook.common.StorageException;
import tollbook.config.customer.Accounts;
import tollbook.config.customer.CountyFees;
import tollbook.config.customer.Tax;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.CodePattern;
import tollbook.rating.result.RatingDictionary;
import tollbook.rating.result.RatingDictionaryFile;
import tollbook.store.DataFolder;

/**
 * {@link RecordedTables} on disk: "TBRT", the format version, the lines and trunks as a rating dictionary holds them, and then the other tables. The file is named by the SHA-256 of its bytes, so equal tables share a file.
 */
public final class RecordedTablesFile {
    private static final int VERSION = 2;
    private static final int MAGIC = Bytes.intAt(Bytes.utf8("TBRT"), 0);

    private RecordedTablesFile() {}

    /** Writes and syncs the file, and returns its digest. */
    public static String write(RecordedTables tables, DataFolder folder) {
        ByteSink out =
                new ByteSink(tables.lines().size() * 64 + 4096).putInt(MAGIC).putInt(VERSION);
        RatingDictionaryFile.of(new RatingDictionary(
                        tables.lines(), List.of(), List.of(), List.of(), tables.trunks(), List.of()))
                .appendTo(out);
        out.putList(
                tables.accounts(),
                account -> out.putString(account.id())
                        .putByte(account.billDay())
                        .putList(new TreeSet<>(account.exemptFrom()), out::putString));
        out.putList(tables.taxes(), tax -> writeTax(tax, out));
        out.putList(
                tables.countyFees(),
                row -> out.putString(row.county())
                        .putLong(row.fee().units())
                        .putInt(row.fee().centrexFullLines())
                        .putInt(row.fee().centrexLinesPerFee())
                        .putInt(row.firstDay())
                        .putInt(row.lastDay()));
        tables.reference().appendTo(out);
        byte[] bytes = out.toArray();
        String digest = digestOf(bytes);
        DurableFiles.createParentFolder(folder.recordedTables(digest));
        DurableFiles.writeDurably(folder.recordedTables(digest), bytes);
        return digest;
    }

    /** Throws a {@link StorageException} if the file is missing, damaged or of a newer format. */
    public static RecordedTables read(DataFolder folder, String digest) {
        Path file = folder.recordedTables(digest);
        ByteSource in;
        try {
            in = new ByteSource(Files.readAllBytes(file));
        } catch (IOException e) {
            throw StorageException.reading(file, e);
        }
        if (!digestOf(in.array()).equals(digest) || in.readInt() != MAGIC) {
            throw StorageException.damaged(file, "its contents do not match its name");
        }
        int version = in.readInt();
        if (version > VERSION) {
            throw StorageException.newerFormat(file, version);
        }
        RatingDictionary dictionary = RatingDictionaryFile.readFrom(in);
        return new RecordedTables(
                dictionary.lines(),
                in.readList(() -> new Accounts.Account(
                        in.readString(), "", in.readByte(), Set.copyOf(in.readList(in::readString)), "")),
                in.readList(() -> readTax(in, version)),
                in.readList(() -> new CountyFees.Row(
                        in.readString(),
                        new CountyFees.Fee(in.readLong(), in.readInt(), in.readInt()),
                        in.readInt(),
                        in.readInt())),
                dictionary.trunks(),
                RecordedReference.readFrom(in));
    }

    private static void writeTax(Tax tax, ByteSink out) {
        out.putString(tax.percent() == null ? "" : tax.percent().toPlainString())
                .putString(tax.id())
                .putString(tax.name())
                .putLong(tax.unitsPerLine())
                .putString(tax.area())
                .putList(new TreeSet<>(tax.jurisdictions()), jurisdiction -> out.putString(jurisdiction.label()))
                .putList(tax.codes(), code -> out.putString(code.text()))
                .putList(new TreeSet<>(tax.onTaxes()), out::putString)
                .putInt(tax.firstDay())
                .putInt(tax.lastDay());
    }

    private static Tax readTax(ByteSource in, int version) {
        String percent = in.readString();
        return new Tax(
                in.readString(),
                in.readString(),
                percent.isEmpty() ? null : new BigDecimal(percent),
                in.readLong(),
                in.readString(),
                Set.copyOf(in.readList(() -> Jurisdiction.fromLabel(in.readString()))),
                CodePattern.listOf(in.readList(in::readString)),
                version >= 2 ? Set.copyOf(in.readList(in::readString)) : Set.of(),
                in.readInt(),
                in.readInt());
    }

    private static String digestOf(byte[] bytes) {
        return HexFormat.of().formatHex(Bytes.sha256().digest(bytes));
    }
}
