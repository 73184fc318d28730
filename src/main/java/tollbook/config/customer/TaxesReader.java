package tollbook.config.customer;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tollbook.common.Labels;
import tollbook.common.input.AnyCaseIds;
import tollbook.common.input.ConfigFaults;
import tollbook.common.input.ConfigFolder;
import tollbook.common.input.ConfigValue;
import tollbook.common.input.CsvTable;
import tollbook.common.input.FileLocation;
import tollbook.common.input.SpellingHints;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.CodePattern;
import tollbook.config.tariff.TariffReader;

/** Reads taxes.csv, and checks each row against the areas that exist and the other rows. */
final class TaxesReader {
    private static final String COUNTY_PREFIX = "county:";
    private static final Map<String, Jurisdiction> JURISDICTIONS = Labels.byLabel(Jurisdiction.class);

    private final BillingTables.CustomerTables customers;
    private final Map<Tax, FileLocation> origins = new HashMap<>();
    private final List<Tax> taxes = new ArrayList<>();
    private @Nullable NavigableSet<String> cities;

    private final CsvTable table;
    private final ConfigValue id;
    private final ConfigValue name;
    private final ConfigValue percent;
    private final ConfigValue perLine;
    private final ConfigValue area;
    private final ConfigValue jurisdictions;
    private final ConfigValue codes;
    private final ConfigValue onTaxes;
    private final ConfigValue start;
    private final ConfigValue end;

    private TaxesReader(ConfigFolder folder, BillingTables.CustomerTables customers) {
        this.customers = customers;
        table = new CsvTable(folder, Tax.TABLE);
        id = table.column("tax").rewritten(TaxesReader::lowerCase);
        name = table.column("name");
        percent = table.optionalColumn("percent");
        perLine = table.optionalColumn("per_line");
        area = table.optionalColumn("area");
        jurisdictions = table.optionalColumn("jurisdictions").rewritten(TaxesReader::lowerCase);
        codes = table.optionalColumn("codes");
        onTaxes = table.optionalColumn("on_taxes").rewritten(TaxesReader::lowerCase);
        start = table.optionalColumn("start");
        end = table.optionalColumn("end");
    }

    static List<Tax> read(ConfigFolder folder, BillingTables.CustomerTables customers) {
        TaxesReader reader = new TaxesReader(folder, customers);
        reader.table.forEachRow(reader::readRow);
        reader.origins.forEach((tax, origin) -> reader.checkOnTaxes(tax, origin, folder.faults()));
        return List.copyOf(reader.taxes);
    }

    private void readRow() {
        if (percent.isBlank() == perLine.isBlank()) {
            table.fault("the row needs either a percent or a per_line amount");
        } else if (percent.isBlank() && !onTaxes.isBlank()) {
            table.fault("a per_line amount cannot be charged on other taxes; leave on_taxes blank");
        }
        jurisdictions.words().stream()
                .filter(word -> !JURISDICTIONS.containsKey(word))
                .forEach(word -> table.fault(SpellingHints.unknownName("jurisdiction", word, JURISDICTIONS.keySet())));
        Tax tax = new Tax(
                TariffReader.readIdentifier(id),
                name.requiredText(),
                percent.isBlank() ? null : percent.percent(),
                perLine.moneyUnitsOr(0),
                readArea(),
                jurisdictions.words().stream()
                        .filter(JURISDICTIONS::containsKey)
                        .map(JURISDICTIONS::get)
                        .collect(Collectors.toUnmodifiableSet()),
                CodePattern.listOf(codes.words()),
                Set.copyOf(onTaxes.words()),
                start.dayOr(SubscriberLine.NO_START_DAY),
                end.dayOr(SubscriberLine.NO_END_DAY));
        if (tax.lastDay() < tax.firstDay()) {
            table.fault("the tax ends on " + LocalDate.ofEpochDay(tax.lastDay()) + ", before it starts on "
                    + LocalDate.ofEpochDay(tax.firstDay()) + "; correct one date");
        }
        if (taxes.stream().anyMatch(other -> clash(tax, other))) {
            table.fault(
                    "tax " + tax.id() + " stands on an earlier line for the same area and dates; end that one first");
        }
        taxes.add(tax);
        origins.put(tax, table.origin());
    }

