package tollbook.operations.export;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import tollbook.billing.invoice.ExportedText;
import tollbook.common.ByteOutput;
import tollbook.common.ByteSink;
import tollbook.common.Bytes;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/**
 * Converts one of Tollbook's CSV exports to JSON Lines while the export is being written, so that the two formats
 * cannot differ. The header row gives the keys. A write may end in the middle of a row. For one thread.
 */
public final class JsonLines implements ByteOutput {
    private static final Set<String> NUMERIC_COLUMNS = Set.of(
            "duration", "band", "miles", "billed_seconds", "charge", "cost", "record", "quantity", "rate", "amount");

    private final JsonFactory factory = JsonSyntax.newFactory();
    private final ByteOutput out;
    private final ByteSink unfinishedRow = new ByteSink(0);
    private List<String> columns = List.of();
    private boolean insideQuotes;

    public JsonLines(ByteOutput out) {
        this.out = out;
    }

    @Override
    public void write(byte[] bytes, int length) {
        int endOfLastRow = 0;
        for (int i = 0; i < length; i++) {
            insideQuotes ^= bytes[i] == '"';
            endOfLastRow = bytes[i] == '\n' && !insideQuotes ? i + 1 : endOfLastRow;
        }
        if (endOfLastRow > 0) {
            convert(Bytes.text(unfinishedRow.put(bytes, 0, endOfLastRow).array(), 0, unfinishedRow.size()));
            unfinishedRow.clear();
        }
        unfinishedRow.put(bytes, endOfLastRow, length);
    }

    private void convert(String rows) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = factory.createGenerator(ObjectWriteContext.empty(), text)) {
            for (CsvRecord row : CsvReader.builder().ofCsvRecord(rows)) {
                if (columns.isEmpty()) {
                    columns = row.getFields();
                } else {
                    writeRow(row, json);
                }
            }
        }
        byte[] bytes = Bytes.utf8(text.toString());
        out.write(bytes, bytes.length);
    }

    /** An empty cell becomes null. Text loses the apostrophe that keeps a spreadsheet from running it as a formula. */
    private void writeRow(CsvRecord row, JsonGenerator json) {
        json.writeStartObject();
        for (int i = 0; i < columns.size(); i++) {
            String column = columns.get(i);
            String cell = row.getField(i);
            if (cell.isEmpty()) {
                json.writeNullProperty(column);
            } else if (NUMERIC_COLUMNS.contains(column)) {
                json.writeNumberProperty(column, new BigDecimal(cell));
            } else {
                json.writeStringProperty(column, ExportedText.unescape(cell));
            }
        }
        json.writeEndObject();
        json.writeRaw('\n');
    }
}
