package tollbook.operations.search;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import tollbook.cdr.call.Outcome;
import tollbook.operations.suspense.SuspenseCause;

/** The limit on the number of causes loses no record. */
class SuspenseCountsTest {
    @Test
    void aNewCauseBeyondTheLimitIsUnlistedButAListedCauseStillCounts() {
        SuspenseCounts counts = new SuspenseCounts(2);
        counts.add(cause("line:1"), 1);
        counts.add(cause("line:2"), 1);
        assertThat(counts.mayInclude("line:3")).isFalse();

        counts.add(cause("line:3"), 5);
        counts.add(cause("line:2"), 2);

        assertThat(counts.mostCommonFirst())
                .containsExactly(
                        new SuspenseCounts.CauseCount(cause("line:2"), 3),
                        new SuspenseCounts.CauseCount(cause("line:1"), 1));
        assertThat(counts.unlistedRecords()).isEqualTo(5);
        assertThat(counts.mayInclude("line:3")).isTrue();
    }

    @Test
    void aSumKeepsTheUnlistedRecordsOfItsParts() {
        SuspenseCounts part = new SuspenseCounts(1);
        part.add(cause("line:1"), 1);
        part.add(cause("line:2"), 4);
        SuspenseCounts total = new SuspenseCounts(10);

        total.addAll(part);
        total.addAll(part);

        assertThat(total.mostCommonFirst()).containsExactly(new SuspenseCounts.CauseCount(cause("line:1"), 2));
        assertThat(total.unlistedRecords()).isEqualTo(8);
    }

    private static SuspenseCause cause(String key) {
        return new SuspenseCause(Outcome.UNKNOWN_LINE, key, "", "");
    }
}
