package tollbook.config.customer;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tollbook.common.input.AnyCaseIds;
import tollbook.common.input.ConfigFolder;
import tollbook.common.input.ConfigValue;
import tollbook.common.input.CsvTable;
import tollbook.common.input.Digits;
import tollbook.common.input.SpellingHints;
import tollbook.config.tariff.Tariff;
import tollbook.config.tariff.TrunkRoute;

/**
 * The tables for billing access to other carriers: carriers.csv, trunks.csv and factors.csv.
 *
 * @param carriersByCode in the order of the rows. A carrier with a CIC and an OCN stands under both.
 */
public record AccessTables(Map<Integer, Carrier> carriersByCode, List<Trunk> trunks, JurisdictionFactors factors) {
    public static AccessTables read(ConfigFolder folder, Map<String, Tariff> tariffs, Accounts accounts) {
        Map<Integer, Carrier> carriers = CarriersReader.read(folder, tariffs, accounts);
        return new AccessTables(
                carriers,
                readTrunks(new CsvTable(folder, "trunks.csv")),
                FactorsReader.read(folder, carriers, tariffs));
    }

    public List<Carrier> carriers() {
        return carriersByCode.values().stream().distinct().toList();
    }

    /** The codes under which an account's carriers have their factors. */
    public List<Integer> codesOf(String account) {
        return carriersByCode.values().stream()
                .filter(carrier -> carrier.account().equals(account))
                .map(Carrier::code)
                .distinct()
                .toList();
    }

    /** The trunk that a row's item names, or null. A spreadsheet drops leading zeros, so 42 also finds 0042. */
    public @Nullable Trunk trunkNamed(String name) {
        if (name.isEmpty()) {
            return null;
        }
        long number = Digits.parse(name);
        String spelled = AnyCaseIds.spell(name, trunks.stream().map(Trunk::name).collect(Collectors.toSet()));
        return Stream.concat(
                        trunks.stream().filter(trunk -> trunk.name().equals(spelled)),
                        trunks.stream()
                                .filter(trunk -> number != Digits.NOT_DIGITS && Digits.parse(trunk.name()) == number))
                .findFirst()
                .orElse(null);
    }

    private static List<Trunk> readTrunks(CsvTable table) {
        ConfigValue name = table.column("trunk");
        ConfigValue route = table.column("route");
        ConfigValue miles = table.column("miles");
        ConfigValue billingPercent = table.optionalColumn("billing_percent");
        Map<String, Trunk> trunks = new LinkedHashMap<>();
        table.forEachRow(() -> {
            TrunkRoute trunkRoute = route.choice(TrunkRoute.class);
            Trunk trunk = new Trunk(
                    name.requiredText(),
                    trunkRoute,
                    trunkRoute == TrunkRoute.DIRECT && miles.isBlank() ? BigDecimal.ZERO : miles.decimal(0, 10_000),
                    billingPercent.isBlank() ? Trunk.WHOLE_ROUTE_PERCENT : billingPercent.sharePercent());
            if (trunks.putIfAbsent(trunk.name(), trunk) != null) {
                table.fault("trunk " + SpellingHints.quote(trunk.name()) + " stands on an earlier line; remove one");
            }
        });
        return List.copyOf(trunks.values());
    }
}
