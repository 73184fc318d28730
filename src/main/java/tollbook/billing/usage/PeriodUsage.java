package tollbook.billing.usage;

import java.util.List;
import tollbook.billing.access.AccessUsage;
import tollbook.rating.result.RetailMeter;

/** All the usage of one period, with duplicates left out, whichever runs and ledgers it was rated under. */
public record PeriodUsage(BillableLines payers, List<RetailMeter> meters, RetailTotals retail, AccessUsage access) {}
