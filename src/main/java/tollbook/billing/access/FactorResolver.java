package tollbook.billing.access;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.CarrierCode;
import tollbook.cdr.call.Direction;
import tollbook.common.money.Money;
import tollbook.common.time.BillingMonth;
import tollbook.config.customer.AccessTables;
import tollbook.config.customer.Carrier;
import tollbook.config.customer.JurisdictionFactors;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.AccessRules;
import tollbook.rating.result.AccessMeter;

/**
 * Chooses the PIU, PLU and PVU for one period's traffic. A carrier may have reported several factors. All of the period's
 * traffic takes the newest factor that had arrived when the period ended.
 */
public final class FactorResolver {
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    private final JurisdictionFactors factors;
    private final YearMonth period;
    /** The ordinary originating time of each carrier, by carrier code. */
    private final Map<Integer, MeasuredTime> measured = new HashMap<>();

    private final Consumer<String> warnings;

    private final Map<String, AppliedFactor> substitutes;

    /** The originating time whose numbers show a jurisdiction, and the interstate part of that time. */
    private record MeasuredTime(long interstateMillis, long totalMillis) {
        MeasuredTime plus(MeasuredTime other) {
            return new MeasuredTime(interstateMillis + other.interstateMillis, totalMillis + other.totalMillis);
        }
    }

    public FactorResolver(AccessUsage usage, JurisdictionFactors factors, YearMonth period, Consumer<String> warnings) {
        this(usage, factors, period, warnings, Map.of());
    }

    /** For an audit: each of {@code substitutes} replaces the reported PIU of the same name, for every carrier. */
    FactorResolver(
            AccessUsage usage,
            JurisdictionFactors factors,
            YearMonth period,
            Consumer<String> warnings,
            Map<String, AppliedFactor> substitutes) {
        this.substitutes = substitutes;
        this.factors = factors;
        this.warnings = warnings;
        this.period = period;
        usage.quantities().forEach((key, millis) -> {
            AccessMeter meter = key.meter();
            if (isOrdinaryOriginating(meter)
                    && meter.measure() == AccessMeter.Measure.MILLIS
                    && meter.jurisdictionByNumbers() != Jurisdiction.UNKNOWN) {
                long interstateMillis = meter.jurisdictionByNumbers() == Jurisdiction.INTERSTATE ? millis : 0;
                measured.merge(key.carrier().code(), new MeasuredTime(interstateMillis, millis), MeasuredTime::plus);
            }
        });
    }

    /**
     * The interstate percentage of some traffic. Ordinary originating calls go by their own numbers. Those whose
     * numbers show no jurisdiction take the percentage measured on the rest. All other traffic takes the carrier's
     * reported PIU. With {@code call_detail_first}, any call goes by its numbers if it can, and else by the reported
     * PIU.
     */
    public AppliedFactor piu(Carrier carrier, AccessMeter meter, AccessRules rules) {
        boolean ordinary = isOrdinaryOriginating(meter);
        if (meter.jurisdictionByNumbers() != Jurisdiction.UNKNOWN && (ordinary || rules.callDetailFirst())) {
            return new AppliedFactor(
                    meter.jurisdictionByNumbers() == Jurisdiction.INTERSTATE ? HUNDRED : BigDecimal.ZERO,
                    AppliedFactor.Basis.CALL_DETAIL,
                    "by call detail");
        }
        MeasuredTime time = measured.get(carrier.code());
        if (!ordinary || rules.callDetailFirst() || time == null || time.totalMillis == 0) {
            AppliedFactor substitute = substitutes.get(piuNameOf(meter));
            return substitute != null ? substitute : reportedPiu(carrier, piuNameOf(meter), rules);
        }
        return new AppliedFactor(
                BigDecimal.valueOf(Money.multiplyByFraction(time.interstateMillis, 100, time.totalMillis)),
                AppliedFactor.Basis.MEASURED,
                "measured on the carrier's other originating minutes");
    }

    /** The local percentage of the traffic's intrastate part. Only terminating minutes have one. */
    public AppliedFactor plu(Carrier carrier, AccessMeter meter, AccessRules rules) {
        BigDecimal defaultPlu = rules.defaultPlu();
        return defaultPlu == null
                        || meter.direction() != Direction.TERMINATING
                        || meter.measure() != AccessMeter.Measure.MILLIS
                ? AppliedFactor.NOT_APPLIED
                : AppliedFactor.of(AccessRules.PLU, latestFactor(carrier, AccessRules.PLU), defaultPlu);
    }

    /** The interstate percentage of an account's facilities, on the bill of a period that ends on a day. */
    public static AppliedFactor facilityPiu(AccessTables access, String account, int lastDay, AccessRules rules) {
        return AppliedFactor.of(
                AccessRules.PIU_FACILITY,
                access.factors().latestOfAny(access.codesOf(account), AccessRules.PIU_FACILITY, lastDay),
                rules.defaultFacilityPiu());
    }

    /** The VoIP percentage of the intrastate part that is not local. Queries have no VoIP part. */
    public AppliedFactor pvu(Carrier carrier, AccessMeter meter, AccessRules rules) {
        if (!rules.appliesPvu() || meter.measure() != AccessMeter.Measure.MILLIS) {
            return AppliedFactor.NOT_APPLIED;
        }
        boolean terminating = meter.direction() == Direction.TERMINATING;
        String name = terminating ? AccessRules.PVU_TERMINATING : AccessRules.PVU_ORIGINATING;
        JurisdictionFactors.Factor factor = latestFactor(carrier, name);
        if (factor == null && terminating) {
            warnings.accept("Carrier " + CarrierCode.format(carrier.code()) + " has no " + name
                    + " factor, so 0 was used. Add its own, or the benchmark as a '*' row, to factors.csv.");
        }
        return factor == null
                ? new AppliedFactor(BigDecimal.ZERO, AppliedFactor.Basis.DEFAULT, "no " + name)
                : AppliedFactor.of(name, factor, BigDecimal.ZERO);
    }

    /** The name in factors.csv of the PIU for some traffic, such as "piu-terminating" or "piu-8yy". */
    static String piuNameOf(AccessMeter meter) {
        String usual =
                meter.direction() == Direction.ORIGINATING ? AccessRules.PIU_ORIGINATING : AccessRules.PIU_TERMINATING;
        return meter.factor().isEmpty() ? usual : meter.factor();
    }

    AppliedFactor reportedPiu(Carrier carrier, String name, AccessRules rules) {
        return AppliedFactor.of(name, latestFactor(carrier, name), rules.defaultPiu());
    }

    private JurisdictionFactors.@Nullable Factor latestFactor(Carrier carrier, String name) {
        return factors.latest(
                carrier.code(), name, BillingMonth.of(period, carrier.billDay()).lastDay());
    }

    private static boolean isOrdinaryOriginating(AccessMeter meter) {
        return meter.direction() == Direction.ORIGINATING && meter.factor().isEmpty();
    }
}
