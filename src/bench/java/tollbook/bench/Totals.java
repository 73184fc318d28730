package tollbook.bench;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

    /** The amount of one code for each of some accounts. */
    static Map<String, BigDecimal> ofAccounts(Path linesCsv, String code, Set<String> accounts) throws IOException {
        Map<String, BigDecimal> totals = new TreeMap<>();
        try (CsvReader<NamedCsvRecord> lines = CsvReader.builder().ofNamedCsvRecord(linesCsv)) {
            lines.stream()
                    .filter(line -> line.getField("code").equals(code) && accounts.contains(line.getField("account")))
                    .forEach(line -> totals.merge(
                            line.getField("account"), new BigDecimal(line.getField("amount")), BigDecimal::add));
        }
        return totals;
    }
}
