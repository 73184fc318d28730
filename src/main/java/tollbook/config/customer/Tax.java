package tollbook.config.customer;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.CodePattern;

/**
 * A row of taxes.csv: a tax or surcharge that is a percentage of some invoice lines, or an amount for each telephone line.
 *
 * @param percent null for an amount for each telephone line
 * @param area a state, a county, a city as {@link #areaOfCity} gives it, or "" for everywhere
 * @param jurisdictions the jurisdictions of the invoice lines that are taxed; empty for all
 * @param codes the codes of the invoice lines that are taxed; empty for all but access, the 911 fee and late charges
 * @param onTaxes the ids of the taxes that this one is also charged on
 */
public record Tax(
        String id,
        String name,
        @Nullable BigDecimal percent,
        long unitsPerLine,
        String area,
        Set<Jurisdiction> jurisdictions,
        List<CodePattern> codes,
        Set<String> onTaxes,
        int firstDay,
        int lastDay) {
    public static final String TABLE = "taxes.csv";

    static final String CITY_PREFIX = "city:";

    /** A city as an area, which no county can be taken for: {@code city:moorefield}. It is "" for no city. */
    public static String areaOfCity(String city) {
        return city.isEmpty() ? "" : CITY_PREFIX + city.toLowerCase(Locale.ROOT);
    }

    public boolean isInEffectOn(int day) {
        return firstDay <= day && day <= lastDay;
    }

    /** The ids that lead from this tax through {@code on_taxes} back to it, such as [a, b, a]. Empty if none do. */
    public List<String> circleAmong(List<Tax> rows) {
        return pathBack(List.of(id), this, rows, new HashSet<>());
    }

    private List<String> pathBack(List<String> path, Tax last, List<Tax> rows, Set<Tax> seen) {
        for (Tax next : rows) {
            if (last.onTaxes.contains(next.id) && seen.add(next)) {
                List<String> longer =
                        Stream.concat(path.stream(), Stream.of(next.id)).toList();
                List<String> circle = next.equals(this) ? longer : pathBack(longer, next, rows, seen);
                if (!circle.isEmpty()) {
                    return circle;
                }
            }
        }
        return List.of();
    }
}
