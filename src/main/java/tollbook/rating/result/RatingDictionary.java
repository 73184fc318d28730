package tollbook.rating.result;

import java.util.List;
import tollbook.config.customer.Carrier;
import tollbook.config.customer.SubscriberLine;
import tollbook.config.customer.Trunk;

/**
 * The lines, meters, carriers and trunks that the indexes in a {@link RatedBlock} stand for, as they were when the
 * calls were rated. The dictionary is stored with the calls, so they can be billed and shown after the configuration
 * has changed.
 *
 * @param ratePeriods the names of the rate periods; the first is "", for a call with no rate period
 */
public record RatingDictionary(
        List<SubscriberLine> lines,
        List<RetailMeter> meters,
        List<String> ratePeriods,
        List<Carrier> carriers,
        List<Trunk> trunks,
        List<AccessMeter> accessMeters) {

    /** Combines the indexes of a carrier and a trunk into the payer of an access record. */
    public long accessPayer(int carrier, int trunk) {
        return (long) carrier * trunks.size() + trunk;
    }

    public Carrier carrierOf(long accessPayer) {
        return carriers.get((int) (accessPayer / trunks.size()));
    }

    public Trunk trunkOf(long accessPayer) {
        return trunks.get((int) (accessPayer % trunks.size()));
    }

    /** The account that pays for a call. The call in this row must have been rated. */
    public String accountOf(RatedBlock rated, int row) {
        long payer = rated.payer[row];
        return RatingDecision.callClass(rated.decision[row]) == CallClass.ACCESS
                ? carrierOf(payer).account()
                : lines.get((int) payer).account();
    }
}
