package tollbook.config.customer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tollbook.common.input.ConfigFolder;
import tollbook.common.input.ConfigValue;
import tollbook.common.input.CsvTable;

/** The counties' 911 fees in counties.csv. */
public final class CountyFees {
    private static final int DEFAULT_CENTREX_LINES_PER_FEE = 8;

    private final Map<String, NavigableMap<Integer, Fee>> byName = new TreeMap<>();

    /**
     * A county's monthly 911 fee for a line.
     *
     * @param centrexFullLines how many of an account's Centrex lines each pay the full fee
     * @param centrexLinesPerFee how many of the remaining Centrex lines share one fee
     */
    public record Fee(long units, int centrexFullLines, int centrexLinesPerFee) {
        /** A fee whose row leaves the Centrex columns blank. */
        public static Fee of(long units) {
            return new Fee(units, 0, DEFAULT_CENTREX_LINES_PER_FEE);
        }
    }

    /** A row of the table. It lasts until the day before the county's next row starts. */
    public record Row(String county, Fee fee, int firstDay, int lastDay) {}

    private CountyFees() {}

    /** Rows that have already been checked. */
    public static CountyFees of(List<Row> rows) {
        CountyFees counties = new CountyFees();
        rows.forEach(row -> counties.byName
                .computeIfAbsent(row.county, name -> new TreeMap<>())
                .put(row.firstDay, row.fee));
        return counties;
    }

    public List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        byName.forEach((county, fees) -> fees.forEach((firstDay, fee) -> {
            Integer next = fees.higherKey(firstDay);
            rows.add(new Row(county, fee, firstDay, next == null ? SubscriberLine.NO_END_DAY : next - 1));
        }));
        return rows;
    }

    public static CountyFees read(ConfigFolder folder) {
        CountyFees counties = new CountyFees();
        CsvTable table = new CsvTable(folder, "counties.csv");
        ConfigValue county = table.column("county");
        ConfigValue fee = table.column("fee_911");
        ConfigValue fullLines = table.optionalColumn("centrex_full_lines");
        ConfigValue linesPerFee = table.optionalColumn("centrex_lines_per_fee");
        ConfigValue start = table.optionalColumn("start");
        table.forEachRow(() -> {
            Fee row = new Fee(
                    fee.moneyUnits(),
                    fullLines.integerOr(0, 0, 1_000_000),
                    linesPerFee.integerOr(DEFAULT_CENTREX_LINES_PER_FEE, 1, 1000));
            NavigableMap<Integer, Fee> byStartDay =
                    counties.byName.computeIfAbsent(county.requiredText(), name -> new TreeMap<>());
            if (byStartDay.put(start.dayOr(SubscriberLine.NO_START_DAY), row) != null) {
                table.fault(county.text() + " stands on an earlier line with the same start; remove one");
            }
        });
        return counties;
    }

    /** The fee in effect on a day, or null if there is none. */
    public @Nullable Fee feeOn(String county, int day) {
        Map.Entry<Integer, Fee> fee =
                byName.getOrDefault(county, Collections.emptyNavigableMap()).floorEntry(day);
        return fee == null ? null : fee.getValue();
    }

    public Set<String> names() {
        return Collections.unmodifiableSet(byName.keySet());
    }
}
