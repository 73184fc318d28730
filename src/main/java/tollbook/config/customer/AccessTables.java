package tollbook.config.customer;

import tollbook.common.input.AnyCaseIds;
import java.util.stream.Collectors;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.CallAttributes;
import tollbook.common.input.ConfigFolder;
import tollbook.common.input.ConfigValue;
import tollbook.common.input.CsvTable;
import tollbook.common.input.Digits;
import tollbook.common.input.SpellingHints;
import tollbook.common.time.Days;
import tollbook.config.tariff.AccessRules;
import tollbook.config.tariff.Tariff;
import tollbook.config.tariff.TrunkRoute;

/** The tables for billing access to long-distance carriers: carriers.csv, trunks.csv and factors.csv. */
public record AccessTables(List<Carrier> carriers, List<Trunk> trunks, JurisdictionFactors factors) {
    /** Factors that any carrier may report, whether or not the carrier's tariff uses them. */
    private static final List<String> COMMON_FACTORS = List.of(
            AccessRules.PIU_ORIGINATING,
            AccessRules.PIU_TERMINATING,
            AccessRules.PVU_ORIGINATING,
            AccessRules.PVU_TERMINATING);

    public static AccessTables read(ConfigFolder folder, Map<String, Tariff> tariffs, Accounts accounts) {
        List<Carrier> carriers = readCarriers(new CsvTable(folder, "carriers.csv"), tariffs, accounts);
        return new AccessTables(
                carriers, readTrunks(new CsvTable(folder, "trunks.csv")), readFactors(folder, carriers, tariffs));
    }

    /** The trunk that a row's item names, or null. A spreadsheet drops leading zeros, so 42 also finds 0042. */
    public @Nullable Trunk trunkNamed(String name) {
        long number = Digits.parse(name);
        String spelled = AnyCaseIds.spell(name, trunks.stream().map(Trunk::name).collect(Collectors.toSet()));
        return Stream.concat(
                        trunks.stream().filter(trunk -> trunk.name().equals(spelled)),
                        trunks.stream()
                                .filter(trunk -> number != Digits.NOT_DIGITS && Digits.parse(trunk.name()) == number))
                .findFirst()
                .orElse(null);
    }

    private static List<Carrier> readCarriers(CsvTable table, Map<String, Tariff> tariffs, Accounts accounts) {
        ConfigValue cic = table.column("cic");
        ConfigValue account = table.column("account");
        ConfigValue tariffId = table.column("tariff");
        Map<Integer, Carrier> carriers = new LinkedHashMap<>();
        table.forEachRow(() -> {
            Tariff tariff = TariffIds.read(tariffId, tariffs);
            if (tariff != null
                    && !tariff.versions().isEmpty()
                    && accessRules(tariff).findAny().isEmpty()) {
                table.fault("tariff " + tariff.id() + " has no access rates; name one that has");
            }
            Accounts.Account owner = accounts.resolve(account);
            Carrier carrier = new Carrier(
                    cic.integer(0, 9999), owner.id(), TariffIds.resolve(tariffId.text(), tariffs), owner.billDay());
            if (carriers.putIfAbsent(carrier.cic(), carrier) != null) {
                table.fault("carrier " + CallAttributes.formatCic(carrier.cic())
                        + " stands on an earlier line; remove one");
            }
        });
        return List.copyOf(carriers.values());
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

    private static JurisdictionFactors readFactors(
            ConfigFolder folder, List<Carrier> carriers, Map<String, Tariff> tariffs) {
        CsvTable table = new CsvTable(folder, "factors.csv");
        ConfigValue cic = table.column("cic");
        ConfigValue name = table.column("factor");
        ConfigValue percent = table.column("percent");
        ConfigValue received = table.column("received");
        Map<String, String> names = new LinkedHashMap<>();
        COMMON_FACTORS.forEach(factor -> names.put(factor, factor));
        tariffs.values().stream()
                .flatMap(AccessTables::accessRules)
                .flatMap(rules -> rules.specialTraffic().stream())
                .forEach(special -> names.put(special.factor(), special.factor()));
        JurisdictionFactors factors = new JurisdictionFactors();
        table.forEachRow(() -> {
            int code = cic.text().equals("*") ? JurisdictionFactors.ANY_CARRIER : cic.integer(0, 9999);
            if (code != JurisdictionFactors.ANY_CARRIER
                    && carriers.stream().noneMatch(carrier -> carrier.cic() == code)) {
                folder.faults()
                        .warn(
                                table.origin(),
                                "carrier " + cic.text() + " is not in carriers.csv, so this factor is unused");
            }
            String factor = name.oneOf("factor", names);
            JurisdictionFactors.Factor report = new JurisdictionFactors.Factor(percent.sharePercent(), table.origin());
            LocalDate day = received.date();
            JurisdictionFactors.Factor other =
                    factor == null || day == null ? null : factors.add(code, factor, Days.of(day), report);
            if (other != null && other.percent().compareTo(report.percent()) != 0) {
                table.fault("line " + other.origin().line() + " gives another " + factor
                        + " for the same carrier and day; remove one");
            }
        });
        return factors;
    }

    private static Stream<AccessRules> accessRules(Tariff tariff) {
        return tariff.versions().stream().flatMap(version -> Stream.ofNullable(version.access()));
    }
}
