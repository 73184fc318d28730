package tollbook.billing.access;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.billing.invoice.InvoiceLineKind;
import tollbook.cdr.call.CarrierCode;
import tollbook.cdr.call.Direction;
import tollbook.common.Labels;
import tollbook.common.UsageException;
import tollbook.config.customer.Trunk;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.AccessRules;
import tollbook.config.tariff.CodeClass;
import tollbook.config.tariff.InvoiceCode;
import tollbook.config.tariff.Tariff;
import tollbook.config.tariff.TariffVersion;
import tollbook.rating.result.AccessMeter;

/**
 * Turns a period's access usage into invoice lines: one for each carrier, trunk, direction, rate element, class of traffic and
 * jurisdiction.
 */
public final class AccessBiller {
    private static final Comparator<LineKey> ORDER = Comparator.comparing(LineKey::account)
            .thenComparing(LineKey::trunk)
            .thenComparingInt(LineKey::carrier)
            .thenComparing(key -> key.code.text())
            .thenComparing(LineKey::rateName)
            .thenComparing(LineKey::jurisdiction);

    private static final List<Jurisdiction> JURISDICTIONS =
            List.of(Jurisdiction.INTERSTATE, Jurisdiction.LOCAL, Jurisdiction.INTRASTATE_VOIP, Jurisdiction.INTRASTATE);

    /** Names the traffic that fits none of an element's rates. */
    private static final String UNRATED = "unrated";

    private static final AccessRules.RoutePrices NO_PRICES = new AccessRules.RoutePrices("", Map.of(), true);

    private final Map<String, Tariff> tariffs;
    private final FactorResolver resolver;
    private final Consumer<String> warnings;
    private final Map<LineKey, RateElementTotal> totals = new TreeMap<>(ORDER);

    private record LineKey(
            String account, String trunk, int carrier, InvoiceCode code, String rateName, Jurisdiction jurisdiction) {}

    private AccessBiller(Map<String, Tariff> tariffs, FactorResolver resolver, Consumer<String> warnings) {
        this.tariffs = tariffs;
        this.resolver = resolver;
        this.warnings = warnings;
    }

    /** The access lines of each account that has any. */
    public static SortedMap<String, List<InvoiceLine>> bill(
            AccessUsage usage, Map<String, Tariff> tariffs, FactorResolver resolver, Consumer<String> warnings) {
        return bill(usage, tariffs, resolver, warnings, applied -> {});
    }

    /** As above, and also passes to {@code splits} the factors that were applied to each kind of traffic. */
    public static SortedMap<String, List<InvoiceLine>> bill(
            AccessUsage usage,
            Map<String, Tariff> tariffs,
            FactorResolver resolver,
            Consumer<String> warnings,
            Consumer<AppliedSplit> splits) {
        AccessBiller biller = new AccessBiller(tariffs, resolver, warnings);
        // The newest tariff version comes first, so that a line that spans two versions takes the later wording.
        MinuteRounding.apply(usage, tariffs).entrySet().stream()
                .sorted(Comparator.comparingInt(entry -> -entry.getKey().meter().versionDay()))
                .forEach(entry -> biller.splitAndPrice(entry.getKey(), entry.getValue(), splits));
        SortedMap<String, List<InvoiceLine>> lines = new TreeMap<>();
        biller.totals.forEach((key, sum) ->
                lines.computeIfAbsent(key.account, account -> new ArrayList<>()).add(sum.toLine(key.trunk)));
        return lines;
    }

    /** The access rules of the tariff version under which the traffic was rated. */
    public static AccessRules rulesFor(AccessUsage.Key key, Map<String, Tariff> tariffs) {
        Tariff tariff = tariffs.get(key.carrier().tariff());
        TariffVersion version =
                tariff == null ? null : tariff.versionOn(key.meter().versionDay());
        if (version == null || version.access() == null) {
            throw new UsageException(
                    "Carrier " + CarrierCode.format(key.carrier().code()) + " has calls that were rated under tariff "
                            + key.carrier().tariff() + " of "
                            + LocalDate.ofEpochDay(key.meter().versionDay())
                            + ", which no longer has access rates for that day. Put them back.");
        }
        return version.access();
    }

