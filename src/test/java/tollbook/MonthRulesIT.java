package tollbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tollbook.testing.Site;

/** The general parts of a tariff, on a made-up one. Each amount is worked out beside its test. */
class MonthRulesIT {
    private static final String NEW_YORK = "2125550100";
    private static final String IN_STATE = "3049980100";
    private static final String LONDON = "011442079460000";

    private Site site;
    private final List<String> calls = new ArrayList<>();

    @BeforeEach
    void prepare(@TempDir Path folder) {
        site = new Site(folder).lines("3045380101,A,own,line,,,,2026-01-01,\n3045380102,A,own,line,,,,2026-01-01,\n");
    }

    /** 10 interstate minutes at 0.10 and 5 of the next call's 10 at 0.20 come back. London is not covered. */
    @Test
    void includedMinutesGoInOrderOfAnswerAcrossAnAccount() {
        plan("""
                allowances:
                  allowance.minutes: {name: Included, minutes: 15, priced: call-order, scope: account, to: domestic, ref: x}
                """);
        call(1, 9, 600, NEW_YORK);
        call(1, 5, 600, IN_STATE);
        call(2, 3, 600, NEW_YORK);
        call(2, 1, 600, LONDON);

        assertThat(rules()).containsExactly("allowance.minutes -2.00");
        assertThat(site.tollbook("explain", "--period", "2026-11", "--account", "A")
                        .expect(0)
                        .out())
                .contains("15 minutes used of 15 minutes, by the earliest calls");
        assertThat(site.tollbook("export", "calls", "--code", "allowance.minutes")
                        .table()
                        .show("call_id"))
                .containsExactly("c0", "c1", "c2");
        assertThat(site.tollbook("explain", "c0").expect(0).out()).contains("counts towards allowance.minutes");
        assertThat(site.tollbook("explain", "c3").expect(0).out()).doesNotContain("counts towards");
    }

    /**
     * 300 minutes are 30.00. The first 100 are included. Of the other 200, the 150 past 50 cost 0.06, which is 6.00 less. The 14.00
     * that are left earn 10%. The surcharge is 2 calls at 0.25, and does not count towards the 20.00 minimum: 20.00 - 12.60.
     */
    @Test
    void rulesApplyInTheStatedOrderWhateverTheOrderOfTheFile() {
        plan("""
                minimums:
                  charge.shortfall: {name: Minimum, dollars: 20, scope: account, to: domestic, ref: x}
                surcharges:
                  surcharge.long: {name: Long calls, per_call: 0.25, seconds: {over: 3600}, scope: account, ref: x}
                discounts:
                  discount.volume: {name: Volume, by: dollars, steps: [{from: 14, percent: 10}, {from: 14.01, percent: 50}], scope: account, to: domestic, ref: x}
                tiers:
                  discount.tiers: {name: Tiers, by: minutes, steps: [{over: 50, per_minute: 0.06}], scope: account, to: domestic, ref: x}
                allowances:
                  allowance.minutes: {name: Included, minutes: 100, covers: [toll], scope: account, ref: x}
                """);
        call(1, 2, 3600, NEW_YORK);
        call(1, 3, 7200, NEW_YORK);
        call(2, 4, 7200, NEW_YORK);

        assertThat(rules())
                .containsExactly(
                        "allowance.minutes -10.00",
                        "discount.tiers -6.00",
                        "discount.volume -1.40",
                        "surcharge.long 0.50",
                        "charge.shortfall 7.40");
    }

    /** The last 10 of 20 minutes are half price. They cost 2.00 in call order, and 1.50 at the average. */
    @ParameterizedTest
    @CsvSource({"call-order, -1.00", "average, -0.75"})
    void aTierTakesTheLatestCallsOrTheAverage(String priced, String amount) {
        plan("tiers: {discount.t: {name: T, by: minutes, priced: " + priced
                + ", steps: [{over: 10, percent: 50}], to: domestic, ref: x}}");
        call(1, 8, 600, IN_STATE);
        call(1, 2, 600, NEW_YORK);

        assertThat(rules()).containsExactly("3045380101 discount.t " + amount);
    }

    /** Two blocks from the 16th give 20 minutes, for the calls from then on: 15 at 0.10 and 5 at 0.20. */
    @Test
    void aServiceCoversItsDaysAndCountsItsQuantity() {
        tariff("", """
                services:
                  block:
                    {name: Block, monthly: 0, ref: x,
                     allowances: {allowance.block: {name: Block, minutes: 10, priced: call-order, plans: [line], to: domestic, ref: x}}}
                """);
        site.configure("services.csv", "account,service,start,quantity\nA,block,2026-11-16,2\n");
        call(1, 15, 600, IN_STATE);
        call(2, 16, 900, NEW_YORK);
        call(1, 17, 600, IN_STATE);

        assertThat(rules()).containsExactly("allowance.block -2.50");
    }

