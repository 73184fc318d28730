package tollbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.testing.Site;
import tollbook.testing.Table;

/**
 * The law of the books, through whole commands. A-1 is on Hardy's Premium plan at 28.00, with toll at 0.14 a minute, and
 * made a call of ten minutes in each of September and October. Both months are closed.
 */
class BooksIT {
    private static final String UNDATED = "3045380100,A-1,hardy,res-premium,anytime,,,,\n";

    private Site site;

    @BeforeEach
    void closeTwoMonths(@TempDir Path root) {
        site = new Site(root).lines(UNDATED);
        site.tollbook(
                        "rate",
                        site.calls(
                                "first.csv",
                                call("september", "09-15") + call("october", "10-15")
                                        + "to-us,2026-09-16T10:00:00-04:00,600,3045380177,3045380100,,,,,,\n"))
                .expect(0);
        close("2026-09");
        close("2026-10");
    }

    /** October's bill came to 28.00 + 1.40 without fees, and so did September's. */
    @Test
    void anUndatedTaxReachesTheLastClosedMonthUntilARerateTakesItFurther() {
        site.configure("taxes.csv", "tax,name,percent,codes\nstate,State tax,10,toll monthly.*\n");
        assertThat(close("2026-11").err())
                .contains("2026-10 is corrected on the bill for 2026-11, as taxes.csv has changed");
        assertThat(corrections("2026-11")).containsExactly("adjustment.tax.state 2026-10 2.94");

        site.rate(call("late", "09-20"));
        assertThat(billCorrections("2026-12")).containsExactly("adjustment.toll 2026-09 1.40");
        site.tollbook("reconcile", "--deep").expect(0);

        site.tollbook("rerate", "--period", "2026-09").expect(0);
        assertThat(billCorrections("2026-12"))
                .containsExactly("adjustment.toll 2026-09 1.40", "adjustment.tax.state 2026-09 3.08");
    }

    @Test
    void aDatedTaxReachesItsDateWithNoRerate() {
        site.configure("taxes.csv", "tax,name,percent,codes,start\nstate,State tax,10,toll,2026-09-01\n");

        assertThat(billCorrections("2026-11"))
                .containsExactly("adjustment.tax.state 2026-09 0.14", "adjustment.tax.state 2026-10 0.14");
    }

    @Test
    void anUndatedRowThatIsChangedInPlaceLeavesOlderCallsAlone() {
        site.lines(UNDATED.replace("A-1", "A-2"));

        assertThat(site.tollbook("bill", "--period", "2026-11").expect(0).err())
                .contains("tollbook rerate --period 2026-09");

        assertThat(site.exportCalls().where("status", "rated").show("call_id", "account"))
                .containsExactlyInAnyOrder("september A-1", "october A-2");
        assertThat(corrections("2026-11"))
                .containsExactly(
                        "adjustment.toll 2026-10 -1.40",
                        "prorated.plan -28.00",
                        "adjustment.toll 2026-10 1.40",
                        "prorated.plan 28.00");
    }

    /** September's bill had 28.00 for October, and October's had it for November. Basic costs 16.00. */
    @Test
    void anUndatedChangeOfPlanMovesAMonthsPriceWithItsCalls() {
        site.lines(UNDATED.replace("res-premium", "res-basic"));

        close("2026-11");

        assertThat(corrections("2026-11"))
                .containsExactly("adjustment.prorated.plan 2026-10 -12.00", "prorated.plan -12.00");
        assertThat(billCorrections("2026-12")).isEmpty();
        site.tollbook("reconcile", "--deep").expect(0);
    }

    @Test
    void anUndatedRateCenterLeavesOlderCallsAlone() {
        site.lines("3045380100,A-1,hardy,res-premium,anytime,,MD/Cumberland,,\n");

        assertThat(site.tollbook("bill", "--period", "2026-11").expect(0).err())
                .contains("tollbook rerate --period 2026-09");
    }

    /** The line ended on 10 September, so its two later calls of 1.40 were not its own. */
    @Test
    void anUnrelatedUndatedEditDoesNotHoldBackADatedOne() {
        site.rate(call("second", "09-02"));
        close("2026-11");
        site.append("numbering.csv", "999555,,NY,US\n");
        site.lines(UNDATED.replace(",\n", ",2026-09-10\n"));

        assertThat(site.tollbook("bill", "--period", "2026-12").expect(0).err()).doesNotContain("rerate");
        assertThat(corrections("2026-12")).contains("adjustment.toll 2026-09 -1.40", "adjustment.toll 2026-10 -1.40");
    }

