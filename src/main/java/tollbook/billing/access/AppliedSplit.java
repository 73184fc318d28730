package tollbook.billing.access;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Map;
import tollbook.cdr.call.Direction;
import tollbook.rating.result.AccessMeter;

/**
 * A month's traffic of one kind, and the PIU, PLU and PVU by which its bill split it. Access statements print these.
 *
 * @param quantity milliseconds or queries, after any rounding up to a whole minute
 */
public record AppliedSplit(String account, Traffic traffic, long quantity, Percent piu, Percent plu, Percent pvu) {
    static final Comparator<AppliedSplit> ORDER = Comparator.comparing(AppliedSplit::account)
            .thenComparing(split -> split.traffic.trunk)
            .thenComparingInt(split -> split.traffic.carrier)
            .thenComparing(split -> split.traffic.direction)
            .thenComparing(split -> split.traffic.factor)
            .thenComparing(split -> split.traffic.measure)
            .thenComparing(split -> split.traffic.rateNames.toString())
            .thenComparing(AppliedSplit::piu, Percent.ORDER)
            .thenComparing(AppliedSplit::plu, Percent.ORDER)
            .thenComparing(AppliedSplit::pvu, Percent.ORDER)
            .thenComparingLong(AppliedSplit::quantity);

    /**
     * The carrier code, trunk, direction and kind of the traffic.
     *
     * @param factor the name of the PIU for special traffic, such as "piu-8yy", or "" for ordinary traffic
     * @param rateNames as in an {@link AccessMeter}
     */
    public record Traffic(
            int carrier,
            String trunk,
            Direction direction,
            String factor,
            AccessMeter.Measure measure,
            Map<String, String> rateNames) {
        /** The class of the traffic in words, such as "toll-free", or "" if it takes no named rate. */
        public String trafficClass() {
            return AccessMeter.classNamed(rateNames);
        }
    }

    /** An {@link AppliedFactor} without its source, since the names of our files are not for customers. */
    public record Percent(BigDecimal value, AppliedFactor.Basis basis) {
        private static final Comparator<Percent> ORDER =
                Comparator.comparing(Percent::basis).thenComparing(Percent::value);

        static Percent of(AppliedFactor factor) {
            return new Percent(factor.percent(), factor.basis());
        }

        public boolean isApplied() {
            return basis != AppliedFactor.Basis.NOT_APPLIED;
        }

        private AppliedFactor toFactor() {
            return new AppliedFactor(value, basis, "");
        }
    }

    static AppliedSplit of(
            AccessUsage.Key key, long quantity, AppliedFactor piu, AppliedFactor plu, AppliedFactor pvu) {
        AccessMeter meter = key.meter();
        return new AppliedSplit(
                key.carrier().account(),
                new Traffic(
                        key.carrier().code(),
                        key.trunk().name(),
                        meter.direction(),
                        meter.factor(),
                        meter.measure(),
                        meter.rateNames()),
                quantity,
                Percent.of(piu),
                Percent.of(plu),
                Percent.of(pvu));
    }

    public JurisdictionSplit split() {
        return JurisdictionSplit.of(BigDecimal.valueOf(quantity), piu.toFactor(), plu.toFactor(), pvu.toFactor());
    }
}