    /** A line from the 21st has a third of its 30 minutes, and of its 9.00 minimum. Its 20 minutes leave 1.00. */
    @Test
    void aProratedRuleGoesByTheDaysInService() {
        site.lines("3045380101,A,own,line,,,,2026-11-21,\n3045380102,A,own,line,,,,2026-12-01,\n");
        plan("""
                allowances: {allowance.m: {name: M, minutes: 30, prorated: true, to: domestic, ref: x}}
                minimums: {charge.least: {name: L, dollars: 9, prorated: true, to: domestic, ref: x}}
                """);
        call(1, 22, 1200, NEW_YORK);

        assertThat(rules()).containsExactly("3045380101 allowance.m -1.00", "3045380101 charge.least 2.00");
    }

    /** Of 10 calls, 4 are short, and 2 of those are past a fifth. A free call counts as a call. */
    @Test
    void aSurchargeCountsCallsThatCostNothing() {
        plan(
                "surcharges: {surcharge.s: {name: S, per_call: 0.01, seconds: {up_to: 6}, beyond_percent: 20, of: {to: domestic}, to: domestic, ref: x}}");
        IntStream.of(1, 2, 6, 6, 7, 60, 60, 60, 60, 60)
                .forEach(seconds -> call(1, 2 + calls.size(), seconds, NEW_YORK));

        assertThat(rules()).containsExactly("3045380101 surcharge.s 0.02");
        assertThat(site.exportCalls().where("duration", "[12]").show("status", "charge"))
                .containsOnly("rated 0.000000");
    }

    /** 6 seconds at 0.025 a minute round to 0.00, and 18 to 0.01. An allowance of all the minutes must leave nothing. */
    @Test
    void anAllowanceThatCoversEverythingCancelsTheRoundedLines() {
        plan(
                "allowances: {allowance.m: {name: M, minutes: 99, priced: call-order, scope: account, to: domestic, ref: x}}");
        site.edit("tariffs/own.yml", "per_minute: 0.10", "per_minute: 0.025, increments: 6/6");
        call(1, 2, 18, NEW_YORK);
        call(2, 2, 18, NEW_YORK);

        assertThat(rules()).containsExactly("allowance.m -0.02");
    }

    @Test
    void aLineNeedsNoRateCenterWhereNoCallIsLocal() {
        site.lines("2125550199,A,own,line,,,,2026-01-01,\n");
        plan("");

        assertThat(site.rate("a,2026-11-02 10:00:00,60,2125550199,7185550100,,,,,,\n")
                        .show("jurisdiction", "charge"))
                .containsExactly("intrastate 0.200000");
        assertThat(site.tollbook("explain", "a").expect(0).out()).contains("no rate center");
    }

    /** Two of the seats come on the 16th, so there are 4 × 10 + 2 × 5 minutes. All 60 minutes are recorded, at 0.01. */
    @Test
    void unitsOfAServiceCountForTheirOwnDaysAndASurchargeSeesIncludedMinutes() {
        tariff("surcharges: {surcharge.recording: {name: R, per_minute: 0.01, direction: outbound, ref: x}}", """
        services:
          seat:
            {name: Seat, monthly: {graduated: {1-4: 2.00, 5+: 1.00}}, ref: x,
             allowances: {allowance.seats: {name: Seats, minutes: 10, prorated: true, to: domestic, ref: x}}}
        """);
        site.configure(
                "services.csv",
                "account,service,start,end,quantity\nA,seat,2026-01-01,2026-11-15,4\nA,seat,2026-11-16,,6\n");
        call(1, 2, 3600, NEW_YORK);
        call(2, 2, 120, "8005550199");
        call(2, 3, 120, "911");

        assertThat(rules())
                .containsExactlyInAnyOrder(
                        "monthly.service.seat 10.00",
                        "prorated.service.seat 1.00",
                        "allowance.seats -5.00",
                        "3045380101 surcharge.recording 0.60",
                        "3045380102 surcharge.recording 0.02");
    }

