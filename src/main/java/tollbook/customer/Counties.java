package tollbook.customer;

import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tollbook.input.ConfigFolder;
import tollbook.input.CsvTable;
import tollbook.input.Value;

/** The counties' 911 fees in counties.csv. */
public final class Counties {
    private static final int USUAL_CENTREX_LINES_PER_FEE = 8;

    private final Map<String, NavigableMap<Integer, Fee>> byName = new TreeMap<>();

    /**
     * A county's monthly fee for a line.
     *
     * @param centrexFullLines how many of an account's Centrex lines pay it whole
     * @param centrexLinesPerFee how many further ones share one fee
     */
    public record Fee(long units, int centrexFullLines, int centrexLinesPerFee) {}

    private Counties() {}

    public static Counties read(ConfigFolder folder) {
        Counties counties = new Counties();
        CsvTable table = new CsvTable(folder, "counties.csv");
        Value county = table.column("county");
        Value fee = table.column("fee_911");
        Value fullLines = table.optionalColumn("centrex_full_lines");
        Value linesPerFee = table.optionalColumn("centrex_lines_per_fee");
        Value start = table.optionalColumn("start");
        table.forEachRow(() -> {
            Fee row = new Fee(
                    fee.money(),
                    fullLines.integerOr(0, 0, 1_000_000),
                    linesPerFee.integerOr(USUAL_CENTREX_LINES_PER_FEE, 1, 1000));
            if (counties.byName
                            .computeIfAbsent(county.required(), name -> new TreeMap<>())
                            .put(start.dayOr(Line.ALWAYS), row)
                    != null) {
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