    @Test
    void renamingACountyRefundsNoFee() {
        String lines = "number,account,tariff,plan,toll_plan,county\n3045380100,A-1,hardy,res-premium,anytime,Hardy\n";
        site.configure("lines.csv", lines).configure("counties.csv", "county,fee_911,start\nHardy,3.00,2026-01-01\n");
        close("2026-11");
        site.edit("lines.csv", ",Hardy", ",Hardy County").edit("counties.csv", "Hardy", "Hardy County");

        assertThat(site.bill("2026-12").where("code", ".*fee.911").show("code", "amount"))
                .containsExactly("fee.911 3.00");
    }

    @Test
    void aBillThatAdjustsAPurgedMonthCannotBeReopened() {
        site.rate(call("late", "10-20"));
        close("2026-11");
        site.tollbook("purge", "--before", "2026-11").expect(0);

        assertThat(site.tollbook("reopen", "--period", "2026-11").expect(2).err())
                .contains("adjustments to 2026-10");
        site.tollbook("purge", "--before", "2026-10").expect(0);
        assertThat(site.tollbook("rerate", "--period", "2026-10").expect(2).err())
                .contains("purged");
    }

    @Test
    void aPurgeWaitsForSuspendedCallsThatCanNowBeBilled() {
        site.rate(call("stranger", "09-20").replace("3045380100", "3045380155"));
        site.append("lines.csv", "3045380155,A-2,hardy,res-premium,anytime,,,,\n");

        assertThat(site.tollbook("purge", "--before", "2026-10").expect(2).err())
                .contains("suspense recycle");
    }

    @Test
    void warnsOfLateCallsThatWaitOnADiscardedMonth() {
        site.tollbook("bill", "--period", "2026-11", "--discard").expect(0);
        assertThat(close("2026-12").err()).doesNotContain("skipped");
        site.rate(call("late", "10-20"));

        assertThat(close("2027-01").err()).contains("2026-11 was skipped");
    }

    @Test
    void warnsOfAFileThatWasCorrectedInPlace() {
        String rows = call("one", "11-02") + call("two", "11-03");
        Path file = site.calls("day.csv", rows);
        site.tollbook("rate", file).expect(0);
        site.calls("day.csv", call("one", "11-02") + call("two", "11-03").replace(",600,", ",60,"));

        assertThat(site.tollbook("rate", file).expect(0).err()).contains("both versions count");
        assertThat(site.tollbook("reconcile", "--deep").expect(0).out()).contains("(two) differ only in length");
        assertThat(site.tollbook("withdraw", file).expect(0).err()).contains("2 different files");
        site.tollbook("rate", file).expect(0);
        assertThat(site.bill("2026-11").where("code", "toll").show("amount")).containsExactly("1.54");
    }

    /** 02:00 UTC on 1 December is the evening of 30 November. */
    @Test
    void aCopyUnderASourceWithAnotherZoneDoesNotInheritTheOldReading() {
        Path wrong = site.calls("wrong.csv", "edge,2026-12-01 02:00:00,600,3045380100,2125550100,,,,,,\n");
        site.tollbook("rate", wrong).expect(0);
        site.configure("tollbook.yml", "sources: [{files: 'utc/*.csv', zone: UTC}]\n");
        Path copy = Site.write(site.root.resolve("utc/a.csv"), Site.read(wrong));

        assertThat(site.tollbook("rate", copy).expect(0).err()).contains("tollbook withdraw");
        site.tollbook("withdraw", wrong).expect(0);
        site.tollbook("rate", copy).expect(0);
        assertThat(site.bill("2026-11").where("code", "toll").show("amount")).containsExactly("1.40");
    }

    @Test
    void refusesAFileThatContinuesACopyReadInAnotherZone() {
        String rows = IntStream.range(0, 100)
                .mapToObj(i -> "c" + i + ",2026-11-05 10:00:00,60,3045380100,2125550100,,,,,,\n")
                .collect(Collectors.joining());
        site.tollbook("rate", site.calls("early.csv", rows + "last,2026-11")).expect(0);

        Site.Result result =
                site.tollbook("rate", site.calls("whole.csv", rows + call("last", "11-06")), "--zone", "UTC");

        assertThat(result.expect(3).err()).contains("whole.csv", "tollbook withdraw");
    }

