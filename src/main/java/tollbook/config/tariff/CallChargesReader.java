package tollbook.config.tariff;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import tollbook.common.input.YamlNode;

/** Reads a tariff version's {@link CallCharges}: its per-use prices and its calling card rate. */
final class CallChargesReader {
    /** How a call to an area code plus 555-1212 is priced. */
    private enum AreaCodeDirectory {
        DIRECTORY,
        TOLL
    }

    private CallChargesReader() {}

    static CallCharges read(YamlNode version, TariffVersion.Calendars calendars, Map<String, Feature> features) {
        Map<String, ChargeCode> codes = new LinkedHashMap<>();
        Arrays.stream(ChargeCode.values()).forEach(code -> codes.put(code.code(), code));
        Map<ChargeCode, CallCharges.PerUsePrice> charges = new EnumMap<>(ChargeCode.class);
        for (YamlNode node : version.get("charges").children()) {
            node.allowKeys("price", "ref", "free_from_payphone", "free_with_feature");
            ChargeCode code = node.key("charge").oneOf("charge", codes);
            CallCharges.PerUsePrice charge = new CallCharges.PerUsePrice(
                    node.get("price").moneyUnits(),
                    node.get("ref").requiredText(),
                    node.get("free_from_payphone").flag(),
                    PlanReader.featureName(node.get("free_with_feature"), features));
            if (code != null) {
                charges.put(code, charge);
            }
        }
        YamlNode card = version.get("card");
        return new CallCharges(
                Collections.unmodifiableMap(charges),
                card.isBlank() ? null : RateReader.read(card.allowKeys(RateReader.KEYS), calendars.toll()),
                version.get("area_code_directory").choiceOr(AreaCodeDirectory.DIRECTORY) == AreaCodeDirectory.TOLL);
    }
}
