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
import tollbook.common.UsageException;

/** One Citynet account's year, with amounts worked from the filing. */
class CitynetYearTest {
    private static final String LINES = "number,account,tariff,plan,features,term,start,end\n";

    private FiledTariffs tariffs;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        tariffs = new FiledTariffs(folder);
    }

    /** The rise to $22.50 in May is made up. The outage credit and the termination charge are agreed amounts. */
    @ParameterizedTest
    @CsvSource({
        // 20.25 ahead (§5.2.1), 20.25 × 12 / 30 = 8.10 (§2.6.2 C), and 35.00 + 25.00 for the order (§3.5).
        "2026-01, 8835",
        "2026-02, 2025",
        // 20.25 + 5.00 ahead (§9.2.1), 5.00 × 16 / 30 = 2.67, and 20.00 for the order (§3.5).
        "2026-03, 4792",
        // The term holds the price through the rise (§2.1.3).
        "2026-04, 2525",
        "2026-05, 2525",
        "2026-06, 2525",
        // The term ran out on the 19th: 22.50 + 5.00 ahead, and 2.25 × 12 / 30 = 0.90.
        "2026-07, 2840",
        // 60.00 + 5.00 ahead, 22.50 × 10 / 30 - 22.50 = -15.00, and 60.00 × 21 / 30 = 42.00.
        "2026-08, 9200",
        // 65.00 ahead, less 2.00 for the outage (§2.7.4).
        "2026-09, 6300",
        // 65.00 ahead, and 1.5% of the 100.00 that has had no late charge yet (§2.6.2 E).
        "2026-10, 6650",
        "2026-11, 6500",
        // 60.00 × 10 / 30 - 60.00 = -40.00, 5.00 × 10 / 30 - 5.00 = -3.33, and 400.00 for leaving (§2.8.1).
        "2026-12, 35667"
    })
    void billsEachMonthOfTheYear(YearMonth period, long cents) {
        tariffs.version("citynet", "2026-05-01", "plans: {bus-message: {monthly: 22.50}}")
                .table("lines.csv", LINES + """
                        3043080101,A,citynet,bus-message,,6,2026-01-20,2026-03-15
                        3043080101,A,citynet,bus-message,call-waiting,6,2026-03-16,2026-08-10
                        3043080101,A,citynet,bus-flat,call-waiting,12,2026-08-11,2026-12-10
                        """)
                .table("charges.csv", """
                        account,charge,date,amount
                        A,primary-order,2026-01-20,
                        A,account-set-up,2026-01-20,
                        A,secondary-order,2026-03-16,
                        A,termination,2026-12-10,400.00
                        """)
                .table("outages.csv", """
                        account,item,from,to,amount
                        A,3043080101,2026-09-08 08:00,2026-09-09 08:00,2.00
                        """)
                .table("balances.csv", "account,period,past_due,already_charged\nA,2026-10,163.00,63.00\n");

        assertThat(tariffs.totals(new ChargesInMemory(period, List.of()))).containsEntry("A", cents);
    }

    /** §5.2.2 A and §5.2.8 A. */
    @Test
    void doesNotChargeForWhatATrunkOrAMailboxIncludes() {
        tariffs.table(
                "lines.csv",
                LINES + "3043080101,A,citynet,trunk,hunting voice-mail voice-mail-enhanced,,2026-01-01,\n");

        assertThat(tariffs.bill("2026-11"))
                .containsExactly(
                        "3043080101 monthly.plan 1 x 23.95 = 23.95",
                        "3043080101 monthly.feature.voice-mail-enhanced 1 x 12.50 = 12.50");
    }

    /** §2.1.3. */
    @Test
    void refusesATermOfUnderSixMonths() {
        tariffs.table("lines.csv", LINES + "3043080101,A,citynet,bus-flat,,5,2026-01-01,\n");

        assertThatThrownBy(tariffs::configuration)
                .isInstanceOf(UsageException.class)
                .hasMessageContaining("not offered on a term of 5 months");
    }

    /** §9.4.4, and §9.1.4 at the amount given. */
    @Test
    void billsBlockingAndAVisit() {
        tariffs.table("charges.csv", """
                account,tariff,charge,date,quantity,amount
                A,citynet,blocking-900,2026-11-09,2,
                A,citynet,premises-visit,2026-11-09,1,150.00
                """);

        assertThat(tariffs.bill("2026-11"))
                .containsExactly(
                        "A charge.blocking-900 2 x 5.00 = 10.00", "A charge.premises-visit 1 x 150.00 = 150.00");
    }
}