    /** Basic, at 16.00, was first entered from 1 October. It began on 1 November, so October owes Premium's 28.00. */
    @Test
    void aDatedRowThatIsMovedGivesItsDaysBackToTheUndatedOne() {
        String basic = "3045380100,A-1,hardy,res-basic,anytime,,,2026-10-01,\n";
        site.lines(UNDATED.replace(",\n", ",2026-09-30\n") + basic);
        close("2026-11");
        site.lines(UNDATED.replace(",\n", ",2026-10-31\n") + basic.replace("10-01", "11-01"));

        assertThat(billCorrections("2026-12")).containsExactly("adjustment.prorated.plan 2026-10 12.00");
    }

    @Test
    void anUndatedChangeOfPlanReachesALineThatEndsWithTheLastClosedMonth() {
        site.lines(UNDATED.replace("res-premium", "res-basic").replace(",\n", ",2026-10-31\n"));

        assertThat(billCorrections("2026-11"))
                .containsExactly("adjustment.prorated.plan 2026-10 -12.00", "prorated.plan -28.00");
    }

    /** Each month's ten minutes cost 1.00 for 1.40. */
    @Test
    void anUndatedFeatureDoesNotHoldBackADatedPrice() {
        site.lines(UNDATED.replace("anytime,", "anytime,hunting"));
        site.append(
                "tariffs/hardy.yml",
                "  - effective: 2026-09-01\n    toll_plans: {anytime: {rates: [{to: domestic, per_minute: 0.10}]}}\n");

        assertThat(billCorrections("2026-11"))
                .containsExactly("adjustment.toll 2026-09 -0.40", "adjustment.toll 2026-10 -0.40");
    }

    @Test
    void warnsOfAChargeThatIsMovedOutOfAPurgedMonth() {
        site.configure("charges.csv", "account,charge,date\nA-1,line-connection-res,2026-09-30\n");
        close("2026-11");
        site.tollbook("rerate", "--period", "2026-09").expect(0);
        site.tollbook("purge", "--before", "2026-10").expect(0);
        site.edit("charges.csv", "09-30", "10-01");

        assertThat(site.tollbook("bill", "--period", "2026-12").expect(0).err()).contains("put its date back");
    }

    @Test
    void aLateCallHoldsBackAPurgeUntilItIsBilled() {
        site.rate(call("late", "09-20"));

        assertThat(site.tollbook("purge", "--before", "2026-10").expect(2).err())
                .contains("2026-09 has corrections");
    }

    @Test
    void deletingATrunkLeavesOlderAccessAlone() {
        site.configure("carriers.csv", "cic,account,tariff\n0901,X-1,armstrong\n")
                .configure("trunks.csv", "trunk,route,miles\n1001,direct,0\n");
        site.rate("access,2026-10-05T15:00:00Z,6000,3045380100,3042050199,,,,originating,0901,1001\n");
        close("2026-11");
        site.configure("trunks.csv", "trunk,route,miles\n");

        assertThat(billCorrections("2026-12")).isEmpty();
        assertThat(site.exportCalls().where("call_id", "access").show("status")).containsExactly("rated");
    }

    @Test
    void warnsOfAMonthThatAClosePassesOver() {
        assertThat(close("2026-12").err()).contains("2026-11 was skipped");
    }

    @Test
    void aNumberThatBecomesOursWithNoDateIsNotBilledForOldCallsToUs() {
        site.append("lines.csv", "3045380177,A-3,hardy,res-premium,anytime,,,,\n");

        site.tollbook("suspense", "recycle").expect(0);
        site.bill("2026-11");

        assertThat(site.exportCalls().where("call_id", "to-us").show("status")).containsExactly("skipped");
    }

    /** September's bill never charged this line for October, so its end in October gives nothing back. */
    @Test
    void anUndatedLineThatHasAlreadyEndedGetsNoRefund() {
        site.append("lines.csv", "3045380177,A-3,hardy,res-premium,anytime,,,,2026-10-15\n");

        assertThat(site.bill("2026-11").where("account", "A-3").show("code")).isEmpty();
    }

    @Test
    void deepReconcileNamesWhatTheBillsLackUntilADraftHasIt() {
        site.tollbook("reconcile", "--deep").expect(0);
        site.configure("charges.csv", "account,charge,date\nA-1,line-connection-res,2026-09-20\n");

        site.tollbook("reconcile").expect(0);
        assertThat(site.tollbook("reconcile", "--deep").expect(1).err())
                .contains("2026-09, account A-1, charge.line-connection-res: the bills have $24.00 less");
        site.tollbook("reconcile", "--deep", "--period", "2026-10").expect(0);
        assertThat(site.tollbook("purge", "--before", "2026-10").expect(2).err())
                .contains("2026-09 has corrections");

        site.bill("2026-11");
        site.tollbook("reconcile", "--deep").expect(0);
        site.tollbook("purge", "--before", "2026-10").expect(2);
        close("2026-11");
        site.tollbook("purge", "--before", "2026-10").expect(0);
        site.tollbook("reconcile", "--deep").expect(0);
    }

