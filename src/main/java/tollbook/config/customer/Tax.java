package tollbook.config.customer;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tollbook.common.Labels;
import tollbook.common.input.AnyCaseIds;
import tollbook.common.input.ConfigFolder;
import tollbook.common.input.ConfigValue;
import tollbook.common.input.CsvTable;
import tollbook.common.input.SpellingHints;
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

    public static List<Tax> readAll(ConfigFolder folder, Set<String> areas) {
        CsvTable table = new CsvTable(folder, "taxes.csv");
        ConfigValue id = table.column("tax").rewritten(text -> text.toLowerCase(Locale.ROOT));
        ConfigValue name = table.column("name");
        ConfigValue percent = table.optionalColumn("percent");
        ConfigValue perLine = table.optionalColumn("per_line");
        ConfigValue area = table.optionalColumn("area").rewritten(new AnyCaseIds(areas)::spell);
        ConfigValue jurisdictions =
                table.optionalColumn("jurisdictions").rewritten(text -> text.toLowerCase(Locale.ROOT));
        ConfigValue codes = table.optionalColumn("codes");
        ConfigValue start = table.optionalColumn("start");
        ConfigValue end = table.optionalColumn("end");
        Map<String, Jurisdiction> known = Labels.byLabel(Jurisdiction.class);
        List<Tax> taxes = new ArrayList<>();
        table.forEachRow(() -> {
            if (percent.isBlank() == perLine.isBlank()) {
                table.fault("the row needs either a percent or a per_line amount");
            }
            if (!area.isBlank() && !areas.contains(area.text())) {
                area.fault(SpellingHints.unknownName(
                        "area", area.text(), areas, "name a state in numbering.csv or a county in counties.csv"));
            }
            jurisdictions.words().stream()
                    .filter(word -> !known.containsKey(word))
                    .forEach(word -> table.fault(SpellingHints.unknownName("jurisdiction", word, known.keySet())));
            Tax tax = new Tax(
                    TariffReader.readIdentifier(id),
                    name.requiredText(),
                    percent.isBlank() ? null : percent.percent(),
                    perLine.moneyUnitsOr(0),
                    area.text(),
                    jurisdictions.words().stream()
                            .filter(known::containsKey)
                            .map(known::get)
                            .collect(Collectors.toUnmodifiableSet()),
                    CodePattern.listOf(codes.words()),
                    start.dayOr(SubscriberLine.NO_START_DAY),
                    end.dayOr(SubscriberLine.NO_END_DAY));
            if (taxes.stream().anyMatch(tax::clashesWith)) {
                table.fault(
                        "tax " + tax.id + " stands on an earlier line for the same area and dates; end that one first");
            }
            taxes.add(tax);
        });
        return List.copyOf(taxes);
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
