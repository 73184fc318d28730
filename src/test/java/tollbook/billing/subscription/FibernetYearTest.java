package tollbook.billing.subscription;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tollbook.billing.ChargesInMemory;
import tollbook.billing.FiledTariffs;
import tollbook.config.tariff.CodeClass;

/** An account's year under the FiberNet tariff, worked from the filing. Each bill has the next month in advance. */
class FibernetYearTest {
    private static final String LINES = "number,account,tariff,plan,features,term,start,end\n";
    private static final String SERVICES = "account,tariff,service,item,quantity,term,start,end\n";

    private FiledTariffs tariffs;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        tariffs = new FiledTariffs(folder);
    }

    @Test
    void aBusinessLineTakesATermThatRenewsAndThenEndsEarly() {
        tariffs.version("fibernet", "2026-10-01", "plans: {bus-flat: {monthly: {term: {12: 59.40}}}}");
        tariffs.table("lines.csv", LINES + """
                3042050100,A,fibernet,bus-measured,hunting,,2026-01-16,2026-02-10
                3042050100,A,fibernet,bus-measured,value-package call-waiting,,2026-02-11,2026-03-15
                3042050100,A,fibernet,bus-flat,value-package call-waiting,12,2026-03-16,2027-04-30
                """);
        tariffs.table("charges.csv", """
                account,charge,date
                A,service-order,2026-01-16
                A,install.bus-measured,2026-01-16
                A,grade-change,2026-03-16
                """);
        tariffs.table("outages.csv", "account,item,from,to\nA,3042050100,2026-05-11 08:00,2026-05-12 14:00\n");

        // §2.9.2.3, §5.7: 23.30 × 16 / 30 = 12.43, and 23.30. §3.4.2: 17.00 twice. §5.1.4: hunting is free.
        assertTotal(69_73, "2026-01");
        // §5.1.9: 4.45 × 18 / 30 = 2.67. March is 23.30 + 4.45.
        assertTotal(30_42, "2026-02");
        // Half of 23.30 comes back, and 54.00 × 16 / 30 = 28.80. The package falls by 0.10 after 15 days: -0.05.
        // §3.4.2: the change costs 17.00. April is 54.00 + 4.35 = 58.35.
        assertTotal(92_45, "2026-03");
        assertTotal(58_35, "2026-04", "2026-06", "2026-07", "2026-08");
        // §2.11.1: 30 hours earn two days: 58.35 × 2 / 30 = 3.89.
        assertTotal(54_46, "2026-05");
        // §5.1.7 A: October's rise does not reach the running term.
        assertTotal(58_35, "2026-09", "2026-10", "2026-11", "2026-12", "2027-01", "2027-02");
        // §2.13.2: it renews on 16 March at 59.40: 5.40 × 16 / 30 = 2.88. April is 59.40 + 4.35.
        assertTotal(66_63, "2027-03");
        // §2.12.2: 10.5 months are left to 15 March 2028: 10.5 × 59.40 = 623.70, and 10.5 × 4.35 = 45.68.
        assertTotal(669_38, "2027-04");
        assertTotal(0, "2027-05");
    }

    @ParameterizedTest
    @CsvSource({
        "bus-measured, hunting, 2330", // §5.1.4
        "bus-flat, hunting call-waiting, 5900", // 57.00 + 2.00
        "pbx-trunk, hunting, 6650", // §5.2.2
        "did-trunk, hunting, 2330", // §5.3.2
        "centrex, call-forwarding forward-busy forward-no-answer call-waiting three-way speed-dial-8, 2465", // §9.1.3
        "centrex, centrex-value-package centrex-value-feature, 3780", // §9.1.4: 24.65 + 13.15
        "centrex, centrex-premium-bundle centrex-premium-feature centrex-value-feature, 4100", // 24.65 + 9.35 + 7.00
        "res-local, call-forwarding call-waiting three-way, 3495" // §12.2
    })
    void whatIsIncludedIsNotChargedAgain(String plan, String features, long cents) {
        tariffs.table("lines.csv", LINES + "3042050100,A,fibernet," + plan + "," + features + ",,2026-01-01,\n");

        assertTotal(cents, "2026-11");
    }

    /** §8.2.2: September to February are left: 6 × 0.83. */
    @Test
    void aPrintedListingPaysUntilTheNextDirectory() {
        tariffs.version("fibernet", "2026-01-01", "billing: {directories: {distributed: [2026-03-01, 2027-03-01]}}")
                .table("lines.csv", LINES + "3042050100,A,fibernet,bus-flat,,,2026-01-01,\n")
                .table("services.csv", SERVICES + "A,fibernet,additional-listing,3042050100,1,,2026-01-01,2026-08-31");

        assertThat(tariffs.bill("2026-08", CodeClass.CHARGE))
                .containsExactly("3042050100 charge.termination 6 x 0.83 = 4.98");
    }

    /** §10.2.1 and §2.12.2: 7 of 18 months are left. */
    @Test
    void aPrivateLineTakesAnyAgreedTerm() {
        tariffs.table("services.csv", """
                account,tariff,service,term,amount,start,end
                A,fibernet,private-line,18,400.00,2026-01-01,2026-11-30
                """);

        assertTotal(2800_00, "2026-11");
    }

    @Test
    void aResidentialPlanHasNoTerm() {
        tariffs.table("lines.csv", LINES + "3042050100,A,fibernet,res-local,,12,2026-01-01,\n");

        assertThatThrownBy(tariffs::configuration).hasMessageContaining("not offered on a term of 12 months");
    }

    private void assertTotal(long cents, String... periods) {
        for (String period : periods) {
            ChargesInMemory noCalls = new ChargesInMemory(YearMonth.parse(period), List.of());
            assertThat(tariffs.totals(noCalls).getOrDefault("A", 0L)).as(period).isEqualTo(cents);
        }
    }
}
