package tollbook.billing.access;

import java.math.BigDecimal;
import java.util.Comparator;
import tollbook.cdr.call.Direction;
import tollbook.rating.result.AccessMeter;

/**
 * Some traffic, and the percentages by which a bill split it.
 *
 * @param quantity milliseconds or queries, after any rounding of the month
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
     * Whose traffic it is, which way it went, and of what kind.
     *
     * @param factor the name of the factor for special traffic, or "" for ordinary traffic
     */
    public record Traffic(int cic, String trunk, Direction direction, String factor, AccessMeter.Measure measure) {}

    /** A {@link AppliedFactor} without its source, whose file names are not for customers. */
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
