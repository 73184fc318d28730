package tollbook.rating.result;

import java.util.Comparator;
import tollbook.cdr.call.Direction;
import tollbook.config.numbering.Jurisdiction;

/**
 * One kind of access usage, which billing adds up for each carrier and trunk, then splits and prices.
 *
 * @param versionDay the effective day of the tariff version under which the calls were made
 * @param factor the name of the factor for special traffic, or "" for ordinary traffic
 * @param jurisdictionByNumbers the jurisdiction that the calls' numbers show
 */
public record AccessMeter(
        int versionDay, Direction direction, String factor, Jurisdiction jurisdictionByNumbers, Measure measure) {
    public static final Comparator<AccessMeter> ORDER = Comparator.comparing(AccessMeter::measure)
            .thenComparingInt(AccessMeter::versionDay)
            .thenComparing(AccessMeter::direction)
            .thenComparing(AccessMeter::factor)
            .thenComparing(AccessMeter::jurisdictionByNumbers);

    /** What is counted. The order is stored. */
    public enum Measure {
        MILLIS,
        QUERIES,
        VERTICAL_QUERIES
    }
}
