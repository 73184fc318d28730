package tollbook.billing.usage;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.billing.BillingScenario;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.CodeClass;
import tollbook.rating.result.RetailMeter;

/** How a line's charges are added up into invoice lines. */
class UsageInvoiceLinesTest {
    private static final long NUMBER = 3045300101L;

    private BillingScenario scenario;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        scenario = new BillingScenario(folder).lines("""
                number,account,plan
                3045300101,A,basic
                """);
    }

    /** 3 × 0.085 = 0.255, which rounds to 0.26. Rounding each call would give 0.27. */
    @Test
    void roundsTheMonthsSumOnceAndNotEachCall() {
        scenario.seconds(NUMBER, "toll", 60, "0.085")
                .seconds(NUMBER, "toll", 60, "0.085")
                .seconds(NUMBER, "toll", 60, "0.085");

        assertThat(scenario.bill("2026-11", CodeClass.TOLL)).containsExactly("3045300101 toll 3 x 0.085 = 0.26");
    }

    @Test
    void keepsALineForEachJurisdiction() {
        scenario.usage(
                        NUMBER,
                        new RetailMeter("toll", Jurisdiction.INTERSTATE, "Toll", "", "§3", true, false),
                        60,
                        "0.05")
                .usage(
                        NUMBER,
                        new RetailMeter("toll", Jurisdiction.INTRASTATE, "Toll", "", "§3", true, false),
                        90,
                        "0.12");

        assertThat(scenario.bill("2026-11", CodeClass.TOLL))
                .containsExactly("3045300101 toll 1.5 x 0.08 = 0.12", "3045300101 toll 1 x 0.05 = 0.05");
    }

    /** One minute at 0.10 and two at 0.20: 0.50 / 3. */
    @Test
    void showsAnAverageRateToSixDecimals() {
        scenario.usage(
                        NUMBER,
                        new RetailMeter("toll", Jurisdiction.INTERSTATE, "Toll", "day", "§3", true, false),
                        120,
                        "0.40")
                .usage(
                        NUMBER,
                        new RetailMeter("toll", Jurisdiction.INTERSTATE, "Toll", "night", "§3", true, false),
                        60,
                        "0.10");

        assertThat(scenario.bill("2026-11", CodeClass.TOLL)).containsExactly("3045300101 toll 3 x 0.166667 = 0.50");
    }

    /** 66 s and 60 s at 0.10 a minute are 126 s, billed as 3 minutes. */
    @Test
    void roundsTheMonthUpToAMinuteWhereTheTariffSaysSo() {
        scenario.usage(
                        NUMBER,
                        new RetailMeter("toll", Jurisdiction.INTERSTATE, "Toll", "", "§3", true, true),
                        66,
                        "0.11")
                .usage(
                        NUMBER,
                        new RetailMeter("toll", Jurisdiction.INTERSTATE, "Toll", "", "§3", true, true),
                        60,
                        "0.10");

        assertThat(scenario.bill("2026-11", CodeClass.TOLL)).containsExactly("3045300101 toll 3 x 0.10 = 0.30");
    }

    @Test
    void showsOneAmountWhereMinutesAndCallsAreMixed() {
        scenario.seconds(NUMBER, "toll", 120, "0.20").calls(NUMBER, "toll", 3, "0.75");

        assertThat(scenario.bill("2026-11", CodeClass.TOLL)).containsExactly("3045300101 toll 1 x 0.95 = 0.95");
    }
}
