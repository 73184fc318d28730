package tollbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.testing.Site;

/** Starts, ends and routes that are entered after their months are closed. */
class LateServiceChangesIT {
    private static final String HEADER = "number,account,tariff,plan,term,start,end\n";
    private static final String PRI = "3042050100,A,fibernet,pri-voice,36,2026-01-01,";

    private Site site;

    @BeforeEach
    void prepare(@TempDir Path root) {
        site = new Site(root).lines("");
    }

    /** The term costs the same in all, whichever day it ends on. At first, 27 months at 625.00 were left. */
    @Test
    void anEndThatIsMovedOutOfAPurgedMonthIsChargedOnce() {
        site.configure("lines.csv", HEADER + PRI + "2026-09-30\n");
        close("2026-09", "2026-10");
        site.tollbook("purge", "--before", "2026-10").expect(0);
        site.configure("lines.csv", HEADER + PRI + "2026-10-05\n");

        assertThat(site.bill("2026-11").show("code", "for_period", "amount"))
                .containsExactlyInAnyOrder(
                        "adjustment.charge.termination 2026-09 -16875.00",
                        "adjustment.prorated.plan 2026-10 104.17",
                        "adjustment.charge.termination 2026-10 16770.83");
    }

    /** Ten more days cost 625.00 × 10 / 30, which the termination charge no longer has. */
    @Test
    void namesThePartMonthThatAPurgedMonthCannotBill() {
        site.configure("lines.csv", HEADER + PRI + "2026-09-15\n");
        close("2026-09");
        site.tollbook("purge", "--before", "2026-10").expect(0);
        site.configure("lines.csv", HEADER + PRI + "2026-09-25\n");

        assertThat(site.tollbook("bill", "--period", "2026-10").expect(0).err())
                .contains("2026-09 is purged", "A $208.33 more")
                .doesNotContain("any early end");
    }

    @Test
    void warnsOfAnEndBeforeTheFirstClosedMonth() {
        site.configure("lines.csv", HEADER + PRI + "\n");
        close("2026-10");
        site.configure("lines.csv", HEADER + PRI + "2026-09-20\n");

        assertThat(site.tollbook("bill", "--period", "2026-11").expect(0).err())
                .contains("ends on 2026-09-20", "any early end");
    }

    /** Citizens' 90 days have passed. The charge was 3,505.42, and no more than that is billed again for June. */
    @Test
    void aTerminationChargeMovesWithItsDatePastTheLimit() {
        site.configure(
                "services.csv",
                "account,tariff,service,term,start,end\nA,citizens,pri-two-way,36,2026-01-01,2026-07-05\n");
        close("2026-06", "2026-07", "2026-08", "2026-09", "2026-10", "2026-11");
        site.edit("services.csv", "07-05", "06-30");

        assertThat(site.bill("2026-12").where("code", ".*termination").show("for_period", "amount"))
                .containsExactly("2026-06 3505.42", "2026-06 0.00", "2026-07 -3505.42");
    }

    /** Half of November cost 1,500.00 for 100 miles, and costs 600.00 at 40%. */
    @Test
    void aNewBillingPercentCorrectsTheLastClosedMonthAsAWhole() {
        site.configure("trunks.csv", "trunk,route,miles,billing_percent\n2002,direct,100,\n")
                .configure(
                        "services.csv",
                        "account,tariff,service,item,quantity,start,end\nA,armstrong,transport-mile-ds1,2002,100,2026-01-01,2026-11-15\n");
        close("2026-10", "2026-11");
        site.edit("trunks.csv", "100,", "100,40");

        assertThat(site.bill("2026-12").show("for_period", "amount")).containsExactly("2026-11 -900.00");
    }

    private void close(String... periods) {
        Arrays.stream(periods)
                .forEach(period ->
                        site.tollbook("bill", "--period", period, "--close").expect(0));
    }
}
