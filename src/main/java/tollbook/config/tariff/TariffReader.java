package tollbook.config.tariff;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tollbook.common.input.ConfigFolder;
import tollbook.common.input.ConfigValue;
import tollbook.common.input.YamlFile;
import tollbook.common.input.YamlNode;
import tollbook.common.time.Days;
import tollbook.config.numbering.Mileage;

/** Reads {@code tariffs/*.yml}. Each version is merged over the previous version, so it need only say what changed. */
public final class TariffReader {
    private static final Pattern ID = Pattern.compile("[a-z0-9][a-z0-9-]*");
    private static final int SCHEMA = 1;
    private static final List<String> VERSION_KEYS = List.of(
            "effective",
            "billing",
            "calendars",
            "local_area",
            "flat_areas",
            "local_rates",
            "plans",
            "toll_plans",
            "features",
            "charges",
            "card",
            "area_code_directory",
            "access",
            "mileage",
            "services",
            "one_time",
            "fees",
            "emergency_fee");

    private TariffReader() {}

    /** The tariffs by id. */
    public static Map<String, Tariff> readAll(ConfigFolder folder) {
        Map<String, Tariff> tariffs = new TreeMap<>();
        for (String file : folder.yamlFiles("tariffs")) {
            YamlNode root = YamlFile.read(folder, file);
            if (root != null && root.isBlank()) {
                root.fault("the file is empty; write a tariff in it, or remove it");
                root = null;
            }
            // A file without an id is listed under its file name, so that every line on the tariff is not a fault too.
            String fileId = file.replaceAll(".*/|\\..*", "");
            Tariff tariff = root == null ? new Tariff(fileId, "", List.of()) : read(root, fileId, folder);
            if (tariffs.putIfAbsent(tariff.id(), tariff) != null && root != null) {
                root.get("id").fault("another file has the id '" + tariff.id() + "'; put its versions in one file");
            }
        }
        return tariffs;
    }

    /** Reads a name that is safe to use in an invoice code or a space-separated list, such as "res-basic". */
    public static String readIdentifier(ConfigValue name) {
        if (!ID.matcher(name.text()).matches()) {
            name.reportExpected("lower-case letters, digits and hyphens");
        }
        return name.text();
    }

    private static Tariff read(YamlNode root, String fileId, ConfigFolder folder) {
        root.allowKeys("schema", "id", "name", "versions");
        if (root.get("schema").integerOr(SCHEMA, 1, Integer.MAX_VALUE) > SCHEMA) {
            root.get("schema").fault("this file is for a newer Tollbook; upgrade to read it");
        }
        if (root.get("versions").items().isEmpty()) {
            root.get("versions").fault("the tariff has no versions; add one with an 'effective' date");
        }
        List<TariffVersion> versions = new ArrayList<>();
        YamlNode merged = null;
        for (YamlNode changes : root.get("versions").items()) {
            merged = merged == null ? changes : changes.mergedOver(merged);
            LocalDate effective = changes.get("effective").date();
            TariffVersion version = readVersion(merged, effective == null ? 0 : Days.of(effective), folder);
            if (effective != null
                    && !versions.isEmpty()
                    && version.effectiveDay()
                            <= versions.get(versions.size() - 1).effectiveDay()) {
                changes.get("effective").fault("this version is not later than the one before; put them in order");
            }
            versions.add(version);
        }
        String id = readIdentifier(root.get("id"));
        return new Tariff(id.isEmpty() ? fileId : id, root.get("name").requiredText(), List.copyOf(versions));
    }

    private static TariffVersion readVersion(YamlNode node, int effectiveDay, ConfigFolder folder) {
        node.allowKeys(Stream.concat(VERSION_KEYS.stream(), MonthRuleReader.SECTIONS.stream())
                .toList());
        YamlNode calendarsNode = node.get("calendars").allowKeys("local", "toll");
        TariffVersion.Calendars calendars = new TariffVersion.Calendars(
                RatePeriodCalendarReader.read(calendarsNode.get("local")),
                RatePeriodCalendarReader.read(calendarsNode.get("toll")));
        Map<String, Feature> features = PriceListReader.readFeatures(node.get("features"));
        LocalAreaReader areas = new LocalAreaReader(node);
        MonthRuleReader rules = new MonthRuleReader(node, features, areas.bands(), calendars);
        PlanReader plans = new PlanReader(node, calendars, features, areas, rules, folder);
        return new TariffVersion(
                effectiveDay,
                BillingRulesReader.read(node.get("billing")),
                PriceListReader.read(node),
                node.get("mileage").choiceOr(Mileage.STEPPED),
                calendars,
                areas.localArea(),
                node.get("plans").mapChildren(plans::readPlan),
                node.get("toll_plans").mapChildren(plans::readTollPlan),
                features,
                CallChargesReader.read(node, calendars, features),
                rules.read(node),
                rules.readServices(),
                node.has("access") ? AccessRulesReader.read(node.get("access"), calendars.toll()) : null);
    }
}
