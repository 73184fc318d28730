package tollbook.rating.result;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import tollbook.cdr.call.Outcome;
import tollbook.config.numbering.Jurisdiction;

/** The packed form of a decision, which is stored. */
class RatingDecisionTest {
    private static final long TOLL_INTERSTATE = RatingDecision.rated(CallClass.TOLL, Jurisdiction.INTERSTATE);

    @Test
    void eachPartHasItsDocumentedBits() {
        long decision = RatingDecision.withRatePeriod(RatingDecision.withBand(TOLL_INTERSTATE, 5), 3);

        // Rate period 3, band 5, jurisdiction 4, class 2, outcome 0.
        assertThat(decision).isEqualTo(0b11_0000101_100_0010_000000L);
    }

    @Test
    void theLargestValuesDoNotRunIntoEachOther() {
        long decision = RatingDecision.withRatePeriod(
                RatingDecision.withBand(RatingDecision.rated(CallClass.ACCESS, Jurisdiction.INTRASTATE_VOIP), 127),
                70_000);

        assertThat(RatingDecision.outcome(decision)).isEqualTo(Outcome.RATED);
        assertThat(RatingDecision.callClass(decision)).isEqualTo(CallClass.ACCESS);
        assertThat(RatingDecision.jurisdiction(decision)).isEqualTo(Jurisdiction.INTRASTATE_VOIP);
        assertThat(RatingDecision.band(decision)).isEqualTo(127);
        assertThat(RatingDecision.ratePeriod(decision)).isEqualTo(70_000);
    }

    @Test
    void aRecordThatIsNotRatedHasOnlyItsOutcome() {
        long decision = RatingDecision.of(Outcome.TOO_OLD);

        assertThat(RatingDecision.isRated(decision)).isFalse();
        assertThat(RatingDecision.outcome(decision)).isEqualTo(Outcome.TOO_OLD);
        assertThat(RatingDecision.callClass(decision)).isEqualTo(CallClass.NONE);
    }

    @Test
    void droppingTheRatePeriodKeepsTheRest() {
        long banded = RatingDecision.withBand(TOLL_INTERSTATE, 127);

        assertThat(RatingDecision.withoutRatePeriod(RatingDecision.withRatePeriod(banded, 1)))
                .isEqualTo(banded);
    }
}
