package tollbook.billing.access;

import java.math.BigDecimal;
import java.util.Comparator;
import tollbook.cdr.call.Direction;
import tollbook.rating.result.AccessMeter;

/**
 * A month's traffic of one kind, and the PIU and PVU by which its bill split it. Access statements print these.
 *
 * @param quantity milliseconds or queries, after any rounding up to a whole minute
 */
public record AppliedSplit(String account, Traffic traffic, long quantity, Percent piu, Percent pvu) {
    static final Comparator<AppliedSplit> ORDER = Comparator.comparing(AppliedSplit::account)
            .thenComparing(split -> split.traffic.trunk)
            .thenComparingInt(split -> split.traffic.cic)
            .thenComparing(split -> split.traffic.direction)
            .thenComparing(split -> split.traffic.factor)
            .thenComparing(split -> split.traffic.measure)
            .thenComparing(AppliedSplit::piu, Percent.ORDER)
            .thenComparing(AppliedSplit::pvu, Percent.ORDER)
            .thenComparingLong(AppliedSplit::quantity);

    /**
     * The carrier code, trunk, direction and kind of the traffic.
     *
     * @param factor the name of the PIU for special traffic, such as "piu-8yy", or "" for ordinary traffic
     */
    public record Traffic(int cic, String trunk, Direction direction, String factor, AccessMeter.Measure measure) {}

    /** An {@link AppliedFactor} without its source, since the names of our files are not for customers. */
    public record Percent(BigDecimal value, AppliedFactor.Basis basis) {
        private static final Comparator<Percent> ORDER =
                Comparator.comparing(Percent::basis).thenComparing(Percent::value);

        private AppliedFactor toFactor() {
            return new AppliedFactor(value, basis, "");
        }
    }

    static AppliedSplit of(AccessUsage.Key key, long quantity, AppliedFactor piu, AppliedFactor pvu) {
        AccessMeter meter = key.meter();
        return new AppliedSplit(
                key.carrier().account(),
                new Traffic(
                        key.carrier().cic(), key.trunk().name(), meter.direction(), meter.factor(), meter.measure()),
                quantity,
                new Percent(piu.percent(), piu.basis()),
                new Percent(pvu.percent(), pvu.basis()));
    }

    public JurisdictionSplit split() {
        return JurisdictionSplit.of(BigDecimal.valueOf(quantity), piu.toFactor(), pvu.toFactor());
    }
}
