package tollbook.billing;

import java.util.List;
import tollbook.access.AccessUsage;
import tollbook.ledger.Meter;

/** All the usage of one period, with duplicates left out, whichever runs and ledgers it was rated under. */
record PeriodUsage(Payers payers, List<Meter> meters, RetailTotals retail, AccessUsage access) {}
