package tollbook.operations.document;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import tollbook.billing.invoice.ExportedText;
import tollbook.common.ByteOutput;
import tollbook.common.ByteSink;
import tollbook.common.Bytes;

/**
 * Parses the CSV of {@code export calls} while it is being written, and passes on each rated call. A write may end in
 * the middle of a row. For one thread.
 */
final class CallsCsvParser implements ByteOutput {
    private static final int BATCH_BYTES = 128 * 1024;

    private final Consumer<ListedCall> consumer;
    private final ByteSink pending = new ByteSink(2 * BATCH_BYTES);
    private final Map<String, Integer> columns = new HashMap<>();
    private boolean inQuotes;

    CallsCsvParser(Consumer<ListedCall> consumer) {
        this.consumer = consumer;
    }

    @Override
    public void write(byte[] bytes, int length) {
        int from = 0;
        for (int i = 0; i < length; i++) {
            inQuotes ^= bytes[i] == '"';
            if (bytes[i] == '\n' && !inQuotes && pending.size() + i - from >= BATCH_BYTES) {
                pending.put(bytes, from, i + 1);
                from = i + 1;
                flush();
            }
        }
        pending.put(bytes, from, length);
    }

    /** Parses the bytes held so far, which must end at the end of a row. */
    void flush() {
        for (CsvRecord row : CsvReader.builder().ofCsvRecord(Bytes.text(pending.array(), 0, pending.size()))) {
            if (columns.isEmpty()) {
                row.getFields().forEach(name -> columns.put(name, columns.size()));
            } else if (cell(row, "status").equals("rated")) {
                consumer.accept(callOf(row));
            }
        }
        pending.clear();
    }

    private ListedCall callOf(CsvRecord row) {
        OffsetDateTime answered = OffsetDateTime.parse(cell(row, "answer_time"));
        return new ListedCall(
                cell(row, "account"),
                cell(row, "item"),
                answered.toInstant().toEpochMilli(),
                answered.getOffset().getTotalSeconds(),
                cell(row, "calling"),
                cell(row, "called"),
                cell(row, "class"),
                cell(row, "jurisdiction"),
                cell(row, "duration"),
                cell(row, "billed_seconds"),
                cell(row, "charge"));
    }

    private String cell(CsvRecord row, String column) {
        return ExportedText.unescape(row.getField(Objects.requireNonNull(columns.get(column), column)));
    }
}
