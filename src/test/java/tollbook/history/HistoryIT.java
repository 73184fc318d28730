package tollbook.history;

import static org.assertj.core.api.Assertions.fail;

import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;

/** A quick sample of random histories. {@link Histories} is the long form. */
class HistoryIT {
    @Property(tries = 20, seed = "1", shrinking = ShrinkingMode.OFF)
    void theBooksEqualOneCleanRunAfterAnyHistory(@ForAll("histories") List<Step> steps) {
        Difference difference = History.play(steps).difference();
        if (difference != null) {
            fail(Shrinker.report(steps, difference.rule));
        }
    }

    @Provide
    Arbitrary<List<Step>> histories() {
        return Step.histories();
    }
}
