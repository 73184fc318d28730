package tollbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tollbook.common.DurableFiles;
import tollbook.testing.Site;
import tollbook.testing.Table;

/** Invoice lines, with amounts worked by hand from the tariffs. */
class BillingIT {
    private Site site;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        site = new Site(folder);
    }

    /** Business Basic is $22.00 a month and Government $26.00, on a month of 30 days. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bus-basic  | 2020-03-01 |            | 2027-02 | monthly.plan 22.00
            bus-basic  | 2027-02-01 |            | 2027-01 | monthly.plan 22.00
            bus-basic  | 2027-02-01 |            | 2027-02 | monthly.plan 22.00
            bus-basic  | 2027-02-02 |            | 2027-02 | monthly.plan 22.00; prorated.plan 19.80
            bus-basic  | 2027-01-02 |            | 2027-01 | monthly.plan 22.00; prorated.plan 22.00
            bus-basic  | 2020-03-01 | 2027-02-28 | 2027-02 |
            bus-basic  | 2020-03-01 | 2027-02-14 | 2027-02 | prorated.plan -11.73
            bus-basic  | 2020-03-01 | 2027-02-14 | 2027-03 |
            bus-basic  | 2026-11-05 | 2026-11-09 | 2026-11 | prorated.plan 22.00
            bus-basic  | 2026-11-01 | 2026-11-09 | 2026-11 |
            bus-basic  | 2026-11-21 | 2026-12-05 | 2026-11 | monthly.plan 22.00; prorated.plan 7.33
            bus-basic  | 2026-11-21 | 2026-12-05 | 2026-12 | prorated.plan -7.33
            bus-basic  | 2026-11-21 | 2026-12-21 | 2026-12 | prorated.plan -6.60
            government | 2020-03-01 |            | 2027-02 | prorated.plan 26.00
            government | 2026-11-16 |            | 2026-11 | prorated.plan 13.00
            """)
    void billsAheadAndSettlesPartMonths(String plan, String start, String end, String period, String expected) {
        site.lines("3045380100,A,hardy," + plan + ",,,," + start + "," + Objects.toString(end, "") + "\n");

        assertThat(String.join("; ", site.bill(period).withoutFees().show("code", "amount")))
                .isEqualTo(Objects.toString(expected, ""));
    }

    @Test
    void aChangeOfPlanIsNotANewServiceWithAMinimumOfItsOwn() {
        site.lines("""
                3045380100,A,hardy,res-basic,,,,2020-03-01,2026-11-10
                3045380100,A,hardy,res-premium,,,,2026-11-11,2026-11-20
                """);

        // 10/30 of 16.00 less the 16.00 billed ahead; then 10/30 of 28.00.
        assertThat(site.bill("2026-11").withoutFees().show("code", "amount"))
                .containsExactly("prorated.plan -10.67", "prorated.plan 9.33");
    }

    @Test
    void twoAllowancesNeverGiveBackTheSameMoney() {
        site.lines("3045380100,A,hardy,tel-assistance,anytime-125,,,2020-03-01,\n")
                .rate("toll,2026-11-17T10:00:00-05:00,7800,3045380100,2125550100,,,,,,\n");

        // 130 minutes at 0.14; 125 of them are included, which leaves 0.70 for the $2.00 credit.
        assertThat(site.bill("2026-11").where("code", "toll|allowance.*").show("code", "amount"))
                .containsExactly("toll 18.20", "allowance.minutes -17.50", "allowance.usage -0.70");
    }

    @Test
    void aFeatureIsPaidByTheMonthOrByUseButNotBoth() {
        site.lines(
                        "3045380100,A,hardy,bus-premium,,three-way,,2020-03-01,\n3045380101,B,hardy,home-in-touch,,three-way,,2020-03-01,\n")
                .rate(
                        "a,2026-11-17T10:00:00Z,0,3045380100,,three-way,,,,,\nb,2026-11-17T10:00:00Z,0,3045380100,,call-return,,,,,\n");

        assertThat(site.bill("2026-11").withoutFees().show("account", "code", "amount"))
                .containsExactly(
                        "A monthly.plan 49.00",
                        "A monthly.feature.three-way 2.50",
                        "A feature.call-return 0.50",
                        "B monthly.plan 32.95");
    }

    @Test
    void usageFollowsItsLineWhenTheTableChangesBetweenNights() {
        String call = ",2026-11-17T10:00:00-05:00,3600,3045380100,3045380199,,,,,,\n";
        site.lines("3045380100,A,hardy,res-basic,,,,2020-03-01,\n3045380300,GONE,hardy,bus-basic,,,,2020-03-01,\n")
                .rate("first" + call + "removed" + call.replace("3045380100", "3045380300"));
        site.lines(
                        "3045380050,NEW,hardy,res-premium,,,,2020-03-01,\n3045380100,A,hardy,res-basic,,,,2020-02-01,2026-11-30\n")
                .rate("second" + call);

        Site.Result result = site.tollbook("bill", "--period", "2026-11").expect(0);

        // Each call is 0.043 + 59 × 0.028 = 1.695. The two of A share one line and one allowance.
        assertThat(Table.of(site.exportLines("2026-11")).withoutFees().show("account", "code", "amount"))
                .containsExactly("A local.band1.peak 3.39", "A allowance.local -3.00", "NEW monthly.plan 28.00");

        // As in one clean run, a call with no line waits in suspense, and is billed when its row comes back.
        assertThat(result.err()).contains("1 rated call can no longer be billed");
        assertThat(site.exportCalls().where("call_id", "removed").show("reason"))
                .containsExactly("unknown-line");
        site.append("lines.csv", "3045380300,GONE,hardy,bus-basic,,,,2020-03-01,2026-11-30\n");
        assertThat(site.bill("2026-11").withoutFees().show("account", "code", "amount"))
                .contains("GONE local.band1.peak 1.70");
    }

    @Test
    void splitsAccessByPiuAndThenPvuAndListsMinutesThatCostNothing() {
        site.withTablesOf("worked")
                .rate(IntStream.range(10, 20)
                        .mapToObj(day -> "t,2026-11-" + day
                                + "T06:00:00Z,60000,3042120150,3046430150,,,,terminating,0288,2001\n")
                        .collect(Collectors.joining()));

        Table lines = site.bill("2026-11");

        assertThat(lines.where("code", ".*local-switching").show("jurisdiction", "quantity", "amount", "tariff_ref"))
                .containsExactly(
                        "intrastate 3000 0.00 §12.1.2",
                        "interstate 6000 0.00 §2.3.4 (F)",
                        "intrastate-voip 1000 0.00 §2.3.4 (F)");
        assertThat(lines.where("code", ".*tandem-switching").show("quantity", "unit", "rate", "amount"))
                .containsExactly("3000 minute 0.0007 2.10");
    }

    @Test
    void warnsOfAMissingBenchmarkAndOfMinutesWithNoFiledRate() {
        site.configure("carriers.csv", "cic,account,tariff\n0288,X,armstrong\n0333,Y,fibernet\n")
                .configure("trunks.csv", "trunk,route,miles\n1,direct,\n")
                .rate(
                        "a,2026-11-17T10:00:00Z,600,2125550100,3046430150,,,,terminating,288,1\nb,2026-11-17T10:00:00Z,600,2125550100,3046430150,,,,terminating,333,1\n");

        String warnings = site.tollbook("bill", "--period", "2026-11").expect(0).err();

        assertThat(warnings)
                .contains("Carrier 0288 has no pvu-terminating", "fibernet files no interstate rate")
                .hasLineCount(2);
        assertThat(Table.of(site.exportLines("2026-11"))
                        .where("account", "Y")
                        .show("jurisdiction", "quantity", "rate", "amount"))
                .containsExactly("intrastate 5 0.03 0.15", "interstate 5");
    }

    @Test
    void runBillsEachPeriodWithUsageAndADraftReplacesTheLast() {
        String call = "T10:00:00-05:00,60,3045380100,2125550100,,,,,,\n";
        site.lines("3045380100,A,hardy,bus-basic,anytime,,,2020-03-01,\n");
        site.tollbook("run", site.calls("a.csv", "a,2026-11-17" + call + "b,2027-01-05" + call))
                .expect(0);
        assertThat(DurableFiles.list(site.data.resolve("invoices")))
                .extracting(file -> file.getFileName().toString())
                .containsExactly("2026-11.csv", "2027-01.csv");

        site.rate("late,2026-11-18" + call);
        assertThat(site.tollbook("export", "lines", "--period", "2026-11").err())
                .contains("rated after these lines were drafted");

        assertThat(site.bill("2026-11").where("code", "toll").show("amount")).containsExactly("0.28");
        assertThat(site.data.resolve("invoices/2026-11.csv")).hasContent(site.exportLines("2026-11"));
        assertThat(DurableFiles.list(site.data.resolve("drafts"))).hasSize(2);
    }
}
