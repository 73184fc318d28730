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
import tollbook.config.tariff.CodeClass;

/** One account's year under Hardy's tariff, and its other rules for service, with amounts worked from the filing. */
class HardyYearTest {
    private static final String LINES = "number,account,tariff,plan,features,term,start,end\n";
    private static final String SERVICES = "account,tariff,service,item,amount,term,start,end\n";

    private FiledTariffs tariffs;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        tariffs = new FiledTariffs(folder);
    }

    @Test
    void billsEveryMonthOfAYear() {
        orderTheYear();

        // 16 days: plan 16.00 × 16 / 30 = 8.53, line fee 2.67 and relay 0.03 (§6). Connection 24.00 (§7).
        // February in advance: 16.00 + 5.00 + 0.05, the BRI 100.00 and the listing 1.55 (§9) make 122.60.
        assertThat(centsOf(1)).isEqualTo(157_83);
        assertThat(centsOf(2)).isEqualTo(122_60);
        // Caller ID for 21 days is 4.50 × 21 / 30 = 3.15. April is 122.60 + 4.50.
        assertThat(centsOf(3)).isEqualTo(130_25);
        assertThat(centsOf(4)).isEqualTo(127_10);
        // 20 days of Basic, 10.67 - 16.00, and of Caller ID, 3.00 - 4.50. 11 days of Unlimited are 21.98.
        // June is 59.95 + 5.05 + 101.55 = 166.55, as Unlimited includes both features (§22 B).
        assertThat(centsOf(5)).isEqualTo(181_70);
        // July is 165.00. The printed listing owes July to February, 8 × 1.55 = 12.40 (§4 I.2).
        assertThat(centsOf(6)).isEqualTo(177_40);
        // 60 hours out earn 59.95 × 2.5 / 30 = 5.00 (§4 C.2). August is 65.00, and 90.00 for the renewed BRI.
        assertThat(centsOf(7)).isEqualTo(150_00);
        assertThat(centsOf(8)).isEqualTo(155_00);
        assertThat(centsOf(9)).isEqualTo(155_00);
        // 45.00 of the BRI comes back. It owes 9.5 months × 90.00 × 50% = 427.50 (§14 D.3.f). November is 65.00.
        assertThat(centsOf(10)).isEqualTo(447_50);
        // 10 days: 19.98 - 59.95, 1.67 - 5.00 and 0.02 - 0.05.
        assertThat(centsOf(11)).isEqualTo(-43_33);
        assertThat(tariffs.bill("2026-12")).isEmpty();
    }

    private void orderTheYear() {
        tariffs.version("hardy", "2026-01-01", "billing: {directories: {distributed: [2026-03-01, 2027-03-01]}}")
                .table("lines.csv", LINES + """
                3045380100,A,hardy,res-basic,,,2026-01-16,2026-03-10
                3045380100,A,hardy,res-basic,caller-id,,2026-03-11,2026-05-20
                3045380100,A,hardy,unlimited,caller-id voice-mail,,2026-05-21,2026-11-10
                """)
                .table("services.csv", SERVICES + """
                A,hardy,additional-listing,,,,2026-02-01,2026-06-30
                A,hardy,isdn-bri,BRI,100.00,6,2026-02-01,2026-07-31
                A,hardy,isdn-bri,BRI,90.00,12,2026-08-01,2026-10-15
                """)
                .table("charges.csv", "account,charge,date\nA,line-connection-res,2026-01-16\n")
                .table("outages.csv", "account,item,from,to\nA,3045380100,2026-07-06 08:00,2026-07-08 20:00\n");
    }

    private long centsOf(int month) {
        return tariffs.totals(new ChargesInMemory(YearMonth.of(2026, month), List.of()))
                .get("A");
    }

    /** §6 Packages, §6 FTTH and §22 B. Of the Choice packages, only the home's Ultimate lists voice mail. */
    @ParameterizedTest
    @CsvSource({
        "unlimited, false",
        "unlimited-plus, false",
        "home-ultimate, false",
        "home-ultimate-premium, false",
        "home-triple-nationwide-2, false",
        "home-tv-community-1, false",
        "business-internet-nationwide, false",
        "business-tv-community, false",
        "home-connected, true",
        "business-ultimate, true"
    })
    void chargesForVoiceMailOnlyWhereThePackageLacksIt(String plan, boolean charged) {
        tariffs.table("lines.csv", LINES + "3045380100,A,hardy," + plan + ",voice-mail,,2026-01-01,\n");

        assertThat(tariffs.bill("2026-11").contains("3045380100 monthly.feature.voice-mail 1 x 3.00 = 3.00"))
                .isEqualTo(charged);
    }

    @Test
    void aPackageHasBothPaksAndTheirFeatures() {
        tariffs.table("lines.csv", LINES + "3045380100,A,hardy,home-in-touch,power-pak three-way,,2026-01-01,\n");

        assertThat(tariffs.bill("2026-11", CodeClass.MONTHLY))
                .containsExactly("3045380100 monthly.plan 1 x 32.95 = 32.95");
    }

    /** §6 Line Fee: 22.00 + 7.00 + 0.05, though the account has one line. Hunting and restriction are free. */
    @Test
    void aSingleTrunkPaysTheTrunksLineFee() {
        tariffs.table(
                "lines.csv", LINES + "3045380100,A,hardy,bus-basic,pbx-trunk hunting call-restriction,,2026-01-01,\n");

        assertThat(centsOf(11)).isEqualTo(29_05);
    }

    /** §11 B and §4 I.2. Of 60 months, 49 are left: 49 × 28.00. */
    @Test
    void aLineExtensionContractOwesItsWholeBalance() {
        tariffs.table("services.csv", SERVICES + "A,hardy,construction,3045380100,28.00,60,2026-01-01,2026-11-30\n");

        assertThat(tariffs.bill("2026-11")).containsExactly("3045380100 charge.termination 49 x 28.00 = 1372.00");
    }

    @Test
    void refusesAContractOfOverFiveYears() {
        tariffs.table("services.csv", SERVICES + "A,hardy,construction,,28.00,61,2026-01-01,\n");

        assertThatThrownBy(tariffs::configuration)
                .isInstanceOf(UsageException.class)
                .hasMessageContainingAll("services.csv:2", "term of 61 months");
    }

    /** §15 G.5 takes back the discount, and not the balance: (450.00 - 400.00) × 11 months, given as the amount. */
    @Test
    void servicesWithTheirOwnTerminationRuleOweNoBalance() {
        tariffs.table("services.csv", SERVICES + """
                A,hardy,isdn-pri,PRI,400.00,36,2026-01-01,2026-11-30
                A,hardy,private-line,,80.00,84,2026-01-01,2026-11-30
                A,hardy,special-service,,60.00,24,2026-01-01,2026-11-30
                """)
                .table(
                        "charges.csv",
                        "account,tariff,charge,date,amount\nA,hardy,isdn-pri-termination,2026-11-30,550.00\n");

        assertThat(centsOf(11)).isEqualTo(550_00);
    }
}