    /** Of 30.00, the first rule gives back 20.00 and the second 50 minutes. 200 of the other 250 are then 0.02 cheaper. */
    @Test
    void aLaterRuleGoesByTheRateAndNotByWhatACreditHasLeft() {
        plan("""
        allowances:
          allowance.d: {name: D, dollars: 20, covers: [toll], ref: x}
          allowance.m: {name: M, minutes: 50, covers: [toll], ref: x}
        tiers: {discount.t: {name: T, by: minutes, steps: [{over: 50, per_minute: 0.08}], to: domestic, ref: x}}
        """);
        call(1, 2, 18_000, NEW_YORK);

        assertThat(rules())
                .containsExactly(
                        "3045380101 allowance.d -20.00", "3045380101 allowance.m -5.00", "3045380101 discount.t -4.00");
    }

    /** The number's 30.00 on its first row meet the minimum. The block that comes on the 30th covers only that day's minute. */
    @Test
    void aChangeDuringTheMonthNeitherRepeatsNorReachesBack() {
        tariff("", """
        minimums: {charge.least: {name: L, dollars: 25, to: domestic, ref: x}}
        services:
          block:
            {name: Block, monthly: 0, ref: x,
             allowances: {allowance.block: {name: Block, minutes: 10, priced: call-order, to: domestic, ref: x}}}
        """);
        site.lines("3045380101,A,own,line,,,,2026-01-01,2026-11-15\n3045380101,A,own,line,,,,2026-11-17,\n")
                .configure("services.csv", "account,service,start\nA,block,2026-01-01\nA,block,2026-11-30\n");
        call(1, 5, 18_000, NEW_YORK);
        call(1, 30, 60, NEW_YORK);

        assertThat(rules()).containsExactly("allowance.block -0.10", "allowance.block -1.00");
    }

    /** Each block gives back its 10 minutes at the average price, unless one row only carries on the other. */
    @ParameterizedTest
    @CsvSource({
        "'', 2026-11-20, -2.00",
        "2026-11-15, 2026-11-10, -2.00",
        "2026-11-10, 2026-11-20, -2.00",
        "2026-11-15, 2026-11-16, -1.00"
    })
    void eachBlockHasItsOwnMinutes(String firstEnds, String secondStarts, BigDecimal credit) {
        tariff(
                "",
                "services: {b: {name: B, monthly: 0, ref: x, allowances: {allowance.b: {name: B, minutes: 10, to: domestic, ref: x}}}}");
        site.configure(
                "services.csv",
                "account,service,start,end\nA,b,2026-01-01," + firstEnds + "\nA,b," + secondStarts + ",\n");
        call(1, 5, 600, NEW_YORK);
        call(1, 25, 600, NEW_YORK);
        site.rate(String.join("", calls));

        assertThat(site.bill("2026-11").where("code", "allowance.b").sum("amount"))
                .isEqualByComparingTo(credit);
    }

    /** The row that ends on the 15th carries on the first block, so the other has minutes of its own for the 25th. */
    @Test
    void theOrderOfAServicesRowsDoesNotDecideWhichCarriesOn() {
        tariff(
                "",
                "services: {b: {name: B, monthly: 0, ref: x, allowances: {allowance.b: {name: B, minutes: 10, to: domestic, ref: x}}}}");
        site.configure(
                "services.csv",
                "account,service,start,end\nA,b,2026-10-01,2026-11-09\nA,b,2026-11-10,\nA,b,2026-11-10,2026-11-15\n");
        call(1, 3, 600, NEW_YORK);
        call(1, 25, 600, NEW_YORK);

        assertThat(rules()).containsExactly("allowance.b -1.00", "allowance.b -1.00");
    }

    /** 100 minutes end at 0.06. */
    @Test
    void aSecondNewPriceReplacesTheFirst() {
        plan("""
        tiers: {discount.t: {name: T, by: minutes, steps: [{over: 0, per_minute: 0.08}], to: domestic, ref: x}}
        discounts: {discount.v: {name: V, by: minutes, steps: [{from: 50, per_minute: 0.06}], to: domestic, ref: x}}
        """);
        call(1, 2, 6000, NEW_YORK);

        assertThat(rules()).containsExactly("3045380101 discount.t -2.00", "3045380101 discount.v -2.00");
    }

    /** Canada's minute and the call to our own line come back, and not Jamaica's or the other call within the state. */
    @Test
    void aRuleMaySelectACountryOrOurOwnLines() {
        plan("""
        allowances:
          allowance.canada: {name: C, minutes: 99, countries: [CA], ref: x}
          allowance.on-net: {name: O, minutes: 99, on_net: true, ref: x}
        """);
        List.of("4165550100", "8765550100", "3045380102", IN_STATE).forEach(called -> call(1, 2, 60, called));

        assertThat(rules()).containsExactly("3045380101 allowance.canada -1.00", "3045380101 allowance.on-net -0.20");
    }

