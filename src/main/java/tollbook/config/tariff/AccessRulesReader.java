package tollbook.config.tariff;

import java.math.BigDecimal;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.CallService;
import tollbook.cdr.call.Direction;
import tollbook.common.input.YamlNode;
import tollbook.common.time.RatePeriodCalendar;

/** Reads a tariff version's switched access rules. */
final class AccessRulesReader {

    private AccessRulesReader() {}

    /** {@code calendar} has the rate periods that a rate may name. */
    static AccessRules read(YamlNode node, @Nullable RatePeriodCalendar calendar) {
        node.allowKeys("piu", "pvu", "plu", "elements", "month_rounds_up");
        YamlNode piu = node.get("piu").allowKeys("ref", "default", "facility_default", "special", "call_detail_first");
        if (node.get("elements").children().isEmpty()) {
            node.fault("access has no elements; add at least one");
        }
        YamlNode plu = node.get("plu").allowKeys("ref", "default");
        BigDecimal defaultPiu = piu.get("default").percent();
        AccessRules rules = new AccessRules(
                defaultPiu,
                piu.has("facility_default") ? piu.get("facility_default").sharePercent() : defaultPiu,
                piu.get("call_detail_first").flag(),
                node.get("month_rounds_up").flag(),
                piu.get("special").children().stream()
                        .map(AccessRulesReader::readSpecial)
                        .toList(),
                !node.get("pvu").allowKeys("ref").isBlank(),
                plu.isBlank() ? null : plu.has("default") ? plu.get("default").sharePercent() : BigDecimal.ZERO,
                node.get("elements").children().stream()
                        .map(element -> new AccessElementReader(element, !plu.isBlank(), calendar).read())
                        .toList());
        if (Stream.of(Direction.ORIGINATING, Direction.TERMINATING)
                .anyMatch(direction -> new TrafficClasses(rules.elements(), direction).areTooMany())) {
            node.get("elements")
                    .fault("these rates divide the traffic into more than " + TrafficClasses.MAX_CLASSES
                            + " classes; let the elements select calls by the same conditions");
        }
        return rules;
    }

    private static AccessRules.SpecialTraffic readSpecial(YamlNode node) {
        node.allowKeys("toll_free", "area_codes", "exchange_codes", "services");
        return new AccessRules.SpecialTraffic(
                TariffReader.readIdentifier(node.key("factor")),
                node.get("toll_free").flag(),
                node.get("area_codes").setOf(code -> code.integer(200, 999)),
                node.get("exchange_codes").setOf(code -> code.integer(200, 999)),
                node.get("services").setOf(service -> service.choice(CallService.class)));
    }
}
