package tollbook.config.tariff;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tollbook.common.input.ConfigFolder;
import tollbook.common.input.ConfigValue;
import tollbook.common.input.YamlNode;
import tollbook.common.time.RatePeriodCalendar;
import tollbook.config.numbering.Jurisdiction;

/** Reads the plans and toll plans of one tariff version. */
final class PlanReader {
    private static final String FLAT = "flat";
    private static final Map<String, Set<Jurisdiction>> DESTINATIONS = destinations();

    private final TariffVersion.Calendars calendars;
    private final Map<String, Feature> features;
    private final LocalAreaReader areas;
    private final AllowanceReader allowances;
    private final ConfigFolder folder;
    private final Map<String, Map<Integer, Rate>> localRates;

    PlanReader(
            YamlNode version,
            TariffVersion.Calendars calendars,
            Map<String, Feature> features,
            LocalAreaReader areas,
            AllowanceReader allowances,
            ConfigFolder folder) {
        this.folder = folder;
        this.calendars = calendars;
        this.features = features;
        this.areas = areas;
        this.allowances = allowances;
        localRates = new LinkedHashMap<>(
                version.get("local_rates").mapChildren(table -> readLocalRates(table, calendars.local(), areas)));
        localRates.putIfAbsent(FLAT, Map.of(LocalArea.NO_BAND, Rate.FLAT));
    }

    Plan readPlan(YamlNode node) {
        node.allowKeys(
                PriceListReader.MONTHLY_KEYS,
                "class",
                "centrex",
                "billed_in_arrears",
                "local",
                "flat_bands",
                "flat_area",
                "toll",
                "toll_free",
                "features",
                "allowances");
        MonthlyItem monthly = PriceListReader.readMonthlyItem(node, true);
        YamlNode toll = node.get("toll");
        YamlNode tollFree = node.get("toll_free");
        return new Plan(
                monthly,
                node.get("class").text(),
                node.get("centrex").flag(),
                node.get("billed_in_arrears").flag(),
                readLocalPricing(node),
                toll.isBlank()
                        ? null
                        : tollPlan(
                                toll.allowKeys(RateReader.SHARED_KEYS, "rates", "allowances"),
                                MonthlyItem.free(monthly.name(), monthly.ref())),
                tollFree.isBlank() ? null : RateReader.read(tollFree.allowKeys(RateReader.KEYS), calendars.toll()),
                node.get("features").setOf(feature -> featureName(feature, features)),
                allowances.read(node.get("allowances")));
    }

    TollPlan readTollPlan(YamlNode node) {
        if (node.name().equals(TollPlan.OTHER_CARRIER)) {
            node.fault(
                    "'" + TollPlan.OTHER_CARRIER + "' is kept for lines whose toll another carrier bills; rename this");
        }
        node.allowKeys(
                Stream.concat(RateReader.SHARED_KEYS.stream(), PriceListReader.MONTHLY_KEYS.stream())
                        .distinct()
                        .toList(),
                "rates",
                "allowances");
        return tollPlan(node, PriceListReader.readMonthlyItem(node, false));
    }

    /** Reads an optional reference to a feature, and records a fault if the tariff does not define that feature. */
    static String featureName(ConfigValue name, Map<String, Feature> features) {
        if (!name.isBlank()) {
            name.oneOf("feature", features);
        }
        return name.text();
    }

    private TollPlan tollPlan(YamlNode node, MonthlyItem monthly) {
        if (node.get("rates").items().isEmpty()) {
            node.fault(node.name() + " has no rates; add a list of them, each with 'to' and a price");
        }
        List<TollPlan.Rule> rules = new ArrayList<>();
        for (YamlNode rule : node.get("rates").items()) {
            rule.allowKeys(RateReader.KEYS, "to", "states", "miles", "deck", "national_prefixes");
            Set<Jurisdiction> jurisdictions = EnumSet.noneOf(Jurisdiction.class);
            for (YamlNode to : rule.has("to") ? rule.get("to").items() : List.of(rule.get("to"))) {
                jurisdictions.addAll(Objects.requireNonNullElse(to.oneOf("destination", DESTINATIONS), Set.of()));
            }
            YamlNode rate = rule.inheriting(node, RateReader.SHARED_KEYS);
            rules.add(new TollPlan.Rule(
                    Set.copyOf(jurisdictions),
                    rule.get("states").setOf(state -> state.requiredText().toUpperCase(Locale.ROOT)),
                    rule.has("miles") ? IntRange.read(rule.get("miles")) : null,
                    rule.has("deck") ? null : RateReader.read(rate, calendars.toll()),
                    rule.has("deck") ? RateDeckReader.read(folder, rate) : null));
        }
        return new TollPlan(monthly, List.copyOf(rules), allowances.read(node.get("allowances")));
    }

    private @Nullable LocalPricing readLocalPricing(YamlNode plan) {
        if (!plan.has("local") && !plan.has("flat_bands") && !plan.has("flat_area")) {
            return null;
        }
        Map<Integer, Rate> byBand = plan.get("local").oneOf("table of local rates", localRates);
        return new LocalPricing(
                byBand == null ? Map.of() : byBand,
                plan.get("flat_bands").setOf(areas::readDeclaredBand),
                plan.has("flat_area") ? areas.flatArea(plan.get("flat_area")) : Map.of());
    }

    private static Map<Integer, Rate> readLocalRates(
            YamlNode table, @Nullable RatePeriodCalendar calendar, LocalAreaReader areas) {
        if (!table.has("bands")) {
            return Map.of(LocalArea.NO_BAND, RateReader.read(table.allowKeys(RateReader.KEYS), calendar));
        }
        table.allowKeys(RateReader.SHARED_KEYS, "bands");
        Map<Integer, Rate> byBand = new HashMap<>();
        for (YamlNode band : table.get("bands").children()) {
            YamlNode rate = band.allowKeys(RateReader.KEYS).inheriting(table, RateReader.SHARED_KEYS);
            byBand.put(areas.readDeclaredBand(band.key("band")), RateReader.read(rate, calendar));
        }
        return Map.copyOf(byBand);
    }

    /** The words allowed in a toll rule's {@code to}, with the jurisdictions that each stands for. */
    private static Map<String, Set<Jurisdiction>> destinations() {
        Map<String, Set<Jurisdiction>> byName = new LinkedHashMap<>();
        byName.put("domestic", EnumSet.range(Jurisdiction.INTRALATA, Jurisdiction.INTERSTATE));
        for (Jurisdiction jurisdiction : EnumSet.range(Jurisdiction.INTRALATA, Jurisdiction.INTERNATIONAL)) {
            byName.put(jurisdiction.label(), Set.of(jurisdiction));
        }
        byName.put("indeterminate", Set.of(Jurisdiction.UNKNOWN));
        return byName;
    }
}
