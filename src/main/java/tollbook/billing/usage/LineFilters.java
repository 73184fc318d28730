package tollbook.billing.usage;

import java.util.List;
import java.util.stream.Stream;
import tollbook.common.UsageException;
import tollbook.config.tariff.CallFacts;
import tollbook.config.tariff.ChargeFilter;
import tollbook.config.tariff.InvoiceCode;
import tollbook.config.tariff.RuleEffect;

/** What the rules of one row of lines.csv ask about each of its calls. Each {@link ChargeFilter} has a bit. Immutable. */
public final class LineFilters {
    static final int MAX_FILTERS = 24;

    final boolean listsEachCall;
    private final List<ChargeFilter> filters;

    private LineFilters(List<ChargeFilter> filters, boolean listsEachCall) {
        this.filters = filters;
        this.listsEachCall = listsEachCall;
    }

    public static LineFilters of(List<SubscribedRule> rules) {
        List<ChargeFilter> filters = rules.stream()
                .map(SubscribedRule::rule)
                .flatMap(rule -> Stream.concat(
                        Stream.of(rule.filter()),
                        Stream.ofNullable(
                                rule.effect() instanceof RuleEffect.Surcharge surcharge ? surcharge.whole() : null)))
                .distinct()
                .toList();
        if (filters.size() > MAX_FILTERS) {
            throw new UsageException("A line on tariff " + rules.get(0).tariff + " has rules that select calls in over "
                    + MAX_FILTERS + " ways. Let some of them select the same calls.");
        }
        return new LineFilters(filters, rules.stream().anyMatch(SubscribedRule::needsEachCall));
    }

    int bitOf(ChargeFilter filter) {
        return 1 << filters.indexOf(filter);
    }

    /** The bits of the filters that take a call. */
    int selecting(CallFacts call) {
        int bits = 0;
        for (int i = 0; i < filters.size(); i++) {
            bits |= filters.get(i).calls().matches(call) ? 1 << i : 0;
        }
        return bits;
    }

    /** The bits of the filters that take an invoice code. */
    int covering(InvoiceCode code) {
        int bits = 0;
        for (int i = 0; i < filters.size(); i++) {
            bits |= filters.get(i).covers(code) ? 1 << i : 0;
        }
        return bits;
    }
}
