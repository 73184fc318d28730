package tollbook.billing;

import java.util.List;
import tollbook.access.AccessUsage;
import tollbook.ledger.RetailMeter;

/** All the usage of one period, with duplicates left out, whichever runs and ledgers it was rated under. */
record PeriodUsage(BillableLines payers, List<RetailMeter> meters, RetailTotals retail, AccessUsage access) {}
