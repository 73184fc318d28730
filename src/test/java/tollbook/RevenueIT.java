package tollbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.testing.Site;
import tollbook.testing.Table;

/**
 * Taxes and revenue on Summit. S-1 has 600 interstate minutes at 0.03, of which 500 are included, and both lines have a plan
 * of 20.00, of which 12.98 is interstate.
 */
class RevenueIT {
    /** 100 minutes within the state, which come first and so take 3.00 of the allowance from the interstate call. */
    private static final String LATE_CALL = "b,2026-11-01 08:00:00,6000,3045380100,3049980100,,,,,,\n";

    private Site site;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        site = new Site(folder).configure("lines.csv", """
                number,account,tariff,plan,start,city
                3045380100,S-1,summit,home-500,2026-01-01,Moorefield
                3045380101,S-2,summit,home-500,2026-01-01,
                """).configure("taxes.csv", """
                tax,name,percent,area,jurisdictions,on_taxes
                city,City utility tax,2,Moorefield,,usf
                usf,Universal service surcharge,30,,interstate international,
                """);
        site.rate("a,2026-11-02 08:00:00,36000,3045380100,2125550100,,,,,,\n");
    }

    @Test
    void followsALateCallThatMovesAnAllowance() {
        // 30% of 15.98, 2% of 23.00 + 4.79, and 30% of 12.98.
        assertThat(close("2026-11").where("code", "tax.*").show("account", "code", "amount"))
                .containsExactly("S-1 tax.city 0.56", "S-1 tax.usf 4.79", "S-2 tax.usf 3.89");
        site.rate(LATE_CALL);

        // 30% of 18.98 is 5.69, and 2% of 26.00 + 5.69 is 0.63.
        assertThat(adjustments(close("2026-12")))
                .containsExactly("adjustment.toll 3.00", "adjustment.tax.city 0.07", "adjustment.tax.usf 0.90");
        assertThat(adjustments(site.bill("2027-01"))).isEmpty();

        site.configure("gl-accounts.csv", """
                        code,gl_account,jurisdiction
                        toll allowance.*,5100,
                        toll allowance.*,5110,interstate
                        tax.*,4080,
                        """)
                .configure("accounts.csv", "account,name,for_resale\nS-1,One,\nS-2,Two,yes\n");
        Site.Result report = site.tollbook("revenue", "--period", "2026-11", "--to", "2027-02", "--csv");
        Table endUsers = report.table().where("category", "end-user").where("state", "WV");
        // Three plans, and the 200 interstate minutes that are no longer included.
        assertThat(endUsers.where("reach", "interstate").sum("amount")).isEqualByComparingTo("44.94");
        assertThat(endUsers.where("reach", "intrastate").sum("amount")).isEqualByComparingTo("21.06");
        assertThat(report.table().where("category", "carrier").sum("amount")).isEqualByComparingTo("60.00");
        assertThat(report.table().where("gl_account", "5110").sum("amount")).isEqualByComparingTo("6.00");
        assertThat(report.table().where("period", "2026-12").sum("amount"))
                .isEqualByComparingTo(Table.of(site.exportLines("2026-12")).sum("amount"));
        assertThat(report.err())
                .contains("may change: 2027-01.", "left out: 2027-02.", "gl-accounts.csv: monthly.plan.");

        Path backup = site.root.resolve("backup.zip");
        site.tollbook("backup", backup).expect(0);
        Site restored = new Site(site.root.resolve("restored"));
        restored.tollbook("restore", backup, "--config", restored.root.resolve("empty"))
                .expect(0);
        assertThat(restored.tollbook(
                                "revenue", "--period", "2026-11", "--to", "2027-02", "--csv", "--config", site.config)
                        .out())
                .isEqualTo(report.out());
    }

    @Test
    void movesNoTaxForACallThatIsTooOldToBill() {
        site.edit("tariffs/summit.yml", "interstate_percent:", "back_billing_days: 5, interstate_percent:");
        close("2026-11");
        site.rate(LATE_CALL);

        assertThat(adjustments(close("2026-12"))).containsExactly("adjustment.toll 0.00");

        // A higher share is a new rate, which a month that is too old does not pay.
        site.edit("tariffs/summit.yml", "interstate_percent: 64.9", "interstate_percent: 70");
        assertThat(adjustments(site.bill("2027-01").where("for_period", "2026-11")))
                .isEmpty();
    }

    private Table close(String period) {
        site.tollbook("bill", "--period", period, "--close").expect(0);
        return Table.of(site.exportLines(period));
    }

    private static List<String> adjustments(Table lines) {
        return lines.where("code", "adjustment.*").show("code", "amount");
    }
}
