package tollbook.cdr.call;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each kind of outcome means for duplicates and write-offs, and how outcomes are counted. */
class OutcomeTest {
    @ParameterizedTest
    @CsvSource({
        "NO_TOLL_RATE,         true,  false, WRITTEN_OFF",
        "IMPLAUSIBLE_DURATION, true,  false, WRITTEN_OFF",
        "BAD_TIME,             false, false, WRITTEN_OFF_UNREAD",
        "TOO_LONG,             false, true,  WRITTEN_OFF_PARTIAL",
        "UNFINISHED,           false, true,  WRITTEN_OFF_PARTIAL"
    })
    void aWriteOffRemembersHowMuchOfTheRecordWasRead(
            Outcome suspended, boolean isCall, boolean isTruncated, Outcome writtenOff) {
        assertThat(suspended.afterWriteOff()).isEqualTo(writtenOff);
        assertThat(List.of(suspended, writtenOff)).allSatisfy(outcome -> {
            assertThat(outcome.isCall()).isEqualTo(isCall);
            assertThat(outcome.isTruncated()).isEqualTo(isTruncated);
            assertThat(outcome.keepsOriginalText()).isTrue();
        });
    }

    @ParameterizedTest
    @CsvSource({"RATED, true", "DUPLICATE, true", "UNANSWERED, true", "NOT_A_CALL, false"})
    void aRecordThatNeedsNoAttentionKeepsNoText(Outcome outcome, boolean isCall) {
        assertThat(outcome.keepsOriginalText()).isFalse();
        assertThat(outcome.isCall()).isEqualTo(isCall);
    }

    @Test
    void talliesAddUpByOutcomeAndByStatus() {
        OutcomeTally monday = new OutcomeTally();
        monday.add(Outcome.RATED, 5);
        monday.add(Outcome.BAD_TIME, 1);
        OutcomeTally tuesday = new OutcomeTally();
        tuesday.add(Outcome.RATED, 2);
        tuesday.add(Outcome.UNKNOWN_LINE, 9);

        OutcomeTally both = OutcomeTally.sum(List.of(monday, tuesday));

        assertThat(both.total()).isEqualTo(17);
        assertThat(both.outcomes()).containsExactly(Outcome.UNKNOWN_LINE, Outcome.RATED, Outcome.BAD_TIME);
        assertThat(both.byStatus())
                .containsExactly(
                        Map.entry("rated", 7L),
                        Map.entry("duplicate", 0L),
                        Map.entry("skipped", 0L),
                        Map.entry("suspended", 10L));
    }
}
