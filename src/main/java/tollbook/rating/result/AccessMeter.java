package tollbook.rating.result;

import java.util.Comparator;
import tollbook.cdr.call.Direction;
import tollbook.config.numbering.Jurisdiction;

/**
 * One kind of access usage, such as terminating intrastate minutes. Billing adds it up for each carrier and trunk,
 * splits the total by the carrier's factors, and prices the shares.
 *
 * @param versionDay the effective day of the tariff version under which the calls were made
 * @param factor the name of the factor for special traffic, such as {@code piu-8yy}, or "" for ordinary traffic
 * @param jurisdictionByNumbers the jurisdiction that the calling and called numbers show, before any factor is applied
 */
public record AccessMeter(
        int versionDay, Direction direction, String factor, Jurisdiction jurisdictionByNumbers, Measure measure) {
    public static final Comparator<AccessMeter> ORDER = Comparator.comparing(AccessMeter::measure)
            .thenComparingInt(AccessMeter::versionDay)
            .thenComparing(AccessMeter::direction)
            .thenComparing(AccessMeter::factor)
            .thenComparing(AccessMeter::jurisdictionByNumbers);

    /** What is counted. Ordinals are stored, so add new constants only at the end. */
    public enum Measure {
        MILLIS,
        QUERIES,
        VERTICAL_QUERIES
    }
}
