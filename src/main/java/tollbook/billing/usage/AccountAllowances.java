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
    private static final Comparator<Pool> IN_ORDER_OF_SOURCE =
            Comparator.comparing(pool -> pool.credit.key().source());

    /** Keyed by tariff and allowance code. */
    private final Map<List<Object>, Pool> pools = new LinkedHashMap<>();

    /** The current number's own allowances. There are too few for a map to pay. */
    private final List<Pool> ofNumber = new ArrayList<>();

    /** An allowance and the usage that it covers. If it is pooled, each of the telephone numbers adds to its limit. */
    private record Pool(AllowanceCredit credit, List<UsageTotal> covered, Set<Long> numbers) {}

    /** Adds the usage of one row of the current number. */
    public void addRow(SubscriberLine line, List<AllowanceCredit> allowances, List<UsageTotal> usage) {
        for (int i = 0; i < allowances.size(); i++) {
            AllowanceCredit credit = allowances.get(i);
            if (credit.allowance().pooled()) {
                Pool pool = pools.computeIfAbsent(
                        List.of(line.subscription().tariff(), credit.allowance().code()),
                        key -> new Pool(credit, new ArrayList<>(), new HashSet<>()));
                credit.collectCovered(usage, pool.covered);
                pool.numbers.add(line.number());
            } else if (!usage.isEmpty() || !ofNumber.isEmpty()) {
                List<UsageTotal> covered = takeCoveredByEarlierRows(credit);
                credit.collectCovered(usage, covered);
                // The last row has the version of the tariff at the end of the month.
                ofNumber.add(new Pool(credit, covered, Set.of()));
            }
        }
    }

    /** Credits the current number's own allowances. Call it after its last row, and when its plan changes. */
    public void endNumber(String item, InvoiceDraft draft) {
        if (ofNumber.isEmpty()) {
            return;
        }
        if (ofNumber.size() > 1) {
            ofNumber.sort(IN_ORDER_OF_SOURCE);
        }
        for (Pool pool : ofNumber) {
            pool.credit.apply(item, pool.covered, 1, draft);
        }
        ofNumber.clear();
    }

    private List<UsageTotal> takeCoveredByEarlierRows(AllowanceCredit credit) {
        for (int i = 0; i < ofNumber.size(); i++) {
            if (ofNumber.get(i).credit.isSharedWith(credit)) {
                return ofNumber.remove(i).covered;
            }
        }
        return new ArrayList<>();
    }

    /** Call this after the account's last line. */
    public void addPooledCredits(InvoiceDraft draft) {
        pools.values().forEach(pool -> pool.credit.apply("", pool.covered, pool.numbers.size(), draft));
    }
}
