package tollbook.testing;

import de.siegmar.fastcsv.reader.CsvReader;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** CSV as read by a library and not by our own code. */
public record Table(List<Map<String, String>> rows) {
    public static Table of(String csv) {
        return new Table(CsvReader.builder().ofNamedCsvRecord(csv).stream()
                .map(row -> row.getFieldsAsMap())
                .toList());
    }

    /** The rows whose cell in a column matches a regular expression. */
    public Table where(String column, String pattern) {
        return new Table(
                rows.stream().filter(row -> row.get(column).matches(pattern)).toList());
    }

    /** Each row's cells in these columns, joined by spaces, leaving out the blank ones. */
    public List<String> show(String... columns) {
        return rows.stream()
                .map(row -> Arrays.stream(columns)
                        .map(row::get)
                        .filter(cell -> !cell.isEmpty())
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    public BigDecimal sum(String column) {
        return show(column).stream()
                .filter(cell -> !cell.isEmpty())
                .map(BigDecimal::new)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** Invoice lines other than a tariff's line fees, which every line has and one test is about. */
    public Table withoutFees() {
        return where("code", "(?!fee\\.).*");
    }
}