    private void splitAndPrice(AccessUsage.Key key, long quantity, Consumer<AppliedSplit> splits) {
        AccessRules rules = rulesFor(key, tariffs);
        AppliedFactor piu = resolver.piu(key.carrier(), key.meter(), rules);
        AppliedFactor plu = resolver.plu(key.carrier(), key.meter(), rules);
        AppliedFactor pvu = resolver.pvu(key.carrier(), key.meter(), rules);
        JurisdictionSplit split = JurisdictionSplit.of(BigDecimal.valueOf(quantity), piu, plu, pvu);
        List<AccessRules.RateElement> elements = rules.elements().stream()
                .filter(element ->
                        AccessMeter.Measure.of(element) == key.meter().measure())
                .toList();
        // Record the split only for traffic that some rate element prices. A tariff may have no price for queries.
        if (quantity > 0 && !elements.isEmpty()) {
            splits.accept(AppliedSplit.of(key, quantity, piu, plu, pvu));
        }
        for (AccessRules.RateElement element : elements) {
            if (element.routes().contains(key.trunk().route())) {
                JURISDICTIONS.forEach(
                        jurisdiction -> addToLine(key, element, jurisdiction, split.partIn(jurisdiction)));
            }
        }
    }

    private void addToLine(
            AccessUsage.Key key, AccessRules.RateElement element, Jurisdiction jurisdiction, BigDecimal part) {
        Trunk trunk = key.trunk();
        Direction direction = key.meter().direction();
        AccessRules.TrafficRate rate = element.rateNamed(direction, key.meter().rateNameOf(element));
        AccessRules.RoutePrices prices = rate == null
                ? NO_PRICES
                : rate.prices()
                        .get(jurisdiction == Jurisdiction.INTRASTATE_VOIP ? Jurisdiction.INTERSTATE : jurisdiction);
        BigDecimal quantity = element.per() == AccessRules.RateUnit.MINUTE_MILE
                ? part.multiply(trunk.miles()).multiply(trunk.billingPercent()).movePointLeft(2)
                : part;
        if (quantity.signum() == 0 || prices == null) {
            return;
        }
        if (rate == null) {
            warnings.accept(
                    "Some " + Labels.of(direction) + " traffic fits no rate of element " + element.id() + " in tariff "
                            + key.carrier().tariff() + ", so it is listed without an amount."
                            + " Add a rate for it, or end the list with {charged: false}.");
        } else if (prices.unfiled()) {
            warnings.accept(
                    "Tariff " + key.carrier().tariff() + " files no " + jurisdiction.label()
                            + " rate for access, so that usage is listed without an amount. Bill it under the tariff that has one.");
        }
        InvoiceCode code = codeOf(direction, element);
        LineKey line = new LineKey(
                key.carrier().account(),
                trunk.name(),
                key.carrier().code(),
                code,
                rate == null ? UNRATED : rate.name(),
                jurisdiction);
        totals.computeIfAbsent(line, unused -> {
                    String description = element.name() + endOfDescription(line.rateName, direction, line.carrier);
                    String unit =
                            element.per() == AccessRules.RateUnit.VERTICAL_QUERY ? "query" : Labels.of(element.per());
                    return new RateElementTotal(
                            new InvoiceLineKind(code, jurisdiction, description, unit, prices.ref(), !prices.unfiled()),
                            element.per().isTime());
                })
                .add(quantity, prices.units().getOrDefault(trunk.route(), 0L));
    }

    private static String endOfDescription(String rateName, Direction direction, int carrier) {
        return (rateName.isEmpty() ? "" : " [" + rateName + "]") + " " + Labels.of(direction) + " ("
                + CarrierCode.withKind(carrier) + ")";
    }

    /** Whether some traffic is billed on an access line of its trunk, going by the line's code and description. */
    public static boolean isBilledOn(InvoiceLine line, AppliedSplit.Traffic traffic) {
        String way = Labels.of(traffic.direction()) + ".";
        String detail = line.code().detail();
        if (!detail.startsWith(way)) {
            return false;
        }
        String rateName = traffic.rateNames().getOrDefault(detail.substring(way.length()), "");
        String end = endOfDescription(rateName, traffic.direction(), traffic.carrier());
        boolean lineNamesRate =
                line.description().endsWith("]" + endOfDescription("", traffic.direction(), traffic.carrier()))
                        && !line.description().contains("[" + UNRATED + "]");
        return line.description().endsWith(end) && lineNamesRate != rateName.isEmpty();
    }

    public static InvoiceCode codeOf(Direction direction, AccessRules.RateElement element) {
        return InvoiceCode.of(CodeClass.ACCESS, Labels.of(direction) + "." + element.id());
    }
}
