package tollbook.config.tariff;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.CallService;
import tollbook.cdr.call.Direction;

/**
 * How switched access is split among jurisdictions and priced.
 *
 * @param defaultPiu the percent interstate usage of a carrier that has reported none
 * @param callDetailFirst whether all traffic goes by its numbers where they show, with PIU only for the rest
 * @param roundsUpMinutes whether the month's time on a trunk is rounded up to a minute
 * @param specialTraffic originating traffic that has a factor of its own; the first that fits applies
 * @param appliesPvu whether a share of the intrastate minutes is VoIP and takes the interstate rates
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

    /** A kind of call whose numbers do not show its jurisdiction. A call that meets any one test is of the kind. */
    public record SpecialTraffic(
            String factor,
            boolean tollFree,
            Set<Integer> areaCodes,
            Set<Integer> exchangeCodes,
            Set<CallService> services) {}

    /** What an element's rate is multiplied by. */
    public enum RateUnit {
        MINUTE,
        /** Minutes × the trunk's miles × its billing percent. */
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
     * An element's rates in one jurisdiction. A route that a map lacks is not charged.
     *
     * @param unfiled whether the rates are in some other tariff, so that usage is listed without an amount
     */
    public record ElementRates(
            String ref, Map<TrunkRoute, Long> originating, Map<TrunkRoute, Long> terminating, boolean unfiled) {
        public @Nullable Long units(Direction direction, TrunkRoute route) {
            return (direction == Direction.ORIGINATING ? originating : terminating).get(route);
        }
    }
}
