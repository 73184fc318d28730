package tollbook.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.Tuple;

/**
 * One thing that an operator does. The seed chooses its details from whatever exists by then, and a step with nothing to
 * act on does nothing. So any list of steps is a history, and a failing one can be shrunk by leaving steps out.
 */
record Step(Kind kind, int seed) {
    /** The kinds of step, each with its share of a history. */
    enum Kind {
        RATE(6),
        SEND_AGAIN(5),
        CUT_SHORT(4),
        CORRECT(5),
        WITHDRAW(6),
        RECYCLE(2),
        WRITE_OFF(5),
        RERATE(2),
        EDIT_LINES(12),
        EDIT_SERVICES(4),
        EDIT_CHARGES(4),
        EDIT_CREDITS(4),
        EDIT_TAXES(4),
        EDIT_FACTORS(3),
        EDIT_UNDATED(2),
        RETAIL_VERSION(4),
        ACCESS_VERSION(3),
        BILL_DAY(3),
        BILL(3),
        CLOSE(15),
        REOPEN(5),
        PURGE(7),
        RESTORE(2),
        MISTAKE(1);

        private final int weight;

        Kind(int weight) {
            this.weight = weight;
        }
    }

    static Arbitrary<List<Step>> histories() {
        Arbitrary<Kind> kinds = Arbitraries.frequency(Arrays.stream(Kind.values())
                .map(kind -> Tuple.of(kind.weight, kind))
                .toList());
        Arbitrary<Integer> seeds =
                Arbitraries.integers().between(0, 999_999).withDistribution(RandomDistribution.uniform());
        Arbitrary<List<Step>> later = Combinators.combine(kinds, seeds)
                .as(Step::new)
                .withoutEdgeCases()
                .list()
                .ofMinSize(5)
                .ofMaxSize(17)
                .withSizeDistribution(RandomDistribution.uniform())
                .withoutEdgeCases();
        return Combinators.combine(seeds, later).as(Step::withOpening).withoutEdgeCases();
    }

    /** Starts with a file and soon closes a month, because little can go wrong before that. */
    private static List<Step> withOpening(int seed, List<Step> later) {
        List<Step> steps = new ArrayList<>(later);
        steps.add(seed % 5, new Step(Kind.CLOSE, seed));
        steps.add(0, new Step(Kind.RATE, seed));
        return steps;
    }

    /** Reads what {@link #toString} writes. */
    static Step parse(String text) {
        int colon = text.indexOf(':');
        return new Step(Kind.valueOf(text.substring(0, colon)), Integer.parseInt(text.substring(colon + 1)));
    }

    @Override
    public String toString() {
        return kind + ":" + seed;
    }
}
