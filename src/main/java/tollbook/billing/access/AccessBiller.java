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
import tollbook.cdr.call.CallAttributes;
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
 * Turns a period's access usage into invoice lines: one for each carrier, trunk, direction, rate element and
 * jurisdiction.
 */
public final class AccessBiller {
    private static final Comparator<LineKey> ORDER = Comparator.comparing(LineKey::account)
            .thenComparing(LineKey::trunk)
            .thenComparingInt(LineKey::cic)
            .thenComparing(key -> key.code.text())
            .thenComparing(LineKey::jurisdiction);

    private final Map<String, Tariff> tariffs;
    private final FactorResolver resolver;
    private final Consumer<String> warnings;
    private final Map<LineKey, RateElementTotal> totals = new TreeMap<>(ORDER);

    private record LineKey(String account, String trunk, int cic, InvoiceCode code, Jurisdiction jurisdiction) {}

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

    /** As above, and also passes to {@code splits} the PIU and PVU that were applied to each kind of traffic. */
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
            throw new UsageException("Carrier "
                    + CallAttributes.formatCic(key.carrier().cic()) + " has calls that were rated under tariff "
                    + key.carrier().tariff() + " of "
                    + LocalDate.ofEpochDay(key.meter().versionDay())
                    + ", which no longer has access rates for that day. Put them back.");
        }
        return version.access();
    }

    private void splitAndPrice(AccessUsage.Key key, long quantity, Consumer<AppliedSplit> splits) {
        AccessRules rules = rulesFor(key, tariffs);
        AppliedFactor piu = resolver.piu(key.carrier(), key.meter(), rules);
        AppliedFactor pvu = resolver.pvu(key.carrier(), key.meter(), rules);
        JurisdictionSplit split = JurisdictionSplit.of(BigDecimal.valueOf(quantity), piu, pvu);
        // Record the split only for traffic that some rate element prices. A tariff may have no price for queries.
        if (quantity > 0
                && rules.elements().stream()
                        .anyMatch(element -> measureOf(element) == key.meter().measure())) {
            splits.accept(AppliedSplit.of(key, quantity, piu, pvu));
        }
        for (AccessRules.RateElement element : rules.elements()) {
            if (measureOf(element) == key.meter().measure()
                    && element.routes().contains(key.trunk().route())) {
                addToLine(key, element, Jurisdiction.INTERSTATE, split.interstate());
                addToLine(key, element, Jurisdiction.INTRASTATE_VOIP, split.voip());
                addToLine(key, element, Jurisdiction.INTRASTATE, split.intrastate());
            }
        }
    }

    private void addToLine(
            AccessUsage.Key key, AccessRules.RateElement element, Jurisdiction jurisdiction, BigDecimal part) {
        AccessRules.ElementRates rates =
                jurisdiction == Jurisdiction.INTRASTATE ? element.intrastate() : element.interstate();
        Trunk trunk = key.trunk();
        Direction direction = key.meter().direction();
        Long units = rates.units(direction, trunk.route());
        BigDecimal quantity = element.per() == AccessRules.RateUnit.MINUTE_MILE
                ? part.multiply(trunk.miles()).multiply(trunk.billingPercent()).movePointLeft(2)
                : part;
        if (quantity.signum() == 0 || (units == null && !rates.unfiled())) {
            return;
        }
        if (rates.unfiled()) {
            warnings.accept(
                    "Tariff " + key.carrier().tariff() + " files no " + jurisdiction.label()
                            + " rate for access, so that usage is listed without an amount. Bill it under the tariff that has one.");
        }
        InvoiceCode code = codeOf(direction, element);
        LineKey line =
                new LineKey(key.carrier().account(), trunk.name(), key.carrier().cic(), code, jurisdiction);
        totals.computeIfAbsent(line, unused -> {
                    String description = element.name() + " " + Labels.of(direction) + " (CIC "
                            + CallAttributes.formatCic(line.cic) + ")";
                    String unit =
                            element.per() == AccessRules.RateUnit.VERTICAL_QUERY ? "query" : Labels.of(element.per());
                    return new RateElementTotal(
                            new InvoiceLineKind(code, jurisdiction, description, unit, rates.ref(), !rates.unfiled()),
                            measureOf(element) == AccessMeter.Measure.MILLIS);
                })
                .add(quantity, units == null ? 0 : units);
    }

    public static InvoiceCode codeOf(Direction direction, AccessRules.RateElement element) {
        return InvoiceCode.of(CodeClass.ACCESS, Labels.of(direction) + "." + element.id());
    }

    public static AccessMeter.Measure measureOf(AccessRules.RateElement element) {
        return switch (element.per()) {
            case MINUTE, MINUTE_MILE -> AccessMeter.Measure.MILLIS;
            case QUERY -> AccessMeter.Measure.QUERIES;
            case VERTICAL_QUERY -> AccessMeter.Measure.VERTICAL_QUERIES;
        };
    }
}
