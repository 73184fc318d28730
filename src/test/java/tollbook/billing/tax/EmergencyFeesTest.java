package tollbook.billing.tax;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.billing.BillingScenario;
import tollbook.config.tariff.CodeClass;

/** Grant County's fee is $2.50 a line, and $3.00 from 15 December. Mineral County's is $4.00. */
class EmergencyFeesTest {
    private BillingScenario scenario;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        scenario =
                new BillingScenario(folder).tariff("emergency_fee: {ref: §10}").table("counties.csv", """
                county,fee_911,centrex_full_lines,start
                Grant,2.50,1,
                Grant,3.00,1,2026-12-15
                Mineral,4.00,0,
                """);
    }

    /** The second line had one day in November, and the third had none. */
    @Test
    void chargesAWholeFeeForEachLineInServiceOnAnyDay() {
        scenario.lines("""
                number,account,plan,county,start,end
                3045300101,A,basic,Grant,,
                3045300102,A,basic,Grant,,2026-11-01
                3045300103,A,basic,Grant,2026-12-01,
                3045300104,A,basic,Mineral,,
                """);

        assertThat(scenario.bill("2026-11", CodeClass.FEE))
                .containsExactly("A fee.911 2 x 2.50 = 5.00", "A fee.911 1 x 4.00 = 4.00");
    }

    @Test
    void takesTheFeeOfThePeriodsLastDay() {
        scenario.lines("""
                number,account,plan,county,start,end
                3045300101,A,basic,Grant,,
                """);

        assertThat(scenario.bill("2026-12", CodeClass.FEE)).containsExactly("A fee.911 1 x 3.00 = 3.00");
    }

    @Test
    void chargesANumberOnceWhenItsPlanChanges() {
        scenario.lines("""
                number,account,plan,county,start,end
                3045300101,A,basic,Grant,,2026-11-15
                3045300101,A,plus,Grant,2026-11-16,
                """);

        assertThat(scenario.bill("2026-11", CodeClass.FEE)).containsExactly("A fee.911 1 x 2.50 = 2.50");
    }

    /** The first line pays in full. 2.50 / 8 = 0.3125, which rounds up to 0.32. */
    @Test
    void chargesFurtherCentrexLinesAnEighthRoundedUp() {
        scenario.lines("""
                number,account,plan,county,start,end
                3045300101,A,centrex,Grant,,
                3045300102,A,centrex,Grant,,
                3045300103,A,centrex,Grant,,
                """);

        assertThat(scenario.bill("2026-11", CodeClass.FEE))
                .containsExactly("A fee.911 1 x 2.50 = 2.50", "A fee.911 2 x 0.32 = 0.64");
    }

    @Test
    void chargesNeitherAnExemptAccountNorAPlanWithNoClass() {
        scenario.table("accounts.csv", """
                account,name,exempt_from
                A,Agency,911
                B,Baker,
                """).lines("""
                number,account,plan,county,start,end
                3045300101,A,basic,Grant,,
                3045300102,B,classless,Grant,,
                """);

        assertThat(scenario.bill("2026-11", CodeClass.FEE)).isEmpty();
    }

    @Test
    void chargesNothingUnderATariffThatDoesNotCollectTheFee() {
        scenario.tariff("").lines("""
                number,account,plan,county,start,end
                3045300101,A,basic,Grant,,
                """);

        assertThat(scenario.bill("2026-11", CodeClass.FEE)).isEmpty();
    }
}
