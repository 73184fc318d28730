package tollbook.billing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.function.Consumer;
import tollbook.config.Configuration;
import tollbook.customer.Line;
import tollbook.invoice.InvoiceLine;

/** Builds the retail lines of one account at a time. Threads may share one. */
final class AccountBiller {
    private final Payers payers;
    private final BillingMonth month;
    private final UsageLines usageLines;
    private final TermsCache terms;
    private final RecurringCharges recurring;
    private final Consumer<String> warnings;

    /** A credit that an account's lines share, with the numbers that count toward its limit. */
    private record Pool(Credit credit, List<Usage> covered, Set<Long> numbers) {}

    AccountBiller(Configuration configuration, BillingMonth month, PeriodUsage usage, Consumer<String> warnings) {
        payers = usage.payers();
        this.month = month;
        usageLines = new UsageLines(usage);
        terms = new TermsCache(configuration.tariffs());
        recurring = new RecurringCharges(configuration.lines(), month);
        this.warnings = warnings;
    }

    /** Takes the account's payers in the order in which their lines are to stand. */
    List<InvoiceLine> bill(List<Integer> accountPayers) {
        List<InvoiceLine> out = new ArrayList<>();
        Map<String, Pool> pools = new LinkedHashMap<>();
        for (int payer : accountPayers) {
            billPayer(payer, pools, out);
        }
        for (Pool pool : pools.values()) {
            pool.credit.apply("", pool.covered, pool.numbers.size(), out);
        }
        return out;
    }

    private void billPayer(int payer, Map<String, Pool> pools, List<InvoiceLine> out) {
        Line line = payers.get(payer);
        String item = Long.toString(line.number());
        NavigableMap<Integer, SubscriptionTerms> byDay = terms.of(line.subscription());
        List<Usage> usage = usageLines.of(payer);
        boolean removed = payers.isRemoved(payer);
        if (!removed) {
            recurring.addLines(line, item, byDay, out);
        } else if (!usage.isEmpty()) {
            warnings.accept(
                    "Some calls were rated to lines that lines.csv no longer has under the same account and dates."
                            + " They are billed as they were rated. To end a service, fill in its end date and keep its row.");
        }
        usage.forEach(used -> out.add(used.toLine(item)));
        if (usage.isEmpty() && (removed || !line.overlaps(month.firstDay(), month.lastDay()))) {
            return;
        }
        for (Credit credit :
                TermsCache.on(byDay, Math.min(line.lastDay(), month.lastDay())).credits()) {
            if (credit.allowance().pooled()) {
                Pool pool = pools.computeIfAbsent(
                        line.subscription().tariff() + " " + credit.allowance().code(),
                        key -> new Pool(credit, new ArrayList<>(), new HashSet<>()));
                credit.collect(usage, pool.covered);
                pool.numbers.add(line.number());
            } else {
                List<Usage> covered = new ArrayList<>();
                credit.collect(usage, covered);
                credit.apply(item, covered, 1, out);
            }
        }
    }
}
