package tollbook.history;

/** A way in which Tollbook differed from the model. Shrinking keeps only histories that break the same rule. */
final class Difference extends RuntimeException {
    private static final long serialVersionUID = 1;

    final String rule;

    private Difference(String rule, String detail) {
        super(rule + ":\n" + detail.stripTrailing().indent(4));
        this.rule = rule;
    }

    static void check(boolean holds, String rule, String detail) {
        if (!holds) {
            throw new Difference(rule, detail);
        }
    }
}
