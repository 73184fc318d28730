package tollbook.billing.usage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tollbook.billing.invoice.InvoiceDraft;
import tollbook.config.customer.SubscriberLine;

/**
 * Applies the allowances of one account's lines. An ordinary allowance is credited once for a number, below its usage,
 * however many rows the number has. A pooled allowance gathers the usage of all the lines, and is credited once, to the account. For one thread.
 */
public final class AccountAllowances {
    /** Keyed by tariff and allowance code. */
    private final Map<String, Pool> pools = new LinkedHashMap<>();

    private final Map<AllowanceCredit.Key, Pool> ofNumber = new LinkedHashMap<>();

    /** An allowance and the usage that it covers. If it is pooled, each of the telephone numbers adds to its limit. */
    private record Pool(AllowanceCredit credit, List<UsageTotal> covered, Set<Long> numbers) {}

    /** Adds the usage of one row of the current number. */
    public void addRow(SubscriberLine line, List<AllowanceCredit> allowances, List<UsageTotal> usage) {
        for (AllowanceCredit credit : allowances) {
            if (credit.allowance().pooled()) {
                Pool pool = pools.computeIfAbsent(
                        line.subscription().tariff() + " "
                                + credit.allowance().code().text(),
                        key -> new Pool(credit, new ArrayList<>(), new HashSet<>()));
                credit.collectCovered(usage, pool.covered);
                pool.numbers.add(line.number());
            } else {
                Pool shared = ofNumber.get(credit.key());
                List<UsageTotal> covered = shared == null ? new ArrayList<>() : shared.covered;
                credit.collectCovered(usage, covered);
                // The last row has the version of the tariff at the end of the month.
                ofNumber.put(credit.key(), new Pool(credit, covered, Set.of()));
            }
        }
    }

    /** Credits the current number's own allowances. Call it after its last row, and when its plan changes. */
    public void endNumber(String item, InvoiceDraft draft) {
        if (!ofNumber.isEmpty()) {
            List<Pool> own = new ArrayList<>(ofNumber.values());
            own.sort(Comparator.comparing(pool -> pool.credit.key().source()));
            own.forEach(pool -> pool.credit.apply(item, pool.covered, 1, draft));
            ofNumber.clear();
        }
    }

    /** Call this after the account's last line. */
    public void addPooledCredits(InvoiceDraft draft) {
        pools.values().forEach(pool -> pool.credit.apply("", pool.covered, pool.numbers.size(), draft));
    }
}
