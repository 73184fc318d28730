package tollbook.rating.result;

import java.util.List;
import tollbook.config.customer.Carrier;
import tollbook.config.customer.SubscriberLine;
import tollbook.config.customer.Trunk;

/**
 * The names behind the indexes in rated blocks, as they stood when the calls were rated. It is stored beside the
 * calls, so they stay billable and readable however the configuration changes afterwards.
 *
 * @param ratePeriods whose first entry is "", for none
 */
public record RatingDictionary(
        List<SubscriberLine> lines,
        List<RetailMeter> meters,
        List<String> ratePeriods,
        List<Carrier> carriers,
        List<Trunk> trunks,
        List<AccessMeter> accessMeters) {

    /** One number for a carrier on a trunk, from their indexes. */
    public long accessPayer(int carrier, int trunk) {
        return (long) carrier * trunks.size() + trunk;
    }

    public Carrier carrierOf(long accessPayer) {
        return carriers.get((int) (accessPayer / trunks.size()));
    }

    public Trunk trunkOf(long accessPayer) {
        return trunks.get((int) (accessPayer % trunks.size()));
    }

    /** Takes a row that was rated. */
    public String accountOf(RatedBlock rated, int row) {
        long payer = rated.payer[row];
        return RatingDecision.callClass(rated.decision[row]) == CallClass.ACCESS
                ? carrierOf(payer).account()
                : lines.get((int) payer).account();
    }
}
