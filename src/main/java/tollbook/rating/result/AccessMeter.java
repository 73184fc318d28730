package tollbook.rating.result;

import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import tollbook.cdr.call.Direction;
import tollbook.common.ByteSink;
import tollbook.common.ByteSource;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.AccessRules;

/**
 * One kind of access usage, such as terminating intrastate minutes. Billing adds it up for each carrier and trunk,
 * splits the total by the carrier's factors, and prices the shares.
 *
 * @param versionDay the effective day of the tariff version under which the calls were made
 * @param factor the name of the factor for special traffic, such as {@code piu-8yy}, or "" for ordinary traffic
 * @param jurisdictionByNumbers the jurisdiction that the calling and called numbers show, before any factor is applied
 * @param rateNames the class of the traffic: by element, the name of the rate that it takes, if that has a name
 */
public record AccessMeter(
        int versionDay,
        Direction direction,
        String factor,
        Jurisdiction jurisdictionByNumbers,
        Measure measure,
        Map<String, String> rateNames) {
    public static final Comparator<AccessMeter> ORDER = Comparator.comparing(AccessMeter::measure)
            .thenComparingInt(AccessMeter::versionDay)
            .thenComparing(AccessMeter::direction)
            .thenComparing(AccessMeter::factor)
            .thenComparing(AccessMeter::jurisdictionByNumbers)
            .thenComparing(meter -> meter.rateNames.toString());

    public AccessMeter {
        rateNames = Collections.unmodifiableSortedMap(new TreeMap<>(rateNames));
    }

    /** The name of the rate of an element that this traffic takes, or "" for the rate that has none. */
    public String rateNameOf(AccessRules.RateElement element) {
        return rateNames.getOrDefault(element.id(), "");
    }

    /** A class of traffic in words, such as "toll-free", or "" if it takes no named rate. */
    public static String classNamed(Map<String, String> rateNames) {
        return rateNames.values().stream().distinct().collect(Collectors.joining(", "));
    }

    public static void writeRateNames(Map<String, String> rateNames, ByteSink out) {
        out.putList(rateNames.entrySet(), rate -> out.putString(rate.getKey()).putString(rate.getValue()));
    }

    public static Map<String, String> readRateNames(ByteSource in) {
        Map<String, String> names = new TreeMap<>();
        in.readList(() -> Map.entry(in.readString(), in.readString()))
                .forEach(rate -> names.put(rate.getKey(), rate.getValue()));
        return names;
    }

    /** What is counted. Ordinals are stored, so add new constants only at the end. */
    public enum Measure {
        MILLIS,
        QUERIES,
        VERTICAL_QUERIES;

        public static Measure of(AccessRules.RateElement element) {
            return switch (element.per()) {
                case MINUTE, MINUTE_MILE -> MILLIS;
                case QUERY -> QUERIES;
                case VERTICAL_QUERY -> VERTICAL_QUERIES;
            };
        }
    }
}
