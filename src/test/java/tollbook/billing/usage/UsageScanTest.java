package tollbook.billing.usage;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.billing.BillingScenario;
import tollbook.billing.ChargesInMemory;
import tollbook.common.money.Money;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.CodeClass;
import tollbook.rating.result.RetailMeter;

/** Which charges are billed, and to whom. The line has ten minutes of toll in November, for $1.40. */
class UsageScanTest {
    private static final RetailMeter TOLL =
            new RetailMeter("toll", Jurisdiction.INTERSTATE, "Toll", "", "§3", true, false);

    private BillingScenario scenario;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        scenario = new BillingScenario(folder).lines("""
                number,account,plan
                3045300101,A,basic
                """).usage(3045300101L, TOLL, 600, "1.40");
    }

    @Test
    void leavesOutDuplicatesAndOtherPeriods() {
        ChargesInMemory charges = scenario.rated("2026-11")
                .add("2026-12", 0, TOLL, 60, Money.UNITS_PER_DOLLAR)
                .add("2026-11", 0, TOLL, 60, Money.UNITS_PER_DOLLAR)
                .markLastAsDuplicate();

        assertThat(BillingScenario.describe(scenario.billToFile(charges), CodeClass.TOLL))
                .containsExactly("3045300101 toll 10 x 0.14 = 1.40");
    }

    @Test
    void followsALineToItsNewPlaceInTheTable() {
        ChargesInMemory charges = scenario.rated("2026-11");
        scenario.lines("""
                number,account,plan
                3045300100,A,basic
                3045300101,A,plus
                """);

        assertThat(BillingScenario.describe(scenario.billToFile(charges), CodeClass.TOLL))
                .containsExactly("3045300101 toll 10 x 0.14 = 1.40");
        assertThat(scenario.warnings()).isEmpty();
    }

    @Test
    void billsOnlyTheCallsOfALineThatWasDeletedAfterRating() {
        ChargesInMemory charges = scenario.rated("2026-11");
        scenario.lines("""
                number,account,plan
                3045300102,B,basic
                """);

        assertThat(BillingScenario.describe(scenario.billToFile(charges)))
                .containsExactly("3045300101 toll 10 x 0.14 = 1.40", "3045300102 monthly.plan 1 x 30.00 = 30.00");
        assertThat(scenario.warnings())
                .anySatisfy(warning -> assertThat(warning).contains("lines.csv no longer has"));
    }
}
