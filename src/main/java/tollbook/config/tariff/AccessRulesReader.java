package tollbook.config.tariff;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import tollbook.cdr.call.CallService;
import tollbook.common.Labels;
import tollbook.common.input.YamlNode;

/** Reads a tariff version's switched access rules. */
final class AccessRulesReader {
    private static final String UNFILED = "unfiled";
    private static final List<String> ROUTES =
            List.copyOf(Labels.byLabel(TrunkRoute.class).keySet());

    private AccessRulesReader() {}

    static AccessRules read(YamlNode node) {
        node.allowKeys("piu", "pvu", "elements", "month_rounds_up");
        YamlNode piu = node.get("piu").allowKeys("ref", "default", "special", "call_detail_first");
        if (node.get("elements").children().isEmpty()) {
            node.fault("access has no elements; add at least one");
        }
        return new AccessRules(
                piu.get("default").percent(),
                piu.get("call_detail_first").flag(),
                node.get("month_rounds_up").flag(),
                piu.get("special").children().stream()
                        .map(AccessRulesReader::readSpecial)
                        .toList(),
                !node.get("pvu").allowKeys("ref").isBlank(),
                node.get("elements").children().stream()
                        .map(AccessRulesReader::readElement)
                        .toList());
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

    private static AccessRules.RateElement readElement(YamlNode node) {
        node.allowKeys("name", "per", "routes", "intrastate", "interstate");
        Set<TrunkRoute> routes = node.has("routes")
                ? node.get("routes").setOf(route -> route.choice(TrunkRoute.class))
                : Set.of(TrunkRoute.values());
        if (!node.has("intrastate") && !node.has("interstate")) {
            node.fault(node.name() + " has no rates; add 'intrastate', 'interstate' or both");
        }
        return new AccessRules.RateElement(
                TariffReader.readIdentifier(node.key("element")),
                node.get("name").requiredText(),
                node.get("per").choice(AccessRules.RateUnit.class),
                routes,
                readRates(node.get("intrastate"), routes),
                readRates(node.get("interstate"), routes));
    }

    private static AccessRules.ElementRates readRates(YamlNode node, Set<TrunkRoute> routes) {
        if (node.isBlank()) {
            return new AccessRules.ElementRates("", Map.of(), Map.of(), false);
        }
        node.allowKeys("ref", "originating", "terminating", UNFILED);
        boolean unfiled = node.get(UNFILED).flag();
        if (unfiled == (node.has("originating") || node.has("terminating"))) {
            node.fault(node.name() + " needs either an originating or terminating rate, or 'unfiled: true'");
        }
        return new AccessRules.ElementRates(
                node.get("ref").requiredText(),
                readByRoute(node.get("originating"), routes),
                readByRoute(node.get("terminating"), routes),
                unfiled);
    }

    /** Reads either one rate for all the element's routes, or a mapping from route to rate. */
    private static Map<TrunkRoute, Long> readByRoute(YamlNode node, Set<TrunkRoute> routes) {
        if (node.isBlank()) {
            return Map.of();
        }
        if (node.isMapping()) {
            node.allowKeys(ROUTES);
        }
        return routes.stream()
                .collect(Collectors.toUnmodifiableMap(
                        route -> route, route -> (node.isMapping() ? node.get(Labels.of(route)) : node).moneyUnits()));
    }
}
