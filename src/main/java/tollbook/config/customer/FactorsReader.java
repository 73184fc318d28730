package tollbook.config.customer;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.CarrierCode;
import tollbook.common.input.ConfigFolder;
import tollbook.common.input.ConfigValue;
import tollbook.common.input.CsvTable;
import tollbook.common.time.Days;
import tollbook.config.tariff.AccessRules;
import tollbook.config.tariff.Tariff;

/** Reads factors.csv. */
final class FactorsReader {
    /** Factors that any carrier may report, whether or not the carrier's tariff uses them. */
    private static final List<String> COMMON_FACTORS = List.of(
            AccessRules.PIU_ORIGINATING,
            AccessRules.PIU_TERMINATING,
            AccessRules.PIU_FACILITY,
            AccessRules.PVU_ORIGINATING,
            AccessRules.PVU_TERMINATING,
            AccessRules.PLU);

    private FactorsReader() {}

    static JurisdictionFactors read(ConfigFolder folder, Map<Integer, Carrier> carriers, Map<String, Tariff> tariffs) {
        CsvTable table = new CsvTable(folder, "factors.csv");
        ConfigValue cic = table.optionalColumn("cic");
        ConfigValue ocn = table.optionalColumn("ocn");
        ConfigValue name = table.column("factor");
        ConfigValue percent = table.column("percent");
        ConfigValue received = table.column("received");
        Map<String, String> names = new LinkedHashMap<>();
        COMMON_FACTORS.forEach(factor -> names.put(factor, factor));
        tariffs.values().stream()
                .flatMap(Tariff::accessRules)
                .flatMap(rules -> rules.specialTraffic().stream())
                .forEach(special -> names.put(special.factor(), special.factor()));
        JurisdictionFactors factors = new JurisdictionFactors();
        table.forEachRow(() -> {
            int code = (cic.isBlank() ? ocn : cic).text().equals("*")
                    ? JurisdictionFactors.ANY_CARRIER
                    : CarrierCode.read(cic, ocn);
            Carrier carrier = carriers.get(code);
            if (carrier == null && code != JurisdictionFactors.ANY_CARRIER && !table.rowHasFault()) {
                cic.warn("carrier " + (cic.isBlank() ? CarrierCode.format(code) : cic.text())
                        + " is not in carriers.csv, so this factor is unused");
            }
            if (code == JurisdictionFactors.ANY_CARRIER
                    && !cic.isBlank()
                    && CarrierCode.parseOcn(ocn.text()) != CarrierCode.UNREADABLE_OCN) {
                cic.warn("with * for its cic, this factor is for every carrier; leave cic blank if it is for OCN "
                        + ocn.text());
            }
            String factor = name.oneOf("factor", names);
            if (carrier != null && AccessRules.PLU.equals(factor) && lacksPlu(tariffs.get(carrier.tariff()))) {
                name.warn("tariff " + carrier.tariff() + " has no 'plu' under access, so this factor is unused");
            }
            JurisdictionFactors.Factor report = new JurisdictionFactors.Factor(percent.sharePercent(), table.origin());
            LocalDate day = received.date();
            JurisdictionFactors.Factor other = factor == null || day == null
                    ? null
                    : factors.add(carrier == null ? code : carrier.code(), factor, Days.of(day), report);
            if (other != null && other.percent().compareTo(report.percent()) != 0) {
                table.fault("line " + other.origin().line() + " gives another " + factor
                        + " for the same carrier and day; remove one");
            }
        });
        return factors;
    }

    private static boolean lacksPlu(@Nullable Tariff tariff) {
        return tariff != null && tariff.accessRules().allMatch(rules -> rules.defaultPlu() == null);
    }
}
