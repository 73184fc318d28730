package tollbook.operations.explain;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import tollbook.billing.access.AccessBiller;
import tollbook.billing.access.AccessUsage;
import tollbook.billing.access.AppliedFactor;
import tollbook.billing.access.FactorResolver;
import tollbook.billing.access.JurisdictionSplit;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.billing.invoice.InvoiceLineKind;
import tollbook.cdr.call.CarrierCode;
import tollbook.cdr.call.Direction;
import tollbook.common.Labels;
import tollbook.common.money.Money;
import tollbook.common.time.Days;
import tollbook.config.Configuration;
import tollbook.config.customer.Carrier;
import tollbook.config.customer.Trunk;
import tollbook.config.tariff.AccessRules;
import tollbook.rating.result.AccessMeter;
import tollbook.rating.result.RatedBlock;
import tollbook.rating.result.RatingDictionary;

/** Explains how an access call is split by PIU, PLU and PVU, and how the month's traffic on its trunk is priced. */
final class AccessExplainer {
    private static final BigDecimal MILLIS_PER_MINUTE = BigDecimal.valueOf(Days.MILLIS_PER_MINUTE);

    private final Configuration configuration;
    private final RatingDictionary dictionary;
    private final Function<YearMonth, AccessUsage> usageOf;
    private final Map<YearMonth, AccessUsage> usageByPeriod = new HashMap<>();

    AccessExplainer(
            Configuration configuration, RatingDictionary dictionary, Function<YearMonth, AccessUsage> usageOf) {
        this.configuration = configuration;
        this.dictionary = dictionary;
        this.usageOf = usageOf;
    }

    void explain(RatedBlock rated, Explanation explanation) {
        Carrier carrier = dictionary.carrierOf(rated.payer[0]);
        Trunk trunk = dictionary.trunkOf(rated.payer[0]);
        YearMonth period = Days.yearMonth((int) rated.period[0]);
        AccessUsage month = usageByPeriod.computeIfAbsent(period, usageOf);
        FactorResolver resolver =
                new FactorResolver(month, configuration.access().factors(), period, warning -> {});
        Direction direction =
                dictionary.accessMeters().get((int) rated.access.meter[0]).direction();
        explanation.add(
                "payer",
                "carrier " + CarrierCode.format(carrier.code()) + " of account " + carrier.account() + ", period "
                        + period);
        explanation.add("tariff", configuration.tariff(carrier.tariff()).name());
        explanation.add(
                "trunk",
                trunk.name() + ", " + Labels.of(direction) + ", " + Labels.of(trunk.route()) + ", "
                        + plain(trunk.miles()) + " miles at " + plain(trunk.billingPercent()) + "%");
        AccessUsage call = new AccessUsage();
        for (int i = 0; i < rated.access.count; i++) {
            call.add(
                    new AccessUsage.Key(
                            carrier, trunk, dictionary.accessMeters().get((int) rated.access.meter[i])),
                    rated.access.quantity[i]);
        }
        explainSplit("this call", call, resolver, explanation);
        AccessUsage onTrunk = new AccessUsage();
        month.quantities().forEach((key, quantity) -> {
            if (key.carrier().equals(carrier)
                    && key.trunk().name().equals(trunk.name())
                    && key.meter().direction() == direction) {
                onTrunk.add(key, quantity);
            }
        });
        explainSplit("the month", onTrunk, resolver, explanation);
        boolean noStoredTraffic = onTrunk.quantities().isEmpty();
        explanation.add(
                "lines",
                noStoredTraffic
                        ? "if this were the month's only call on the trunk:"
                        : "access is priced by the month; for this trunk and direction:");
        AccessBiller.bill(noStoredTraffic ? call : onTrunk, configuration.tariffs(), resolver, warning -> {})
                .values()
                .forEach(lines -> lines.forEach(line -> explanation.add("", describe(line))));
    }

    private void explainSplit(String label, AccessUsage usage, FactorResolver resolver, Explanation explanation) {
        List<AccessUsage.Key> keys = new ArrayList<>(usage.quantities().keySet());
        keys.sort(Comparator.comparing(AccessUsage.Key::meter, AccessMeter.ORDER));
        for (AccessUsage.Key key : keys) {
            AccessMeter meter = key.meter();
            AccessRules rules = AccessBiller.rulesFor(key, configuration.tariffs());
            BigDecimal quantity = BigDecimal.valueOf(usage.quantities().getOrDefault(key, 0L));
            AppliedFactor piu = resolver.piu(key.carrier(), meter, rules);
            AppliedFactor plu = resolver.plu(key.carrier(), meter, rules);
            boolean hasPlu = plu.basis() != AppliedFactor.Basis.NOT_APPLIED;
            String trafficClass = AccessMeter.classNamed(meter.rateNames());
            AppliedFactor pvu = resolver.pvu(key.carrier(), meter, rules);
            JurisdictionSplit split = JurisdictionSplit.of(quantity, piu, plu, pvu);
            String unit = meter.measure() == AccessMeter.Measure.MILLIS ? "minutes" : Labels.of(meter.measure());
            explanation.add(
                    label,
                    formatQuantity(quantity, meter) + " " + unit
                            + (trafficClass.isEmpty() ? "" : " [" + trafficClass + "]") + " whose numbers show "
                            + meter.jurisdictionByNumbers().label());
            explanation.add(
                    "",
                    describe("PIU", piu) + (hasPlu ? "; " + describe("PLU", plu) : "") + "; " + describe("PVU", pvu));
            explanation.add(
                    "",
                    "= " + formatQuantity(split.interstate(), meter) + " interstate + "
                            + (hasPlu ? formatQuantity(split.local(), meter) + " local + " : "")
                            + formatQuantity(split.voip(), meter) + " intrastate-voip + "
                            + formatQuantity(split.intrastate(), meter) + " intrastate");
        }
    }

    private static String describe(String name, AppliedFactor factor) {
        return name + " " + plain(factor.percent()) + "% (" + factor.source() + ")";
    }

    private static String describe(InvoiceLine line) {

        String price = line.isPriced()
                ? " x " + Money.formatUnits(line.rateSteps() * Money.UNITS_PER_RATE_STEP) + " = "
                        + Money.formatCents(line.cents())
                : ", with no filed rate";
        Matcher rateName = InvoiceLineKind.TRAFFIC_CLASS.matcher(line.description());
        return line.code() + (rateName.find() ? rateName.group() : "") + ", "
                + line.jurisdiction().label() + ": "
                + plain(line.quantity()) + price + " ("
                + line.ref()
                + ")";
    }

    private static String formatQuantity(BigDecimal quantity, AccessMeter meter) {
        return plain(
                meter.measure() == AccessMeter.Measure.MILLIS
                        ? quantity.divide(MILLIS_PER_MINUTE, 6, RoundingMode.HALF_UP)
                        : quantity);
    }

    private static String plain(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }
}
