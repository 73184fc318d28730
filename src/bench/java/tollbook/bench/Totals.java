package tollbook.bench;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The totals that both Tollbook and the SQL work out. */
final class Totals {
    private Totals() {}

    static Map<String, BigDecimal> of(Path linesCsv) throws IOException {
        Map<String, BigDecimal> totals = new TreeMap<>();
        try (CsvReader<NamedCsvRecord> lines = CsvReader.builder().ofNamedCsvRecord(linesCsv)) {
            for (NamedCsvRecord line : lines) {
                String code = line.getField("code").startsWith("local.") ? "local.*" : line.getField("code");
                if (List.of("local.*", "toll", "access.originating.common-line").contains(code)) {
                    // This throws if an amount is not whole cents.
                    totals.merge(code, new BigDecimal(line.getField("amount")).setScale(2), BigDecimal::add);
                }
            }
        }
        return totals;
    }
}
