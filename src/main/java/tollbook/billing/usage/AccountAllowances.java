package tollbook.billing.usage;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.config.customer.SubscriberLine;

/**
 * Applies the allowances of one account's lines. An ordinary allowance is credited at once, below the usage of its
 * line. A pooled allowance gathers the usage of all the lines, and is credited once, to the account. For one thread.
 */
public final class AccountAllowances {
    /** Keyed by tariff and allowance code. */
    private final Map<String, Pool> pools = new LinkedHashMap<>();

    /** A pooled allowance, the usage that it covers, and the telephone numbers that each add to its limit. */
    private record Pool(AllowanceCredit credit, List<UsageTotal> covered, Set<Long> numbers) {}

    /** Applies a line's allowances to its usage, in the order given. {@code item} is the line's number as text. */
    public void addLine(
            SubscriberLine line,
            String item,
            List<AllowanceCredit> allowances,
            List<UsageTotal> usage,
            List<InvoiceLine> out) {
        for (AllowanceCredit credit : allowances) {
            if (credit.allowance().pooled()) {
                Pool pool = pools.computeIfAbsent(
                        line.subscription().tariff() + " "
                                + credit.allowance().code().text(),
                        key -> new Pool(credit, new ArrayList<>(), new HashSet<>()));
                credit.collectCovered(usage, pool.covered);
                pool.numbers.add(line.number());
            } else {
                List<UsageTotal> covered = new ArrayList<>();
                credit.collectCovered(usage, covered);
                credit.apply(item, covered, 1, out);
            }
        }
    }

    /** Call this after the account's last line. */
    public void addPooledCredits(List<InvoiceLine> out) {
        pools.values().forEach(pool -> pool.credit.apply("", pool.covered, pool.numbers.size(), out));
    }
}
