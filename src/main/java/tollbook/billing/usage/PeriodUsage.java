package tollbook.billing.usage;

import java.util.List;
import tollbook.billing.access.AccessUsage;
import tollbook.rating.result.RetailMeter;

/**
 * All of one period's usage, without duplicates, added up across every run that rated it.
 *
 * @param meters the meters that the meter indexes of {@code retail} refer to
 */
public record PeriodUsage(
        BillableSubscriberLines payers, List<RetailMeter> meters, RetailTotals retail, AccessUsage access) {}
