package tollbook.billing.usage;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.billing.BillingScenario;
import tollbook.config.tariff.CodeClass;

/** Account A has two lines. Each test gives the tariff its allowances. */
class AllowancesTest {
    private static final long FIRST = 3045300101L;
    private static final long SECOND = 3045300102L;

    private BillingScenario scenario;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        scenario = new BillingScenario(folder).lines("""
                number,account,plan
                3045300101,A,basic
                3045300102,A,basic
                """);
    }

    /**
     * The first line has 4.00 of local usage and gets the limit. The second has 1.20, beside toll that is not covered.
     */
    @Test
    void givesBackDollarsUpToTheLimitForCoveredCodesOnly() {
        scenario.tariff("""
                allowances:
                  allowance.local: {name: Included, dollars: 3.00, covers: [local.*], ref: §3}
                """)
                .seconds(FIRST, "local.minutes", 6000, "4.00")
                .seconds(SECOND, "local.minutes", 1800, "1.20")
                .seconds(SECOND, "toll", 600, "1.40");

        assertThat(scenario.bill("2026-11", CodeClass.ALLOWANCE))
                .containsExactly(
                        "3045300101 allowance.local 1 x -3.00 = -3.00", "3045300102 allowance.local 1 x -1.20 = -1.20");
    }

    /** 100 minutes cost 14.00, so 60 of them cost 8.40. The second line's 10 minutes are all included. */
    @Test
    void givesBackIncludedMinutesAtTheAverageRate() {
        scenario.tariff("""
                allowances:
                  allowance.minutes: {name: Included, minutes: 60, covers: [toll], ref: §3}
                """).seconds(FIRST, "toll", 6000, "14.00").seconds(SECOND, "toll", 600, "1.40");

        assertThat(scenario.bill("2026-11", CodeClass.ALLOWANCE))
                .containsExactly(
                        "3045300101 allowance.minutes 1 x -8.40 = -8.40",
                        "3045300102 allowance.minutes 1 x -1.40 = -1.40");
    }

    @Test
    void doesNotSpendIncludedMinutesOnUsagePricedByTheCall() {
        scenario.tariff("""
                allowances:
                  allowance.minutes: {name: Included, minutes: 60, covers: [local.*], ref: §3}
                """).calls(FIRST, "local.message", 10, "0.60");

        assertThat(scenario.bill("2026-11", CodeClass.ALLOWANCE)).isEmpty();
    }

    /** Three of five calls at 0.50. */
    @Test
    void givesBackIncludedCalls() {
        scenario.tariff("""
                allowances:
                  allowance.directory: {name: Included, calls: 3, covers: [directory.local], ref: §3}
                """).calls(FIRST, "directory.local", 5, "2.50");

        assertThat(scenario.bill("2026-11", CodeClass.ALLOWANCE))
                .containsExactly("3045300101 allowance.directory 1 x -1.50 = -1.50");
    }

    /** The idle second line adds its three calls to the pool, so six of seven calls at 0.50 are free. */
    @Test
    void poolsAnAllowanceAcrossAnAccountsLines() {
        scenario.tariff("""
                allowances:
                  allowance.directory: {name: Included, calls: 3, pooled: true, covers: [directory.local], ref: §3}
                """).calls(FIRST, "directory.local", 7, "3.50");

        assertThat(scenario.bill("2026-11", CodeClass.ALLOWANCE))
                .containsExactly("A allowance.directory 1 x -3.00 = -3.00");
    }

    @Test
    void givesBackWhatIsAboveACap() {
        scenario.tariff("""
                allowances:
                  cap.three-way: {name: Included, cap: 7.50, covers: [feature.three-way], ref: §3}
                """)
                .calls(FIRST, "feature.three-way", 20, "10.00")
                .calls(SECOND, "feature.three-way", 15, "7.50");

        assertThat(scenario.bill("2026-11", CodeClass.CAP))
                .containsExactly("3045300101 cap.three-way 1 x -2.50 = -2.50");
    }

    /** Each line's 0.085 rounds to 0.09, but together they are exactly 0.17. */
    @Test
    void makesRoundedLinesAddUpToTheirExactTotal() {
        scenario.tariff("""
                allowances:
                  rounding.toll: {name: Included, round_total: true, pooled: true, covers: [toll], ref: §3}
                """).seconds(FIRST, "toll", 60, "0.085").seconds(SECOND, "toll", 60, "0.085");

        assertThat(scenario.bill("2026-11", CodeClass.ROUNDING)).containsExactly("A rounding.toll 1 x -0.01 = -0.01");
    }

    /** The included minutes give back 8.40 of 9.80, which leaves 1.40 for the allowance of 2.00. */
    @Test
    void neverGivesBackTheSameCentTwice() {
        scenario.tariff("""
                allowances:
                  allowance.minutes: {name: Included, minutes: 60, covers: [toll], ref: §3}
                  allowance.usage: {name: Included, dollars: 2.00, covers: [toll], ref: §3}
                """).seconds(FIRST, "toll", 4200, "9.80");

        assertThat(scenario.bill("2026-11", CodeClass.ALLOWANCE))
                .containsExactly(
                        "3045300101 allowance.minutes 1 x -8.40 = -8.40",
                        "3045300101 allowance.usage 1 x -1.40 = -1.40");
    }

    @Test
    void limitsAnAllowanceToLinesWithItsFeature() {
        scenario.tariff("""
                allowances:
                  allowance.usage: {name: Included, dollars: 1.00, with_feature: lifeline, covers: [toll], ref: §3}
                """).lines("""
                number,account,plan,features
                3045300101,A,basic,
                3045300102,A,basic,lifeline
                """).seconds(FIRST, "toll", 600, "1.40").seconds(SECOND, "toll", 600, "1.40");

        assertThat(scenario.bill("2026-11", CodeClass.ALLOWANCE))
                .containsExactly("3045300102 allowance.usage 1 x -1.00 = -1.00");
    }

    /** Two lines pool the first one's 100 minutes, whichever of them ends first. */
    @Test
    void pooledAllowancesThatDifferGoByTheFirstLine() {
        scenario.table("tariffs/example.yml", """
        schema: 1
        id: example
        name: Example
        versions:
          - effective: 2020-01-01
            plans:
              small: {name: S, monthly: 0, ref: x, allowances: {allowance.p: {name: P, minutes: 100, pooled: true, covers: [toll], ref: x}}}
              large: {name: L, monthly: 0, ref: x, allowances: {allowance.p: {name: P, minutes: 500, pooled: true, covers: [toll], ref: x}}}
        """)
                .lines("number,account,plan,end\n3045300101,A,small,2026-11-29\n3045300102,A,large,\n")
                .seconds(SECOND, "toll", 60_000, "100.00");

        assertThat(scenario.bill("2026-11", CodeClass.ALLOWANCE)).containsExactly("A allowance.p 1 x -20.00 = -20.00");
        assertThat(scenario.configuration().warnings())
                .anyMatch(warning -> warning.contains("another rule with this code differs"));
    }
}
