package tollbook.operations.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.YearMonth;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.common.UsageException;
import tollbook.common.phone.PhoneNumber;
import tollbook.config.Configuration;
import tollbook.store.StoreFixture;

/** Account A-1 has one line on Residence Premium, at 28.00 a month. Its one call is local: 201 peak minutes in band 1. */
class PlanAdviceTest {
    private static final YearMonth NOVEMBER = YearMonth.of(2026, 11);
    private static final Configuration CONFIGURATION =
            StoreFixture.configuration(StoreFixture.FIRST_LINE).configuration();

    private static StoreSnapshot snapshot;
    private static PlanAdvice advice;

    @BeforeAll
    static void advise(@TempDir Path root) throws IOException {
        try (StoreFixture fixture = new StoreFixture(root)) {
            fixture.rate("a.csv", """
                    long,2026-11-17T15:00:00Z,12060,3045380100,3045300101
                    stray,2026-11-17T15:00:00Z,60,3045380777,3045300101
                    """);
            snapshot = StoreSnapshot.of(fixture.store);
        }
        advice = PlanAdvice.of(snapshot, CONFIGURATION, "A-1", NOVEMBER, PhoneNumber.NONE);
    }

    @Test
    void theAccountsOwnCallsAreRatedAndBilledAgainOnEachPlan() {
        assertThat(advice.calls()).isEqualTo(1);
        // Community Calling is 18.00, and band 1 is free.
        assertThat(advice.changeCents(option("res-community"))).isEqualTo(1800 - 2800);
        // Basic is 16.00. The call is 0.043 + 200 x 0.028 = 5.643, of which 3.00 is included.
        assertThat(advice.changeCents(option("res-basic"))).isEqualTo(1600 + 564 - 300 - 2800);
    }

    @Test
    void theCheapestPlanIsFirstAndTheCurrentPlanIsLeftOut() {
        assertThat(advice.options()).extracting(PlanAdvice.PlanOption::cents).isSorted();
        assertThat(advice.options())
                .extracting(PlanAdvice.PlanOption::plan)
                .contains("res-basic")
                .doesNotContain("res-premium");
    }

    @Test
    void aPlanForAnotherClassOfLineIsMarked() {
        assertThat(option("res-basic").sameLineClass()).isTrue();
        assertThat(option("bus-basic").sameLineClass()).isFalse();
    }

    @Test
    void aLineOfAnotherAccountIsRefused() {
        assertThatThrownBy(
                        () -> PlanAdvice.of(snapshot, CONFIGURATION, "A-1", NOVEMBER, PhoneNumber.parse("3045380199")))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining("has no such telephone line in 2026-11");
    }

    private static PlanAdvice.PlanOption option(String plan) {
        return advice.options().stream()
                .filter(option -> option.plan().equals(plan))
                .findFirst()
                .orElseThrow();
    }
}
