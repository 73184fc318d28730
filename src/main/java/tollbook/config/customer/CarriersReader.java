package tollbook.config.customer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import tollbook.cdr.call.CarrierCode;
import tollbook.common.input.ConfigFolder;
import tollbook.common.input.ConfigValue;
import tollbook.common.input.CsvTable;
import tollbook.common.input.SpellingHints;
import tollbook.config.tariff.Tariff;

/** Reads carriers.csv. */
final class CarriersReader {
    private CarriersReader() {}

    /** The carriers by {@link CarrierCode}. The OCN beside a CIC names that carrier too, unless another row has it. */
    static Map<Integer, Carrier> read(ConfigFolder folder, Map<String, Tariff> tariffs, Accounts accounts) {
        CsvTable table = new CsvTable(folder, "carriers.csv");
        ConfigValue cic = table.optionalColumn("cic");
        ConfigValue ocn = table.optionalColumn("ocn");
        ConfigValue account = table.column("account");
        ConfigValue tariffId = table.column("tariff");
        Map<Integer, Carrier> carriers = new LinkedHashMap<>();
        Map<Integer, List<Carrier>> bySecondCode = new TreeMap<>();
        table.forEachRow(() -> {
            Tariff tariff = TariffIds.read(tariffId, tariffs);
            if (tariff != null
                    && !tariff.versions().isEmpty()
                    && tariff.accessRules().findAny().isEmpty()) {
                table.fault("tariff " + tariff.id() + " has no access rates; name one that has");
            }
            Accounts.Account owner = accounts.resolve(account);
            int code = CarrierCode.read(cic, ocn);
            Carrier carrier =
                    new Carrier(code, owner.id(), TariffIds.resolve(tariffId.text(), tariffs), owner.billDay());
            if (code != CarrierCode.UNREADABLE_OCN && carriers.putIfAbsent(code, carrier) != null) {
                table.fault("carrier " + CarrierCode.format(code) + " stands on an earlier line; remove one");
            }
            if (!cic.isBlank() && !ocn.isBlank()) {
                int second = CarrierCode.parseOcn(ocn.text());
                if (second == CarrierCode.UNREADABLE_OCN) {
                    ocn.warn("ocn " + SpellingHints.quote(ocn.text())
                            + " is not four letters or digits, so it is unused; correct it");
                } else {
                    bySecondCode
                            .computeIfAbsent(second, unused -> new ArrayList<>())
                            .add(carrier);
                }
            }
        });
        bySecondCode.forEach((code, named) -> {
            if (named.size() == 1) {
                carriers.putIfAbsent(code, named.get(0));
            }
        });
        return Collections.unmodifiableMap(carriers);
    }
}
