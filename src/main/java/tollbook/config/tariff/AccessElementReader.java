package tollbook.config.tariff;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.Direction;
import tollbook.common.Labels;
import tollbook.common.input.YamlNode;
import tollbook.common.time.RatePeriodCalendar;
import tollbook.config.numbering.Jurisdiction;

/** Reads one access element. Its prices are given by jurisdiction and direction, or as a list of {@code rates}. */
final class AccessElementReader {
    private static final String UNFILED = "unfiled";
    private static final List<String> ROUTES =
            List.copyOf(Labels.byLabel(TrunkRoute.class).keySet());
    private static final List<Direction> DIRECTIONS = List.of(Direction.ORIGINATING, Direction.TERMINATING);
    private static final List<Jurisdiction> JURISDICTIONS =
            List.of(Jurisdiction.INTRASTATE, Jurisdiction.INTERSTATE, Jurisdiction.LOCAL);

    private final YamlNode element;
    private final boolean hasPlu;
    private final List<RatePeriodCalendar> calendars;
    private final AccessRules.RateUnit per;
    private final Set<TrunkRoute> routes;

    AccessElementReader(YamlNode element, boolean hasPlu, @Nullable RatePeriodCalendar calendar) {
        this.element = element.allowKeys("name", "per", "routes", "intrastate", "interstate", "local", "rates", "ref");
        this.hasPlu = hasPlu;
        calendars = Stream.ofNullable(calendar).toList();
        per = element.get("per").choice(AccessRules.RateUnit.class);
        routes = element.has("routes")
                ? element.get("routes").setOf(route -> route.choice(TrunkRoute.class))
                : Set.of(TrunkRoute.values());
    }

    AccessRules.RateElement read() {
        boolean hasList = !element.get("rates").items().isEmpty();
        if (hasList == hasPrice(element)) {
            element.fault(element.name()
                    + (hasList
                            ? " has both 'rates' and prices of its own; move those into the list"
                            : " has no rates; add 'intrastate', 'interstate' or both, or a list of 'rates'"));
        }
        return new AccessRules.RateElement(
                TariffReader.readIdentifier(element.key("element")),
                element.get("name").requiredText(),
                per,
                routes,
                hasList ? readList() : readByDirection());
    }

    private static boolean hasPrice(YamlNode node) {
        return JURISDICTIONS.stream().anyMatch(jurisdiction -> node.has(jurisdiction.label()));
    }

    private List<AccessRules.TrafficRate> readByDirection() {
        Map<Jurisdiction, AccessRules.RoutePrices> originating = new EnumMap<>(Jurisdiction.class);
        Map<Jurisdiction, AccessRules.RoutePrices> terminating = new EnumMap<>(Jurisdiction.class);
        for (Jurisdiction jurisdiction : JURISDICTIONS) {
            YamlNode node = element.get(jurisdiction.label());
            if (node.isBlank()) {
                continue;
            }
            boolean unfiled = node.allowKeys("ref", "originating", "terminating", UNFILED)
                    .get(UNFILED)
                    .flag();
            if (unfiled == (node.has("originating") || node.has("terminating"))) {
                node.fault(node.name() + " needs either an originating or terminating rate, or 'unfiled: true'");
            }
            String ref = node.get("ref").requiredText();
            for (Direction direction : DIRECTIONS) {
                YamlNode price = node.get(Labels.of(direction));
                if (unfiled || !price.isBlank()) {
                    (direction == Direction.ORIGINATING ? originating : terminating)
                            .put(jurisdiction, readPrices(price, ref, unfiled));
                }
            }
        }
        checkLocal(element.get("local").get("originating"), false);
        checkLocal(element.get("local"), true);
        requireLocal(element, terminating.containsKey(Jurisdiction.INTRASTATE));
        return List.of(
                new AccessRules.TrafficRate("", CallSelector.ANY.withInbound(false), originating),
                new AccessRules.TrafficRate("", CallSelector.ANY.withInbound(true), terminating));
    }

    private List<AccessRules.TrafficRate> readList() {
        List<AccessRules.TrafficRate> rates = new ArrayList<>();
        for (YamlNode node : element.get("rates").items()) {
            AccessRules.TrafficRate rate = readRate(node);
            checkAgainst(rates, rate, node);
            rates.add(rate);
        }
        return List.copyOf(rates);
    }

