package tollbook.access;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tollbook.call.Direction;
import tollbook.call.Traits;
import tollbook.customer.Carrier;
import tollbook.customer.Factors;
import tollbook.ledger.AccessMeter;
import tollbook.money.Money;
import tollbook.numbering.Jurisdiction;
import tollbook.tariff.AccessRules;
import tollbook.time.BillingMonth;

/** Finds the PIU and PVU for one period's traffic. Of a carrier's factors, the latest received by its last day holds. */
public final class Apportioner {
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    private final Factors factors;
    private final YearMonth period;
    /** For each carrier, its ordinary originating milliseconds that show as interstate, and all that show as either. */
    private final Map<Integer, long[]> measured = new HashMap<>();

    private final Consumer<String> warnings;

    private final Map<String, Share> substitutes;

    public Apportioner(AccessUsage usage, Factors factors, YearMonth period, Consumer<String> warnings) {
        this(usage, factors, period, warnings, Map.of());
    }

    /** Takes shares to use, for every carrier, wherever the reported PIU of that name would be. */
    Apportioner(
            AccessUsage usage,
            Factors factors,
            YearMonth period,
            Consumer<String> warnings,
            Map<String, Share> substitutes) {
        this.substitutes = substitutes;
        this.factors = factors;
        this.warnings = warnings;
        this.period = period;
        usage.quantities().forEach((key, millis) -> {
            AccessMeter meter = key.meter();
            if (isOrdinaryOriginating(meter)
                    && meter.measure() == AccessMeter.Measure.MILLIS
                    && meter.shown() != Jurisdiction.UNKNOWN) {
                long[] sums = measured.computeIfAbsent(key.carrier().cic(), cic -> new long[2]);
                sums[0] += meter.shown() == Jurisdiction.INTERSTATE ? millis : 0;
                sums[1] += millis;
            }
        });
    }

    /** The interstate share of some traffic. */
    public Share piu(Carrier carrier, AccessMeter meter, AccessRules rules) {
        boolean ordinary = isOrdinaryOriginating(meter);
        if (meter.shown() != Jurisdiction.UNKNOWN && (ordinary || rules.callDetailFirst())) {
            return new Share(
                    meter.shown() == Jurisdiction.INTERSTATE ? HUNDRED : BigDecimal.ZERO,
                    Share.Basis.CALL_DETAIL,
                    "by call detail");
        }
        long[] sums = measured.get(carrier.cic());
        if (!ordinary || rules.callDetailFirst() || sums == null || sums[1] == 0) {
            Share substitute = substitutes.get(factorOf(meter));
            return substitute != null ? substitute : reported(carrier, factorOf(meter), rules);
        }
        return new Share(
                BigDecimal.valueOf(Money.share(sums[0], 100, sums[1])),
                Share.Basis.MEASURED,
                "measured on the carrier's other originating minutes");
    }

    /** The VoIP share of its intrastate part. Queries have none. */
    public Share pvu(Carrier carrier, AccessMeter meter, AccessRules rules) {
        if (!rules.appliesPvu() || meter.measure() != AccessMeter.Measure.MILLIS) {
            return new Share(BigDecimal.ZERO, Share.Basis.NOT_APPLIED, "does not apply");
        }
        boolean terminating = meter.direction() == Direction.TERMINATING;
        String name = terminating ? AccessRules.PVU_TERMINATING : AccessRules.PVU_ORIGINATING;
        Factors.Factor factor = latest(carrier, name);
        if (factor == null && terminating) {
            warnings.accept("Carrier " + Traits.formatCic(carrier.cic()) + " has no " + name
                    + " factor, so 0 was used. Add its own, or the benchmark as a '*' row, to factors.csv.");
        }
        return factor == null ? new Share(BigDecimal.ZERO, Share.Basis.DEFAULT, "no " + name) : share(name, factor);
    }

    /** The name of the PIU that a carrier reports for some traffic. */
    static String factorOf(AccessMeter meter) {
        String usual =
                meter.direction() == Direction.ORIGINATING ? AccessRules.PIU_ORIGINATING : AccessRules.PIU_TERMINATING;
        return meter.factor().isEmpty() ? usual : meter.factor();
    }

    Share reported(Carrier carrier, String name, AccessRules rules) {
        Factors.Factor factor = latest(carrier, name);
        return factor == null
                ? new Share(rules.defaultPiu(), Share.Basis.DEFAULT, "no " + name + ", so the tariff's default")
                : share(name, factor);
    }

    private Factors.@Nullable Factor latest(Carrier carrier, String name) {
        return factors.latest(
                carrier.cic(), name, BillingMonth.of(period, carrier.billDay()).lastDay());
    }

    private static Share share(String name, Factors.Factor factor) {
        return new Share(factor.percent(), Share.Basis.REPORTED, name + ", " + factor.origin());
    }

    private static boolean isOrdinaryOriginating(AccessMeter meter) {
        return meter.direction() == Direction.ORIGINATING && meter.factor().isEmpty();
    }
}
