package tollbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.testing.Site;

/** {@code explain} for invoice lines. A-1 has 125 toll minutes included at 0.14, and called for 130 in November. */
class ExplainLinesIT {
    private Site site;

    @BeforeEach
    void closeNovember(@TempDir Path root) {
        site = new Site(root)
                .configure("lines.csv", """
                number,account,tariff,plan,toll_plan,term,start,end
                3045380100,A-1,hardy,res-premium,anytime-125,,2026-11-16,
                3042050100,F-1,fibernet,pri-voice,,36,2025-01-01,2026-11-15
                """)
                .configure("taxes.csv", "tax,name,percent,codes\nstate,State tax,10,toll allowance.*\n")
                .configure("carriers.csv", "cic,account,tariff\n0901,X-1,armstrong\n")
                .configure("trunks.csv", "trunk,route,miles\n1001,own-tandem,12\n")
                .configure(
                        "factors.csv",
                        "cic,factor,percent,received\n0901,piu-terminating,60,2026-01-01\n0901,pvu-terminating,25,2026-01-01\n");
        site.rate("""
                toll,2026-11-20T15:00:00Z,7800,3045380100,2125550100,,,,,,
                access,2026-11-05T15:00:00Z,6000,3042050199,3045380100,,,,terminating,0901,1001
                """);
        site.tollbook("bill", "--period", "2026-11", "--close").expect(0);
    }

    @Test
    void showsDaysPriceTermAllowanceAndTaxBase() {
        assertThat(explain("2026-11", "A-1", "prorated.plan"))
                .contains("$28.00 a month", "2026-11-16 to 2026-11-30: 15 days of 30 costs $14.00", "§6 Call Plans");
        assertThat(explain("2026-11", "F-1", "charge.*"))
                .contains("2025-01-01 to 2027-12-31", "13.5 months", "$8,437.50", "§2.12.2");
        assertThat(explain("2026-11", "A-1", "allowance.minutes"))
                .contains("125 minutes used of 125 minutes", "$18.20");
        assertThat(explain("2026-11", "A-1", "tax.state"))
                .contains("allowance.minutes on toll interstate: -$17.50", "$0.70, at 10%");
        assertThat(explain("2026-11", "X-1", "access.terminating.tandem-switching"))
                .contains("100 minutes, at PIU 60%", "30 intrastate");
    }

    @Test
    void showsWhatACorrectionMakesUpAndWhenALineIsOutOfDate() {
        site.rate("late,2026-11-21T15:00:00Z,600,3045380100,2125550100,,,,,,\n");
        site.bill("2026-12");

        assertThat(explain("2026-12", "A-1", "adjustment.toll"))
                .contains("$18.20 as toll on the bill for 2026-11", "$19.60 with it", "140 minutes");
        assertThat(explain("2026-11", "A-1", "toll")).contains("have changed since", "= $19.60", "= $18.20");
    }

    @Test
    void saysWhatThereIsWhenNothingFits() {
        assertThat(site.tollbook(
                                "explain",
                                "--period",
                                "2026-11",
                                "--account",
                                "A-1",
                                "--item",
                                "(304) 538-0100",
                                "--code",
                                "tol")
                        .expect(2)
                        .err())
                .contains("3045380100 toll");
        assertThat(site.tollbook("explain", "--period", "2026-11", "--account", "A-9")
                        .expect(2)
                        .err())
                .contains("A-9");
        assertThat(site.tollbook("explain", "--account", "A-1").expect(2).err()).contains("--period");
    }

    @Test
    void aFirstMonthIsBilledOnceOrWarnedOf() {
        site.append(
                "lines.csv",
                "3045380101,B-1,hardy,res-premium,,,2026-11-01,\n3045380102,B-2,hardy,res-premium,,,2026-12-01,\n");

        assertThat(site.tollbook("bill", "--period", "2026-12").expect(0).err()).doesNotContain("B-2");
        assertThat(site.bill("2026-12")
                        .where("account", "B-2")
                        .where("code", ".*plan")
                        .show("code", "amount"))
                .containsExactly("monthly.plan 28.00", "prorated.plan 28.00");
        assertThat(site.tollbook("bill", "--period", "2026-12").expect(0).err())
                .contains("3045380101 of account B-1", "taken as paid");
    }

    private String explain(String period, String account, String code) {
        return site.tollbook("explain", "--period", period, "--account", account, "--code", code)
                .expect(0)
                .out();
    }
}