    private static String lowerCase(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    private static boolean clash(Tax first, Tax second) {
        return first.id().equals(second.id())
                && first.area().equals(second.area())
                && first.firstDay() <= second.lastDay()
                && first.lastDay() >= second.firstDay();
    }

    /** A bare name is a state or a county if it can be, so that filling in a line's city never moves a tax. */
    private String readArea() {
        String text = area.text();
        if (text.isEmpty()) {
            return text;
        }
        String city = withoutPrefix(Tax.CITY_PREFIX);
        if (!city.isEmpty()) {
            if (!cities().contains(city)) {
                area.warn("no line is in this city, so nobody pays the tax: "
                        + SpellingHints.unknownName("city", city, cities(), "fill in city in lines.csv"));
            }
            return Tax.areaOfCity(city);
        }
        String county = withoutPrefix(COUNTY_PREFIX);
        Set<String> areas = new TreeSet<>(customers.counties().names());
        if (county.isEmpty()) {
            areas.addAll(customers.states());
        }
        String wanted = county.isEmpty() ? text : county;
        String spelt = new AnyCaseIds(areas).spell(wanted);
        String found = areas.contains(spelt) ? spelt : "";
        boolean isCity = county.isEmpty() && cities().contains(text);
        if (isCity && !found.isEmpty()) {
            area.warn(SpellingHints.quote(text) + " is also a city in lines.csv, but is not read as one; write "
                    + COUNTY_PREFIX + found + " or " + Tax.CITY_PREFIX + text + " to be sure");
        } else if (isCity) {
            return Tax.areaOfCity(text);
        } else if (found.isEmpty()) {
            areas.addAll(county.isEmpty() ? cities() : Set.of());
            area.fault(SpellingHints.unknownName(
                    "area",
                    wanted,
                    areas,
                    "name a state in numbering.csv, a county in counties.csv or a city in lines.csv"));
        }
        return found.isEmpty() ? text : found;
    }

    /** What follows a prefix of the area, or "" if it lacks that prefix. */
    private String withoutPrefix(String prefix) {
        return area.text().regionMatches(true, 0, prefix, 0, prefix.length())
                ? area.text().substring(prefix.length()).strip()
                : "";
    }

    private NavigableSet<String> cities() {
        if (cities == null) {
            cities = customers.lines().all().stream()
                    .map(line -> line.details().city())
                    .filter(city -> !city.isEmpty())
                    .collect(Collectors.toCollection(() -> new TreeSet<>(String.CASE_INSENSITIVE_ORDER)));
        }
        return cities;
    }

    /** All the rows of a circle are in effect on the day that the last of them starts, so that row finds it. */
    private void checkOnTaxes(Tax tax, FileLocation origin, ConfigFaults faults) {
        if (tax.onTaxes().isEmpty()) {
            return;
        }
        Set<String> ids = taxes.stream().map(Tax::id).collect(Collectors.toCollection(TreeSet::new));
        tax.onTaxes().stream()
                .filter(other -> !ids.contains(other))
                .forEach(
                        other -> faults.add(origin, "on_taxes has an " + SpellingHints.unknownName("tax", other, ids)));
        List<String> circle = tax.circleAmong(
                taxes.stream().filter(row -> row.isInEffectOn(tax.firstDay())).toList());
        if (!circle.isEmpty()) {
            faults.add(
                    origin,
                    "tax " + tax.id() + " is charged on itself (" + String.join(" on ", circle)
                            + "); take one of them out of on_taxes");
        }
    }
}