    private AccessRules.TrafficRate readRate(YamlNode node) {
        node.allowKeys(CallSelectorReader.KEYS, "name", "ref", "intrastate", "interstate", "local", "charged");
        checkConditions(node);
        CallSelector calls = CallSelectorReader.read(node, calendars);
        if (!node.has("name") && !calls.withInbound(null).equals(CallSelector.ANY)) {
            node.fault(
                    "this rate is for a class of traffic, which the invoice must name; add a name, such as 'name: toll-free'");
        }
        Map<Jurisdiction, AccessRules.RoutePrices> prices = new EnumMap<>(Jurisdiction.class);
        AccessRules.TrafficRate rate =
                new AccessRules.TrafficRate(node.get("name").text(), calls, prices);
        if (node.has("charged") && !node.get("charged").flag()) {
            if (hasPrice(node)) {
                node.fault("this rate has prices and 'charged: false'; remove one or the other");
            }
            return rate;
        }
        String ref = node.inheriting(element, List.of("ref")).get("ref").requiredText();
        for (Jurisdiction jurisdiction : JURISDICTIONS) {
            YamlNode price = node.get(jurisdiction.label());
            if (!price.isBlank()) {
                prices.put(
                        jurisdiction,
                        readPrices(
                                price, ref, !price.isMapping() && price.text().equals(UNFILED)));
            } else if (jurisdiction != Jurisdiction.LOCAL) {
                node.fault("this rate has no " + jurisdiction.label() + " price; add one, which may be 0 or 'unfiled'");
            }
        }
        checkLocal(node.get("local"), rate.isFor(Direction.TERMINATING));
        requireLocal(node, rate.isFor(Direction.TERMINATING));
        return rate;
    }

    private static void checkConditions(YamlNode node) {
        for (String key : List.of("to", "from")) {
            for (YamlNode word : node.get(key).items()) {
                if (!key.equals("to") || !word.text().equals("toll-free")) {
                    word.fault("the carrier's factors decide the jurisdiction of access, so '" + key + ": "
                            + word.text() + "' cannot apply; use 'to: toll-free', states or prefixes");
                }
            }
        }
        if (node.has("on_net")) {
            node.get("on_net").fault("an access call always crosses another carrier's network; remove this condition");
        }
        if (node.has("miles")) {
            node.get("miles")
                    .fault(
                            "access goes by its trunk's miles and not by a call's; remove this, and use 'per: minute-mile'");
        }
        node.get("except").items().forEach(AccessElementReader::checkConditions);
    }

    private void checkAgainst(List<AccessRules.TrafficRate> earlier, AccessRules.TrafficRate rate, YamlNode node) {
        // Only an originating call to a toll-free number makes a query.
        List<CallSelector> reached = DIRECTIONS.stream()
                .filter(direction -> rate.isFor(direction) && (per.isTime() || direction == Direction.ORIGINATING))
                .map(direction -> rate.calls().withInbound(direction == Direction.TERMINATING))
                .map(calls -> per.isTime() ? calls : calls.onlyToTollFree())
                .filter(calls -> calls.except().stream().noneMatch(other -> other.includes(calls)))
                .toList();
        if (reached.isEmpty() && !per.isTime()) {
            node.fault("only originating toll-free calls make a query, so this rate can never apply; remove it");
        } else if (reached.stream()
                .anyMatch(
                        calls -> calls.toTollFree() && !calls.called().states().isEmpty())) {
            node.fault("a toll-free number is in no state, so this rate can never apply; use from_states");
        } else if (reached.stream()
                .anyMatch(calls -> calls.toTollFree() && !calls.called().mayFitTollFree())) {
            node.fault("no toll-free number has these prefixes, so this rate can never apply; use some such as 1800");
        } else if (!earlier.isEmpty()
                && reached.stream()
                        .allMatch(calls ->
                                earlier.stream().anyMatch(other -> other.calls().includes(calls)))) {
            node.fault("earlier rates take every call that this one fits, so it can never apply; move it up");
        } else if (earlier.stream().anyMatch(other -> isNamedAlike(other, rate))) {
            node.fault("an earlier rate of this direction has the same name; give each its own");
        }
    }

    /** A rate with no name takes all the rest of its direction, so a later one never meets it. */
    private static boolean isNamedAlike(AccessRules.TrafficRate one, AccessRules.TrafficRate other) {
        return !one.name().isEmpty()
                && one.name().equals(other.name())
                && DIRECTIONS.stream().anyMatch(direction -> one.isFor(direction) && other.isFor(direction));
    }

    private void checkLocal(YamlNode price, boolean isTerminating) {
        if (!price.isBlank() && !(isTerminating && per.isTime())) {
            price.fault("only terminating minutes are local, so this price can never apply; remove it");
        } else if (!price.isBlank() && !hasPlu) {
            price.fault("no minutes are local without a PLU, so this price can never apply; add 'plu' under access");
        }
    }

    private void requireLocal(YamlNode node, boolean pricesTerminating) {
        if (hasPlu && per.isTime() && pricesTerminating && !node.has("local")) {
            node.fault(
                    "the PLU makes some of these minutes local, and they have no price; add 'local', whose price may be 0");
        }
    }

    /** Reads either one price for all the element's routes, or a mapping from route to price. */
    private AccessRules.RoutePrices readPrices(YamlNode node, String ref, boolean unfiled) {
        if (node.isMapping()) {
            node.allowKeys(ROUTES);
        }
        return new AccessRules.RoutePrices(
                ref,
                unfiled
                        ? Map.of()
                        : routes.stream()
                                .collect(Collectors.toUnmodifiableMap(
                                        route -> route,
                                        route -> (node.isMapping() ? node.get(Labels.of(route)) : node).moneyUnits())),
                unfiled);
    }
}
