package tollbook.billing.usage;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import tollbook.common.UsageException;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.CallFacts;
import tollbook.config.tariff.CallSelector;
import tollbook.config.tariff.ChargeFilter;
import tollbook.config.tariff.InvoiceCode;
import tollbook.config.tariff.RuleEffect;

/** What the rules of one row of lines.csv ask about each of its calls. Each {@link ChargeFilter} has a bit. Immutable. */
public final class LineFilters {
    static final int MAX_FILTERS = 24;

    final boolean listsEachCall;
    private final List<ChargeFilter> filters;

    /** Equal filters share a bit, but comparing them for every line would be slow. */
    private final IdentityHashMap<ChargeFilter, Integer> bitByFilter = new IdentityHashMap<>();

    /** For each jurisdiction, the bits of the filters that take all its calls. */
    private final int[] sureBits = new int[Jurisdiction.values().length];

    /** The bits of the filters that must be asked about each call. */
    private final int doubtfulBits;

    private LineFilters(List<ChargeFilter> filters, boolean listsEachCall) {
        this.filters = filters;
        this.listsEachCall = listsEachCall;
        int doubtful = 0;
        for (int i = 0; i < filters.size(); i++) {
            CallSelector calls = filters.get(i).calls();
            boolean isSure = calls.goesByPlaceAlone()
                    && !calls.needsMiles()
                    && calls.called().states().isEmpty();
            doubtful |= isSure ? 0 : 1 << i;
            for (Jurisdiction jurisdiction : Jurisdiction.values()) {
                sureBits[jurisdiction.ordinal()] |= isSure && calls.mayMatch(jurisdiction, "") ? 1 << i : 0;
            }
        }
        doubtfulBits = doubtful;
    }

    public static LineFilters of(List<SubscribedRule> rules) {
        List<ChargeFilter> all = rules.stream()
                .map(SubscribedRule::rule)
                .flatMap(rule -> Stream.concat(
                        Stream.of(rule.filter()),
                        Stream.ofNullable(
                                rule.effect() instanceof RuleEffect.Surcharge surcharge ? surcharge.whole() : null)))
                .toList();
        List<ChargeFilter> filters = all.stream().distinct().toList();
        if (filters.size() > MAX_FILTERS) {
            throw new UsageException("A line on tariff " + rules.get(0).tariff + " has rules that select calls in over "
                    + MAX_FILTERS + " ways. Let some of them select the same calls.");
        }
        LineFilters made = new LineFilters(filters, rules.stream().anyMatch(SubscribedRule::needsEachCall));
        all.forEach(filter -> made.bitByFilter.put(filter, 1 << filters.indexOf(filter)));
        return made;
    }

    int bitOf(ChargeFilter filter) {
        return Objects.requireNonNull(bitByFilter.get(filter));
    }

    /** The bits of the filters that take a call. */
    int selecting(CallFacts call) {
        int bits = sureBits[call.jurisdiction().ordinal()];
        for (int left = doubtfulBits; left != 0; left &= left - 1) {
            bits |= filters.get(Integer.numberOfTrailingZeros(left)).calls().matches(call)
                    ? Integer.lowestOneBit(left)
                    : 0;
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
