package tollbook.history;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Shortens a failing history by leaving steps out. It stands in for jqwik's shrinking, which would spend most of its
 * plays on smaller seeds, and a smaller seed is no simpler.
 */
final class Shrinker {
    private Shrinker() {}

    /** Returns a history that breaks the same rule, and that no longer does if any one step is left out. */
    private static List<Step> shrink(List<Step> failing, String rule) {
        List<Step> steps = failing;
        for (int before = Integer.MAX_VALUE; steps.size() < before; ) {
            before = steps.size();
            for (int i = steps.size() - 1; i >= 0; i--) {
                List<Step> shorter = new ArrayList<>(steps);
                shorter.remove(i);
                Difference difference = History.play(shorter).difference();
                if (difference != null && difference.rule.equals(rule)) {
                    steps = shorter;
                }
            }
        }
        return steps;
    }

    /** Shrinks a failing history, and gives it as a script, with the difference and the command that plays it again. */
    static String report(List<Step> failing, String rule) {
        List<Step> steps = shrink(failing, rule);
        History.Result result = History.play(steps);
        return result + (result.difference() == null ? "That is not what happened at first: " + rule + ".\n" : "")
                + "To play it again: bench/run histories --steps "
                + steps.stream().map(Step::toString).collect(Collectors.joining(",")) + "\n";
    }
}
