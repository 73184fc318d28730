package tollbook.config.tariff;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.CallService;
import tollbook.cdr.call.Direction;
import tollbook.config.numbering.Jurisdiction;

/**
 * A tariff's rules for switched access: how a long-distance carrier's minutes are divided among jurisdictions and
 * priced.
 *
 * @param defaultPiu the PIU (percent interstate usage) of a carrier that has reported none
 * @param defaultFacilityPiu the same for the monthly price of a facility
 * @param callDetailFirst whether a call's own numbers decide its jurisdiction when they can, with the PIU applied only
 *     to the other calls
 * @param roundsUpMinutes whether the month's time on a trunk is rounded up to a minute
 * @param specialTraffic kinds of originating traffic with their own factor; the first kind that matches applies
 * @param appliesPvu whether the PVU (percent VoIP usage) moves a share of intrastate minutes to the interstate rates
 * @param defaultPlu the PLU (percent local usage) of a carrier that has reported none, or null if no minutes are local
 */
public record AccessRules(
        BigDecimal defaultPiu,
        BigDecimal defaultFacilityPiu,
        boolean callDetailFirst,
        boolean roundsUpMinutes,
        List<SpecialTraffic> specialTraffic,
        boolean appliesPvu,
        @Nullable BigDecimal defaultPlu,
        List<RateElement> elements) {
    public static final String PIU_ORIGINATING = "piu-originating";
    public static final String PIU_TERMINATING = "piu-terminating";
    public static final String PIU_FACILITY = "piu-facility";
    public static final String PLU = "plu";
    public static final String PVU_ORIGINATING = "pvu-originating";
    public static final String PVU_TERMINATING = "pvu-terminating";

    /**
     * A kind of call whose numbers do not show its jurisdiction, such as toll-free. A call is of this kind if it
     * matches any one of the components.
     *
     * @param factor the name of this traffic's factor in factors.csv
     */
    public record SpecialTraffic(
            String factor,
            boolean tollFree,
            Set<Integer> areaCodes,
            Set<Integer> exchangeCodes,
            Set<CallService> services) {}

    /** What an element's rate is multiplied by. */
    public enum RateUnit {
        MINUTE,
        /** Minutes × the trunk's miles × the trunk's billing percent. */
        MINUTE_MILE,
        QUERY,
        VERTICAL_QUERY;

        public boolean isTime() {
            return this == MINUTE || this == MINUTE_MILE;
        }
    }

    /** One priced part of the path of a call, such as local switching. The first of its rates that fits a call applies. */
    public record RateElement(String id, String name, RateUnit per, Set<TrunkRoute> routes, List<TrafficRate> rates) {
        /** The rate with a name, or null if the direction has none. */
        public @Nullable TrafficRate rateNamed(Direction direction, String rateName) {
            return rates.stream()
                    .filter(rate -> rate.isFor(direction) && rate.name().equals(rateName))
                    .findFirst()
                    .orElse(null);
        }
    }

    /**
     * An element's prices for one class of traffic.
     *
     * @param name "" for the rate that takes all the rest of its direction
     * @param prices by jurisdiction: interstate, intrastate or local. One that is missing is not charged.
     */
    public record TrafficRate(String name, CallSelector calls, Map<Jurisdiction, RoutePrices> prices) {
        public boolean isFor(Direction direction) {
            return !Boolean.valueOf(direction == Direction.ORIGINATING).equals(calls.inbound());
        }
    }

    /**
     * A price in money units for each of an element's routes.
     *
     * @param unfiled whether the prices are filed in another tariff, so that usage is listed without an amount
     */
    public record RoutePrices(String ref, Map<TrunkRoute, Long> units, boolean unfiled) {}
}
