package tollbook.config.tariff;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.CallService;
import tollbook.cdr.call.Direction;

/**
 * A tariff's rules for switched access: how a long-distance carrier's minutes are divided among jurisdictions and
 * priced.
 *
 * @param defaultPiu the PIU (percent interstate usage) of a carrier that has reported none
 * @param callDetailFirst whether a call's own numbers decide its jurisdiction when they can, with the PIU applied only
 *     to the other calls
 * @param roundsUpMinutes whether the month's time on a trunk is rounded up to a minute
 * @param specialTraffic kinds of originating traffic with their own factor; the first kind that matches applies
 * @param appliesPvu whether the PVU (percent VoIP usage) moves a share of intrastate minutes to the interstate rates
 */
public record AccessRules(
        BigDecimal defaultPiu,
        boolean callDetailFirst,
        boolean roundsUpMinutes,
        List<SpecialTraffic> specialTraffic,
        boolean appliesPvu,
        List<RateElement> elements) {
    public static final String PIU_ORIGINATING = "piu-originating";
    public static final String PIU_TERMINATING = "piu-terminating";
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
        VERTICAL_QUERY
    }

    /** One priced part of the path of a call, such as local switching. */
    public record RateElement(
            String id,
            String name,
            RateUnit per,
            Set<TrunkRoute> routes,
            ElementRates intrastate,
            ElementRates interstate) {}

    /**
     * A rate element's rates in one jurisdiction, in money units. A route that is missing from a map is not charged.
     *
     * @param unfiled whether the rates are filed in another tariff, so that usage is listed without an amount
     */
    public record ElementRates(
            String ref, Map<TrunkRoute, Long> originating, Map<TrunkRoute, Long> terminating, boolean unfiled) {
        public @Nullable Long units(Direction direction, TrunkRoute route) {
            return (direction == Direction.ORIGINATING ? originating : terminating).get(route);
        }
    }
}
