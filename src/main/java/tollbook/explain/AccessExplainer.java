package tollbook.explain;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import tollbook.access.AccessBiller;
import tollbook.access.AccessUsage;
import tollbook.access.Apportioner;
import tollbook.access.Share;
import tollbook.access.Split;
import tollbook.call.Direction;
import tollbook.call.Traits;
import tollbook.config.Configuration;
import tollbook.customer.Carrier;
import tollbook.customer.Trunk;
import tollbook.invoice.InvoiceLine;
import tollbook.invoice.LineKind;
import tollbook.ledger.AccessMeter;
import tollbook.ledger.Ledger;
import tollbook.ledger.RatedBlock;
import tollbook.money.Money;
import tollbook.support.Labels;
import tollbook.tariff.AccessRules;
import tollbook.time.Days;

/** Tells how an access record is split and priced, and how the month's traffic on its trunk is. */
final class AccessExplainer {
    private static final BigDecimal MILLIS_PER_MINUTE = BigDecimal.valueOf(Days.MILLIS_PER_MINUTE);

    private final Configuration configuration;
    private final Ledger ledger;
    private final Function<YearMonth, AccessUsage> usageOf;
    private final Map<YearMonth, AccessUsage> usageByPeriod = new HashMap<>();

    AccessExplainer(Configuration configuration, Ledger ledger, Function<YearMonth, AccessUsage> usageOf) {
        this.configuration = configuration;
        this.ledger = ledger;
        this.usageOf = usageOf;
    }

    void tell(RatedBlock rated, Story story) {
        Carrier carrier = ledger.carrierOf(rated.payer[0]);
        Trunk trunk = ledger.trunkOf(rated.payer[0]);
        YearMonth period = Days.yearMonth((int) rated.period[0]);
        AccessUsage month = usageByPeriod.computeIfAbsent(period, usageOf);
        Apportioner apportioner = new Apportioner(month, configuration.access().factors(), period, warning -> {});
        Direction direction =
                ledger.accessMeters().get((int) rated.access.meter[0]).direction();
        story.add(
                "payer",
                "carrier " + Traits.formatCic(carrier.cic()) + " of account " + carrier.account() + ", period "
                        + period);
        story.add("tariff", configuration.tariff(carrier.tariff()).name());
        story.add(
                "trunk",
                trunk.name() + ", " + Labels.of(direction) + ", " + Labels.of(trunk.route()) + ", "
                        + plain(trunk.miles()) + " miles at " + plain(trunk.billingPercent()) + "%");
        AccessUsage call = new AccessUsage();
        for (int i = 0; i < rated.access.count; i++) {
            call.add(
                    new AccessUsage.Key(carrier, trunk, ledger.accessMeters().get((int) rated.access.meter[i])),
                    rated.access.quantity[i]);
        }
        tellSplit("this call", call, apportioner, story);
        AccessUsage onTrunk = new AccessUsage();
        month.quantities().forEach((key, quantity) -> {
            if (key.carrier().equals(carrier)
                    && key.trunk().name().equals(trunk.name())
                    && key.meter().direction() == direction) {
                onTrunk.add(key, quantity);
            }
        });
        tellSplit("the month", onTrunk, apportioner, story);
        boolean alone = onTrunk.quantities().isEmpty();
        story.add(
                "lines",
                alone
                        ? "if this were the month's only call on the trunk:"
                        : "access is priced by the month; for this trunk and direction:");
        AccessBiller.bill(alone ? call : onTrunk, configuration.tariffs(), apportioner, warning -> {})
                .values()
                .forEach(lines -> lines.forEach(line -> story.add("", describe(line))));
    }

    private void tellSplit(String label, AccessUsage usage, Apportioner apportioner, Story story) {
        List<AccessUsage.Key> keys = new ArrayList<>(usage.quantities().keySet());
        keys.sort(Comparator.comparing(AccessUsage.Key::meter, AccessMeter.ORDER));
        for (AccessUsage.Key key : keys) {
            AccessMeter meter = key.meter();
            AccessRules rules = AccessBiller.rulesFor(key, configuration.tariffs());
            BigDecimal quantity = BigDecimal.valueOf(usage.quantities().getOrDefault(key, 0L));
            Share piu = apportioner.piu(key.carrier(), meter, rules);
            Share pvu = apportioner.pvu(key.carrier(), meter, rules);
            Split split = Split.of(quantity, piu, pvu);
            String unit = meter.measure() == AccessMeter.Measure.MILLIS ? "minutes" : Labels.of(meter.measure());
            story.add(
                    label,
                    shown(quantity, meter) + " " + unit + " whose numbers show "
                            + meter.shown().label());
            story.add(
                    "",
                    "PIU " + plain(piu.percent()) + "% (" + piu.source() + "); PVU " + plain(pvu.percent()) + "% ("
                            + pvu.source() + ")");
            story.add(
                    "",
                    "= " + shown(split.interstate(), meter) + " interstate + " + shown(split.voip(), meter)
                            + " intrastate-voip + " + shown(split.intrastate(), meter) + " intrastate");
        }
    }

    private static String describe(InvoiceLine line) {
        LineKind kind = line.kind();
        String price = kind.isPriced()
                ? " x " + Money.plain(line.rate() * Money.UNITS_PER_RATE_STEP) + " = " + Money.readable(line.cents())
                : ", with no filed rate";
        return kind.code() + ", " + kind.jurisdiction().label() + ": "
                + plain(BigDecimal.valueOf(line.quantity(), InvoiceLine.QUANTITY_DECIMALS)) + price + " (" + kind.ref()
                + ")";
    }

    private static String shown(BigDecimal quantity, AccessMeter meter) {
        return plain(
                meter.measure() == AccessMeter.Measure.MILLIS
                        ? quantity.divide(MILLIS_PER_MINUTE, 6, RoundingMode.HALF_UP)
                        : quantity);
    }

    private static String plain(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }
}
