package tollbook.billing.subscription;

import static org.assertj.core.api.Assertions.assertThat;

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

/** One carrier's year under Armstrong's tariff, and its minimums, with amounts worked from the filing. */
class ArmstrongYearTest {
    private static final String SERVICES = "account,tariff,service,item,quantity,term,start,end\n";

    private FiledTariffs tariffs;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        tariffs = new FiledTariffs(folder);
    }

    /** The route's 22.3 miles count as 23, and half is ours: 345.00 a month as a DS1, and 2,070.00 as a DS3. */
    @Test
    void billsEveryMonthOfAYear() {
        orderTheYear();

        // 16 of 31 days (§2.5.2 C): 139.35 of the entrance's 270.00, and 178.06 of 345.00.
        // Installation 935.00 (§12.1.1 A), the order 130.00 (§12.3.1), and February in advance 615.00.
        assertThat(centsOf(1)).isEqualTo(1997_41);
        assertThat(centsOf(2)).isEqualTo(615_00);
        // The second entrance costs 270.00 × 21 / 31 = 182.90. April is 540.00 + 345.00.
        assertThat(centsOf(3)).isEqualTo(1067_90);
        assertThat(centsOf(4)).isEqualTo(885_00);
        // The DS1 miles cost 345.00 × 20 / 31 = 222.58, less 345.00. The DS3's cost 2,070.00 × 11 / 31 = 734.52.
        // June is 540.00 + 2,070.00.
        assertThat(centsOf(5)).isEqualTo(3222_10);
        assertThat(centsOf(6)).isEqualTo(2610_00);
        // The entrances' term runs out on 15 July, and they go on month to month (§2.1.3 C).
        assertThat(centsOf(7)).isEqualTo(2610_00);
        // 37 hours out earn two days: 2,070.00 × 2 / 30 = 138.00 (§2.6.1 B).
        assertThat(centsOf(8)).isEqualTo(2472_00);
        // The entrances end, and owe nothing.
        assertThat(centsOf(9)).isEqualTo(2070_00);
        assertThat(centsOf(10)).isEqualTo(2070_00);
        // 20 of 30 days come back, 1,380.00. The DS3's twelve months run to 20 May (§3.2.4 B, §4.2.3 A), so it owes
        // 1,380.00 + 5 × 2,070.00 + 2,070.00 × 20 / 31 = 13,065.48. With that it has paid 12 × 2,070.00 in all.
        assertThat(centsOf(11)).isEqualTo(11685_48);
        assertThat(tariffs.bill("2026-12")).isEmpty();
    }

    private void orderTheYear() {
        tariffs.table("trunks.csv", "trunk,route,miles,billing_percent\n2002,direct,22.3,50\n")
                .table("services.csv", SERVICES + """
                A,armstrong,entrance-ds1,E,1,6,2026-01-16,2026-03-10
                A,armstrong,entrance-ds1,E,2,6,2026-03-11,2026-09-30
                A,armstrong,transport-mile-ds1,2002,22.3,,2026-01-16,2026-05-20
                A,armstrong,transport-mile-ds3,2002,22.3,,2026-05-21,2026-11-10
                """)
                .table("charges.csv", """
                account,tariff,charge,date
                A,armstrong,entrance-ds1,2026-01-16
                A,armstrong,access-order,2026-01-16
                """)
                .table("outages.csv", """
                account,service,item,from,to
                A,transport-mile-ds3,2002,2026-08-03 08:00,2026-08-04 21:00
                """);
    }

    private long centsOf(int month) {
        return tariffs.totals(new ChargesInMemory(YearMonth.of(2026, month), List.of()))
                .getOrDefault("A", 0L);
    }

    /** §4.2.3 A. After January to March, nine months are left. The greater of a term and the minimum is owed. */
    @ParameterizedTest
    @CsvSource({
        "entrance-ds3-electrical, '', 2817000", // 9 × 3,130.00
        "entrance-ds3-optical, '', 2682000", // 9 × 2,980.00
        "transport-mile-ds3, '', 162000", // 9 × 180.00
        "transport-termination-ds3, '', 810000", // 9 × 900.00
        "transport-termination-ds3, 6, 810000",
        "transport-termination-ds3, 24, 1890000", // 21 × 900.00 (§2.7)
        "multiplexing-ds3, '', 0",
        "entrance-ds1, '', 0"
    })
    void aDs3PaysForTwelveMonths(String service, String term, long cents) {
        tariffs.table(
                "services.csv", SERVICES + "A,armstrong,%s,,1,%s,2026-01-01,2026-03-31\n".formatted(service, term));

        assertThat(centsOf(3)).isEqualTo(cents);
    }

    /** §12.4.2: 24 paths × 6.96. */
    @Test
    void billsTestsByThePath() {
        tariffs.table("services.csv", SERVICES + "A,armstrong,test-loss,,24,,2026-01-01,\n");

        assertThat(tariffs.bill("2026-11")).containsExactly("A monthly.service.test-loss 24 x 6.96 = 167.04");
    }

    /** §7.1.2 has a liability of its own, in place of the balance of §2.7. */
    @Test
    void specialConstructionOwesNoBalance() {
        tariffs.table("services.csv", """
                account,tariff,service,amount,term,start,end
                A,armstrong,special-construction,400.00,36,2026-01-01,2026-03-31
                """);

        assertThat(tariffs.bill("2026-03")).isEmpty();
    }
}