    /** 1.5% of 100.00 is below the minimum. */
    @Test
    void aLateChargeMayHaveAMinimumAndAPlanThatPaysNo911FeeIsPointedOut() {
        tariff("", "emergency_fee: {ref: x}\nbilling: {late_charge: {percent: 1.5, minimum: 5, ref: x}}");
        site.configure("balances.csv", "account,period,past_due\nA,2026-11,100\n")
                .configure("counties.csv", "county,fee_911\nHardy,1.50\n")
                .configure("lines.csv", "number,account,tariff,plan,county\n3045380101,A,own,line,Hardy\n");

        assertThat(site.tollbook("check").expect(0).err()).contains("lines.csv:2", "pay no 911 fee");
        assertThat(site.bill("2026-11").show("code", "amount")).containsExactly("charge.late 5.00");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            tiers: {discount.t: {name: T, ref: x, to: domestic, by: minutes, steps: [{over: 0, up_to: 10, percent: 1}, {over: 20, percent: 2}]}} | there is a gap
            tiers: {discount.t: {name: T, ref: x, to: domestic, by: minutes, steps: [{over: 0, up_to: 30, percent: 1}, {over: 20, percent: 2}]}} | overlaps
            tiers: {discount.t: {name: T, ref: x, to: domestic, by: minutes, steps: [{over: 0, up_to: 30, percent: 1}]}} | a step for the rest
            surcharges: {surcharge.s: {name: T, ref: x, per_call: 1, direction: inbound}} | inbound calls rated
            minimums: {charge.m: {name: T, ref: x, dollars: 1, countries: [GB]}} | by its prefixes
            minimums: {charge.m: {name: T, ref: x, dollars: 1, covers: [toll], to: local}} | can never apply
            minimums: {charge.late: {name: T, ref: x, to: domestic, dollars: 1}} | another charge has the code
            minimums: {charge.m: {name: T, ref: x, dollars: 1}} | covers is missing
            minimums: {charge.m: {name: T, ref: x, dollars: 1, to: domestic, prefixes: [44]}} | no domestic call has the prefix
            minimums: {charge.m: {name: T, ref: x, dollars: 1, to: domestic, except: {to: [domestic, local]}}} | can never apply
            minimums: {charge.m: {name: T, ref: x, dollars: 1, seconds: {over: 6, under: 6}}} | nothing fits
            minimums: {charge.m: {name: T, ref: x, dollars: 1, period: night}} | rate period
            minimums: {charge.m: {name: T, ref: x, dollars: 1, to: domestic, scope: service}} | line or account
            inbound: {increments: 6/6, ref: x, rates: [{per_minute: 0.01}, {from_states: [AK], per_minute: 0.02}]} | an earlier rate takes every call
            inbound: {increments: 6/6, ref: x, per_minute: 0.02, from_states: [ON]} | not a US state
            """)
    void aRuleThatCannotWorkIsNamedWithItsLine(String rule, String message) {
        plan(rule);

        assertThat(site.tollbook("check").expect(2).err()).containsPattern("own.yml:19: .*" + message);
    }

    private void plan(String yaml) {
        tariff(yaml, "");
    }

    private void tariff(String ofPlan, String ofVersion) {
        site.configure("tariffs/own.yml", """
                schema: 1
                id: own
                name: Own
                versions:
                  - effective: 2026-01-01
                    local_area: none
                    plans:
                      line:
                        name: Line
                        monthly: 0
                        ref: x
                        toll:
                          increments: 60/60
                          free_under_seconds: 3
                          ref: x
                          rates: [{to: interstate, per_minute: 0.10},
                                  {to: domestic, per_minute: 0.20},
                                  {to: international, per_minute: 1.00}]
                """ + ofPlan.indent(8) + ofVersion.indent(4));
    }

    private void call(int line, int day, int seconds, String called) {
        calls.add("c%d,2026-11-%02d 10:00:00,%d,304538010%d,%s,,,,,,\n"
                .formatted(calls.size(), day, seconds, line, called));
    }

    /** Rates and bills the calls, and gives the lines of the month's rules. */
    private List<String> rules() {
        site.rate(String.join("", calls));
        return site.bill("2026-11").where("code", "(?!toll).*").show("item", "code", "amount");
    }
}
