package tollbook.common.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.function.Consumer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** An Excel workbook (.xlsx) that holds a table. Its libraries are loaded only when one is opened. */
final class Workbook implements Closeable {
    static final int MAX_UNPACKED_BYTES = 512 << 20;
    private static final int MAX_PARTS = 10_000;

    private final ReadableWorkbook book;

    /** Refuses a workbook that unpacks to more than {@code maxUnpackedBytes}. */
    Workbook(byte[] file, long maxUnpackedBytes) throws IOException {
        if (ReadableWorkbook.isOLE2Header(Arrays.copyOf(file, Long.BYTES))) {
            throw unreadable("this workbook has a password, or is in the old .xls format; save it as .xlsx with none");
        }
        try {
            boolean hasStyles = checkedParts(file, maxUnpackedBytes).stream()
                    .anyMatch(part -> part.toLowerCase(Locale.ROOT).endsWith("styles.xml"));
            book = new ReadableWorkbook(new ByteArrayInputStream(file), new ReadingOptions(hasStyles, false));
        } catch (DecodingReader.UnreadableTextException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw damaged(e);
        }
    }

    /** The sizes that an archive declares may be false, so the parts are unpacked and counted. */
    private static List<String> checkedParts(byte[] file, long maxUnpackedBytes) throws IOException {
        List<String> names = new ArrayList<>();
        byte[] buffer = new byte[64 * 1024];
        long unpackedBytes = 0;
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(file))
                .get()) {
            for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
                names.add(part.getName());
                try (InputStream bytes = zip.getInputStream(part)) {
                    for (int count = 0; count >= 0; count = bytes.read(buffer)) {
                        unpackedBytes += count;
                        if (unpackedBytes > maxUnpackedBytes || names.size() > MAX_PARTS) {
                            throw unreadable("the workbook unpacks to over " + (maxUnpackedBytes >> 20)
                                    + " MiB or 10,000 parts; save the table as CSV");
                        }
                    }
                }
            }
        }
        return names;
    }

    /**
     * The sheet with a name or, if that is "", the one visible sheet that has the table's header. Any other that is
     * not blank gets a warning.
     */
    TableSheet sheet(String name, TableSheet.HeaderSearch search, Consumer<String> warn) throws IOException {
        WorkbookCells cells = new WorkbookCells();
        Map<String, TableSheet> filled = new LinkedHashMap<>();
        List<String> visible = new ArrayList<>();
        List<String> fitting = new ArrayList<>();
        for (Sheet sheet : book.getSheets().toList()) {
            if (!name.isEmpty() && !name.equalsIgnoreCase(sheet.getName())) {
                continue;
            }
            TableSheet rows = new WorkbookSheet(sheet, cells);
            if (!name.isEmpty()) {
                return rows;
            }
            if (!rows.isBlank()) {
                filled.put(sheet.getName(), rows);
            }
            if (!rows.isBlank() && sheet.getVisibility() == SheetVisibility.VISIBLE) {
                visible.add(sheet.getName());
                TableHeader header = rows.findHeader(search);
                if (header != null && search.score().applyAsInt(header) >= search.fullScore()) {
                    fitting.add(sheet.getName());
                }
            }
        }
        if (!name.isEmpty()) {
            throw unreadable(SpellingHints.unknownName(
                    "sheet", name, book.getSheets().map(Sheet::getName).toList()));
        }
        if (fitting.size() > 1) {
            throw unreadable("the sheets " + String.join(" and ", fitting) + " each have the table's header; keep one,"
                    + " or name a deck's sheet after its file, as in deck.xlsx#" + fitting.get(0));
        }
        String chosen = Stream.concat(fitting.stream(), visible.stream()).findFirst().orElse("");
        filled.keySet().stream()
                .filter(other -> !other.equals(chosen) && !other.toLowerCase(Locale.ROOT).startsWith("note"))
                .forEach(other -> warn.accept("sheet " + SpellingHints.quote(other)
                        + " is not read; if nothing in it affects a bill, start its name with 'note'"));
        return filled.getOrDefault(chosen, new TableSheet.Text("", Reader.nullReader()));
    }

    @Override
    public void close() throws IOException {
        book.close();
    }

    /** The library reports a malformed part with whatever exception its parser meets. */
    static IOException damaged(Exception cause) {
        IOException damaged = unreadable("this is not an .xlsx workbook, or it is damaged; save it again, or as CSV");
        damaged.initCause(cause);
        return damaged;
    }

    private static IOException unreadable(String message) {
        return new DecodingReader.UnreadableTextException(0, message);
    }
}
