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
import tollbook.config.tariff.CodeClass;

/** An account's year under the Citizens tariff, worked from the filing. Each bill has the next month in advance. */
class CitizensYearTest {
    private static final String LINES = "number,account,tariff,plan,features,term,start,end\n";
    private static final String SERVICES = "account,tariff,service,item,quantity,term,start,end\n";

    private FiledTariffs tariffs;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        tariffs = new FiledTariffs(folder);
    }

    @Test
    void aHouseholdAddsFeaturesTakesABundleAndLeavesItEarly() {
        tariffs.table("lines.csv", LINES + """
                2762220100,A,citizens,res-flat,,,2026-01-16,2026-03-10
                2762220100,A,citizens,res-flat,call-waiting caller-id,,2026-03-11,2026-04-30
                2762220100,A,citizens,res-flat,ultimate-package call-waiting caller-id,,2026-05-01,2026-06-15
                2762220100,A,citizens,megapak,ultimate-package automatic-payment,,2026-06-16,2026-11-15
                """);
        tariffs.table("outages.csv", "account,item,from,to\nA,2762220100,2026-08-10 08:00,2026-08-10 17:00\n");

        // §3.6.2 A, §4.1.4 B: 9.77 × 16 / 30 = 5.21, and 9.77.
        assertTotal(14_98, "2026-01");
        assertTotal(9_77, "2026-02");
        // §4.9.3 A: 21 days of 1.75 and of 6.00 are 1.23 and 4.20. April is 9.77 + 1.75 + 6.00.
        assertTotal(22_95, "2026-03");
        // §4.9.3 B: 9.77 + 12.95, which includes both features.
        assertTotal(22_72, "2026-04", "2026-05");
        // §8.2.2: half a month each: 4.89 - 9.77, 68.95 and -0.75. July is 137.90 + 12.95 - 1.50 = 149.35.
        assertTotal(212_67, "2026-06");
        assertTotal(149_35, "2026-07", "2026-09", "2026-10");
        // §3.7 B: nine hours earn half a day: (137.90 + 12.95) × 0.5 / 30 = 2.51.
        assertTotal(146_84, "2026-08");
        // Half comes back: -68.95, 6.48 - 12.95 and 0.75. §8.2.2: 7 months are left, so 99.95 × 7 / 12 = 58.30.
        assertTotal(-16_37, "2026-11");
        assertTotal(0, "2026-12");
    }

    @Test
    void aPriGrowsShrinksAndOutlivesItsTerm() {
        tariffs.table("services.csv", SERVICES + """
                A,citizens,pri-two-way,P,1,12,2026-01-16,2027-02-28
                A,citizens,pri-b-channel,P,23,12,2026-01-16,2026-04-15
                A,citizens,pri-b-channel,P,35,12,2026-04-16,2026-09-30
                A,citizens,pri-b-channel,P,23,12,2026-10-01,2027-02-28
                """);
        tariffs.table("charges.csv", """
                account,tariff,charge,date,quantity,term
                A,citizens,install.pri-two-way,2026-01-16,1,12
                A,citizens,install.pri-b-channel,2026-01-16,23,12
                """);
        tariffs.table("outages.csv", "account,service,from,to\nA,pri-two-way,2026-06-08 08:00,2026-06-09 10:00\n");

        // §7.7 B and C: a month is 275.00 + 23 × 17.00 = 666.00. 16 days are 146.67 + 208.53. Installing is 130 + 115.
        assertTotal(1266_20, "2026-01");
        assertTotal(666_00, "2026-02", "2026-03");
        // 12 more channels are 204.00 a month, and 102.00 for 15 days.
        assertTotal(972_00, "2026-04");
        assertTotal(870_00, "2026-05", "2026-07", "2026-08");
        // §3.7 C: 26 hours earn 28: 275.00 × 28 / 720 = 10.69.
        assertTotal(859_31, "2026-06");
        // §7.7 G.1: the 12 that are cut had 3.5 months left: 204.00 × 3.5 × 50% = 357.00.
        assertTotal(1023_00, "2026-09");
        assertTotal(666_00, "2026-10", "2026-11", "2026-12");
        // §7.7 G.4: 16 days of the rises of 20.00 and 23 × 0.25 are 10.67 and 3.07. February is 295.00 + 396.75.
        assertTotal(705_49, "2027-01");
        assertTotal(0, "2027-02");
    }

    /** §4.9. Each total has the line's 9.77. */
    @ParameterizedTest
    @CsvSource({
        "ultimate-package caller-id call-waiting-id teen-line cancel-call-waiting, 2272", // 12.95
        "ultimate-package find-me, 2622", // 12.95 + 3.50
        "advantage-package caller-id three-way, 1872", // 8.95
        "advantage-package call-waiting-id teen-line, 2822", // 8.95 + 6.00 + 3.50
        "advantage-package-voice-mail caller-id three-way, 2472", // 8.95 + 6.00
        "caller-id anonymous-call-rejection, 1577", // 6.00
        "call-waiting cancel-call-waiting voice-data-protection, 1152", // 1.75
        "do-not-disturb do-not-disturb-pin, 1177" // 2.00
    })
    void whatIsIncludedIsNotChargedAgain(String features, long cents) {
        tariffs.table("lines.csv", LINES + "2762220100,A,citizens,res-flat," + features + ",,2026-01-01,\n");

        assertTotal(cents, "2026-11");
    }

    /** §8.2.2 names no calling feature: 137.90 + 1.75. */
    @Test
    void aBundleIncludesNoFeature() {
        tariffs.table("lines.csv", LINES + "2762220100,A,citizens,megapak,call-waiting,,2026-01-01,\n");

        assertTotal(139_65, "2026-11");
    }

    /** §7.7 G.1: half of 6 × 100.00. The option with no term owes nothing. */
    @Test
    void aPriOptionOnATermOwesHalfItsBalance() {
        tariffs.table("services.csv", SERVICES + """
                A,citizens,pri-caller-id,P,1,12,2026-01-01,2026-06-30
                A,citizens,pri-circular-hunt,P,1,,2026-04-01,2026-06-30
                """);

        assertThat(tariffs.bill("2026-06", CodeClass.CHARGE))
                .containsExactly("P charge.termination 6 x 50.00 = 300.00");
    }

    /** §7.7 E and F.3: installations of 200.00 and 110.00, two changes at 165.00, and one visit at 125.00. */
    @Test
    void twoPriLinesMoveOnOneVisit() {
        tariffs.table("charges.csv", "account,tariff,charge,date,quantity,term\nA,citizens,pri-move,2026-11-09,2,12\n");

        assertTotal(765_00, "2026-11");
    }

    private void assertTotal(long cents, String... periods) {
        for (String period : periods) {
            ChargesInMemory noCalls = new ChargesInMemory(YearMonth.parse(period), List.of());
            assertThat(tariffs.totals(noCalls).getOrDefault("A", 0L)).as(period).isEqualTo(cents);
        }
    }
}
