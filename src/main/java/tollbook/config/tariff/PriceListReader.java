package tollbook.config.tariff;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import tollbook.common.input.YamlNode;

/** Reads the items of a tariff version that have a monthly or one-time price. */
final class PriceListReader {
    /** The keys of a plan, toll plan, feature or service. */
    static final List<String> MONTHLY_KEYS =
            List.of("name", "monthly", "ref", "install", "terms", "termination_percent", "commitment");

    /** Those of a plan, toll plan or service, which may have rules for the month's calls. */
    static final List<String> KEYS_WITH_RULES = Stream.concat(MONTHLY_KEYS.stream(), MonthRuleReader.SECTIONS.stream())
            .toList();

    private PriceListReader() {}

    static PriceList read(YamlNode version) {
        Map<String, PriceList.OneTimeItem> oneTime =
                new LinkedHashMap<>(version.get("one_time").mapChildren(PriceListReader::readOneTime));
        for (String section : List.of("plans", "toll_plans", "features", "services")) {
            for (YamlNode item : version.get(section).children()) {
                if (item.has("install")) {
                    addInstallation(item, oneTime);
                }
            }
        }
        YamlNode emergency = version.get("emergency_fee").allowKeys("ref");
        return new PriceList(
                version.get("services")
                        .mapChildren(service -> readMonthlyItem(
                                service.allowKeys(KEYS_WITH_RULES, "for_all", "per_mile", "in_directory"), true, true)),
                Collections.unmodifiableMap(oneTime),
                version.get("fees").mapChildren(fee -> readMonthlyItem(fee.allowKeys("name", "monthly", "ref"), true, false)),
                emergency.isBlank() ? "" : emergency.get("ref").requiredText());
    }

    static Map<String, Feature> readFeatures(YamlNode features) {
        Map<String, YamlNode> known = features.mapChildren(feature -> feature);
        return features.mapChildren(feature -> {
            feature.allowKeys(MONTHLY_KEYS, "credit", "includes", "exempt_from");
            feature.get("includes").items().forEach(included -> included.oneOf("feature", known));
            return new Feature(
                    readItemOfLine(feature, false),
                    feature.get("credit").flag(),
                    Set.copyOf(feature.get("includes").texts()),
                    Set.copyOf(feature.get("exempt_from").texts()));
        });
    }

    /** A plan, a toll plan or a feature, of which a line has one. */
static MonthlyItem readItemOfLine(YamlNode node, boolean priceRequired) {
MonthlyItem item = readMonthlyItem(node, priceRequired, false);
if (item.price().dependsOnQuantity()) { node.get("monthly").warn("each line has one " + node.name() + ", so only the price for a quantity of 1 is used; for a price by the number of lines, use a fee"); }
return item;
}

private static PriceTable readGraduated(YamlNode table) {
Map<IntRange, Long> unitsEach = new LinkedHashMap<>();
long next = 1;
for (YamlNode step : table.children()) {
IntRange range = IntRange.read(step.key("the quantity"));
if (range.min() != next) { step.fault("this range must start at " + next + ", or there is a gap or an overlap; correct it"); }
unitsEach.put(range, step.moneyUnits());
next = range.max() + 1L;
}
if (next <= Integer.MAX_VALUE) { table.fault("the last range must have no end, as in '" + next + "+'; add it"); }
return new PriceTable.Graduated(Collections.unmodifiableMap(unitsEach));
}

private static MonthlyItem readMonthlyItem(YamlNode node, boolean priceRequired, boolean isService) {
        TariffReader.readIdentifier(node.key("the name"));
        YamlNode commitment = node.get("commitment").allowKeys("months", "fee", "ref");
        YamlNode monthly = node.get("monthly");
PriceTable price = isService && monthly.has("graduated") ? readGraduated(monthly.allowKeys("graduated").get("graduated")) : priceRequired || !monthly.isBlank() ? readPrice(monthly) : PriceTable.FREE;
return new MonthlyItem( node.get("name").requiredText(), price, node.get("ref").requiredText(), node.get("for_all").flag() || price instanceof PriceTable.Graduated,
                node.get("per_mile").flag(),
                node.get("in_directory").flag(),
                BillingRulesReader.readTermLengths(node.get("terms")),
                node.has("termination_percent")
                        ? node.get("termination_percent").percent()
                        : null,
                commitment.isBlank()
                        ? null
                        : new MonthlyItem.Commitment(
                                commitment.get("months").integer(1, 240),
                                commitment.has("fee") ? commitment.get("fee").moneyUnits() : null,
                                commitment.get("ref").text()));
    }

    /** An item's {@code install} price becomes a one-time item with the key "install." and the item's key. */
    private static void addInstallation(YamlNode item, Map<String, PriceList.OneTimeItem> oneTime) {
        PriceList.OneTimeItem installation = new PriceList.OneTimeItem(
                item.get("name").text() + " installation",
                readPrice(item.get("install")),
                null,
                0,
                "each",
                item.get("ref").text());
        if (oneTime.put("install." + item.name(), installation) != null) {
            item.fault("another item named " + item.name() + " has an install price too; rename one");
        }
    }

    private static PriceList.OneTimeItem readOneTime(YamlNode node) {
        TariffReader.readIdentifier(node.key("the name"));
        node.allowKeys("name", "price", "additional", "least_quantity", "unit", "ref");
        return new PriceList.OneTimeItem(
                node.get("name").requiredText(),
                readPrice(node.get("price")),
                node.has("additional") ? readPrice(node.get("additional")) : null,
                node.get("least_quantity").integerOr(0, 1, 1_000_000),
                node.get("unit").textOr("each"),
                node.get("ref").requiredText());
    }

    /** Reads an amount, "icb" (individual case basis), or a table of prices by term, quantity or class. */
    private static PriceTable readPrice(YamlNode node) {
        if (!node.isMapping()) {
            return new PriceTable.Fixed(
                    node.text().equalsIgnoreCase("icb") ? PriceTable.CASE_BY_CASE : node.moneyUnits());
        }
        if (node.allowKeys("term", "quantity", "class").children().size() != 1) {
            node.fault(node.name() + " needs exactly one of term, quantity and class; nest one inside another");
            return PriceTable.FREE;
        }
        YamlNode table = node.children().get(0);
        if (table.name().equals("class")) {
            return new PriceTable.ByClass(table.mapChildren(PriceListReader::readPrice));
        }
        Map<IntRange, PriceTable> tiers = new LinkedHashMap<>();
        for (YamlNode tier : table.children()) {
            IntRange range = IntRange.read(tier.key("the " + table.name()));
            if (tiers.keySet().stream().anyMatch(range::overlaps)) {
                tier.fault(tier.name() + " overlaps an earlier range; correct one");
            }
            tiers.put(range, readPrice(tier));
        }
        return new PriceTable.Tiered(table.name().equals("term"), Collections.unmodifiableMap(tiers));
    }
}
