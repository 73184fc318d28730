package tollbook.operations.export;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tollbook.billing.invoice.ExportedText;
import tollbook.common.ByteOutput;
import tollbook.common.ByteSink;
import tollbook.common.Bytes;
import tollbook.common.Json;

/** Turns one of our own CSV exports into JSON Lines as it is written, so that the two cannot differ. For one thread. */
public final class JsonLines implements ByteOutput {
    private static final Set<String> NUMERIC_COLUMNS =
            Set.of("duration", "band", "miles", "billed_seconds", "charge", "record", "quantity", "rate", "amount");

    private final ByteOutput out;
    private final ByteSink pending = new ByteSink(0);
    private List<String> names = List.of();
    private boolean quoted;

    public JsonLines(ByteOutput out) {
        this.out = out;
    }

    @Override
    public void write(byte[] bytes, int length) {
        int whole = 0;
        for (int i = 0; i < length; i++) {
            quoted ^= bytes[i] == '"';
            whole = bytes[i] == '\n' && !quoted ? i + 1 : whole;
        }
        if (whole > 0) {
            convert(Bytes.text(pending.put(bytes, 0, whole).array(), 0, pending.size()));
            pending.clear();
        }
        pending.put(bytes, whole, length);
    }

    /** A blank cell is null, and text has no apostrophe to guard it. */
    private void convert(String rows) {
        StringBuilder text = new StringBuilder();
        for (CsvRecord row : CsvReader.builder().ofCsvRecord(rows)) {
            if (names.isEmpty()) {
                names = row.getFields();
                continue;
            }
            Map<String, @Nullable Object> object = new LinkedHashMap<>();
            for (int i = 0; i < names.size(); i++) {
                String cell = row.getField(i);
                object.put(
                        names.get(i),
                        cell.isEmpty()
                                ? null
                                : NUMERIC_COLUMNS.contains(names.get(i))
                                        ? new BigDecimal(cell)
                                        : ExportedText.unescape(cell));
            }
            text.append(Json.of(object)).append('\n');
        }
        byte[] bytes = Bytes.utf8(text.toString());
        out.write(bytes, bytes.length);
    }
}