    @Test
    void reopeningVoidsTheNumbersAndBillsItsCorrectionsAndCreditsOnce() {
        site.rate(call("late", "09-20") + call("november", "11-20"));
        site.configure("credits.csv", "account,date,amount,reason\nA-1,2026-09-01,5.00,Goodwill\n");
        assertThat(close("2026-11").out()).contains("invoice 3");
        site.tollbook("invoice", "--period", "2026-11").expect(0);
        site.bill("2026-12");
        site.tollbook("reopen", "--period", "2026-10").expect(2);

        site.tollbook("reopen", "--period", "2026-11").expect(0);

        assertThat(site.data.resolve("invoices/2026-11")).doesNotExist();
        site.tollbook("export", "lines", "--period", "2026-12").expect(2);
        assertThat(close("2026-11").out()).contains("invoice 4");
        assertThat(corrections("2026-11")).containsExactly("credit.other -5.00", "adjustment.toll 2026-09 1.40");
        assertThat(billCorrections("2026-12")).isEmpty();
        assertThat(site.tollbook("reconcile", "--deep").expect(0).out()).contains("invoice 3 void");

        site.configure("credits.csv", "account,date,amount,reason\n");
        assertThat(billCorrections("2026-12")).containsExactly("adjustment.credit.other 2026-11 5.00");
    }

    /** The line ended on 31 October, so November's 28.00 goes back, with the 2.80 of tax that October's bill had on it. */
    @Test
    void refundsWhatAPurgedMonthBilledInAdvanceOnce() {
        site.configure("taxes.csv", "tax,name,percent,codes\nstate,State tax,10,monthly.*\n");
        site.tollbook("reopen", "--period", "2026-10").expect(0);
        close("2026-10");
        site.tollbook("purge", "--before", "2026-11").expect(0);
        site.lines(UNDATED.replace(",\n", ",2026-10-31\n"));

        close("2026-11");

        assertThat(corrections("2026-11"))
                .containsExactly("adjustment.tax.state 2026-10 -2.80", "prorated.plan -28.00");
        site.append("taxes.csv", "county,County tax,1,toll\n");
        assertThat(billCorrections("2026-12")).isEmpty();
        site.configure("charges.csv", "account,charge,date\nA-1,line-connection-res,2026-09-20\n");
        assertThat(site.tollbook("bill", "--period", "2026-12").expect(0).err())
                .contains("charges.csv for 2026-09", "set its period to 2026-12");
    }

    @Test
    void aStrayCallsDraftCanBeDiscardedAndBlocksNoPurge() {
        site.tollbook("run", site.calls("stray.csv", call("stray", "01-05"))).expect(0);
        site.exportLines("2026-01");

        assertThat(site.tollbook("bill", "--period", "2026-01", "--discard")
                        .expect(0)
                        .err())
                .contains("has rated calls");

        site.tollbook("run", site.inbox).expect(0);
        site.tollbook("export", "lines", "--period", "2026-01").expect(2);
        assertThat(site.tollbook("purge", "--before", "2026-11").expect(0).err())
                .contains("2026-01 has calls that no closed bill has");
        assertThat(site.bill("2026-01").where("code", "toll").show("amount")).containsExactly("1.40");
        site.tollbook("withdraw", site.inbox.resolve("stray.csv")).expect(0);
    }

    @Test
    void refusesANewBillDayForAnAccountThatHasBeenBilled() {
        site.configure("accounts.csv", "account,name,bill_day\nA-1,Sample,15\n");

        assertThat(site.tollbook("bill", "--period", "2026-11").expect(2).err())
                .contains("bill day of account A-1 is 15, but it was 1");
        site.tollbook("rerate", "--account", "A-1").expect(2);
    }

    private static String call(String id, String day) {
        return id + ",2026-" + day + "T15:00:00Z,600,3045380100,2125550100,,,,,,\n";
    }

    private Site.Result close(String period) {
        return site.tollbook("bill", "--period", period, "--close").expect(0);
    }

    private List<String> billCorrections(String period) {
        site.bill(period);
        return corrections(period);
    }

    private List<String> corrections(String period) {
        return Table.of(site.exportLines(period))
                .where("code", "(adjustment.(?!fee)|prorated|credit).*")
                .show("code", "for_period", "amount");
    }
}
