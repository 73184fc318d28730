package tollbook.config.tariff;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tollbook.common.input.ConfigFolder;
import tollbook.common.input.ConfigValue;
import tollbook.common.input.YamlNode;
import tollbook.common.time.RatePeriodCalendar;

/** Reads the plans and toll plans of one tariff version. */
final class PlanReader {
    private static final String FLAT = "flat";

    private final Map<String, Feature> features;
    private final LocalAreaReader areas;
    private final MonthRuleReader monthRules;
    private final RateListReader rates;
    private final Map<String, Map<Integer, Rate>> localRates;

    PlanReader(
            YamlNode version,
            TariffVersion.Calendars calendars,
            Map<String, Feature> features,
            LocalAreaReader areas,
            MonthRuleReader monthRules,
            ConfigFolder folder) {
        rates = new RateListReader(calendars.toll(), folder);
        this.features = features;
        this.areas = areas;
        this.monthRules = monthRules;
        localRates = new LinkedHashMap<>(
                version.get("local_rates").mapChildren(table -> readLocalRates(table, calendars.local(), areas)));
        localRates.putIfAbsent(FLAT, Map.of(LocalArea.NO_BAND, Rate.FLAT));
    }

    Plan readPlan(YamlNode node) {
        node.allowKeys(
                PriceListReader.KEYS_WITH_RULES,
                "class",
                "centrex",
                "billed_in_arrears",
                "local",
                "flat_bands",
                "flat_area",
                "toll",
                "toll_free",
                "inbound",
                "features");
        MonthlyItem monthly = PriceListReader.readItemOfLine(node, true);
        YamlNode toll = node.get("toll");

        return new Plan(
                monthly,
                node.get("class").text(),
                node.get("centrex").flag(),
                node.get("billed_in_arrears").flag(),
                readLocalPricing(node),
                toll.isBlank()
                        ? null
                        : tollPlan(
                                toll.allowKeys(
                                        Stream.concat(
                                                        RateReader.SHARED_KEYS.stream(),
                                                        MonthRuleReader.SECTIONS.stream())
                                                .toList(),
                                        "rates"),
                                MonthlyItem.free(monthly.name(), monthly.ref())),
                rates.readInbound(node.get("toll_free")),
                rates.readInbound(node.get("inbound")),
                node.get("features").setOf(feature -> featureName(feature, features)),
                monthRules.read(node));
    }

    TollPlan readTollPlan(YamlNode node) {
        if (node.name().equals(TollPlan.OTHER_CARRIER)) {
            node.fault(
                    "'" + TollPlan.OTHER_CARRIER + "' is kept for lines whose toll another carrier bills; rename this");
        }
        node.allowKeys(
                Stream.concat(RateReader.SHARED_KEYS.stream(), PriceListReader.KEYS_WITH_RULES.stream())
                        .distinct()
                        .toList(),
                "rates");
        return tollPlan(node, PriceListReader.readItemOfLine(node, false));
    }

    /** Reads an optional reference to a feature, and records a fault if the tariff does not define that feature. */
    static String featureName(ConfigValue name, Map<String, Feature> features) {
        if (!name.isBlank()) {
            name.oneOf("feature", features);
        }
        return name.text();
    }

    private TollPlan tollPlan(YamlNode node, MonthlyItem monthly) {
        return new TollPlan(monthly, rates.readToll(node), monthRules.read(node));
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
}
