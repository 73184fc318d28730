package tollbook.rating;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tollbook.cdr.call.Outcome;
import tollbook.config.numbering.Jurisdiction;
import tollbook.rating.result.CallClass;
import tollbook.testing.Site;

/** Who pays for a call, under which row and tariff version, and how services other than direct dialing are priced. */
class RetailRaterTest {
    private static TestRater rater;

    @BeforeAll
    static void compileTariff(@TempDir Path folder) {
        Site.write(folder.resolve("accounts.csv"), """
                account,name,bill_day
                ANN,Ann,
                BOB,Bob,
                SHOP,Shop,
                OLD,Old owner,
                NEW,New owner,
                CHICAGO,Chicago,
                MID,Mid-month,15
                """);
        rater = new TestRater(folder, """
                - effective: 2026-01-01
                  plans:
                    basic: {name: Basic, monthly: 10, ref: §1}
                    toll-free:
                      name: Toll-free
                      monthly: 5
                      ref: §1
                      toll_free: {per_minute: 0.12, increments: 60/60, ref: §1}
                  toll_plans:
                    standard: {name: Standard, ref: §2, rates: [{to: domestic, per_minute: 0.10, increments: 60/60}]}
                  features:
                    three-way: {name: Three-way calling, monthly: 3, ref: §3}
                    directory-exempt: {name: Directory exemption, monthly: 0, ref: §3}
                  card: {per_minute: 0.25, increments: 60/60, ref: §4}
                  charges:
                    directory.local: {price: 0.50, ref: §5, free_from_payphone: true, free_with_feature: directory-exempt}
                    directory.instate: {price: 0.75, ref: §5}
                    directory.national: {price: 0.95, ref: §5}
                    directory.operator: {price: 2.00, ref: §5}
                    operator.station: {price: 1.10, ref: §6}
                    operator.collect: {price: 1.20, ref: §6}
                    operator.third-party: {price: 1.30, ref: §6}
                    operator.verify: {price: 1.50, ref: §6}
                    feature.three-way: {price: 0.80, ref: §7}
                    card.surcharge: {price: 0.35, ref: §4}
                    payphone: {price: 0.55, ref: §4}
                - effective: 2027-01-01
                  toll_plans:
                    standard: {rates: [{to: domestic, per_minute: 0.15, increments: 60/60}]}
                  card: remove
                  area_code_directory: toll
                  charges:
                    operator.card: {price: 0.65, ref: §6}
                """, """
                3045300100,ANN,basic,standard,,,,
                3045310100,BOB,basic,standard,three-way,,,
                3045310101,BOB,basic,standard,directory-exempt,,,
                8005550100,SHOP,toll-free,,,WV/Alpha,,
                3045300200,OLD,basic,standard,,,2026-02-01,2026-11-10
                3045300200,NEW,basic,standard,,,2026-11-20,
                3125360100,CHICAGO,basic,standard,,,,
                3045300300,MID,basic,standard,,,,
                """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            60,3045300100,3045310100                        | ANN
            60,3045300100,3045310100,collect                | BOB
            60,3045300100,2125550100,third-party,3045310100 | BOB
            60,3045300100,8005550100                        | SHOP
            """)
    void theCallerPaysUnlessTheCallIsBilledCollectOrTollFree(String record, String account) {
        assertThat(rater.rate(record).account()).isEqualTo(account);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            60,2125550100,3045300100             | INBOUND
            60,2125550100,3045300999             | UNKNOWN_LINE
            60,2125550100,3045300100,operator    | UNKNOWN_LINE
            60,3045310100,3045300100,,3045300999 | UNKNOWN_LINE
            """)
    void aPayerWithNoLineIsNormalOnlyForAPlainCallToOurLine(String record, Outcome outcome) {
        assertThat(rater.rate(record).outcome()).isEqualTo(outcome);
    }

    @ParameterizedTest
    @CsvSource({
        "2026-11-10T23:59:59-05:00, RATED, OLD",
        "2026-11-11T00:00:00-05:00, UNKNOWN_LINE, ''",
        "2026-11-19T23:59:59-05:00, UNKNOWN_LINE, ''",
        "2026-11-20T00:00:00-05:00, RATED, NEW"
    })
    void theRowInServiceOnTheLocalDayPays(String answerTime, Outcome outcome, String account) {
        TestRater.RatedCall call = rater.rateAt(answerTime, "60,3045300200,2125550100");

        assertThat(call.outcome()).isEqualTo(outcome);
        assertThat(call.account()).isEqualTo(account);
    }

    @ParameterizedTest
    @CsvSource({
        // One instant is already December in West Virginia, and still November in Chicago.
        "2026-12-01T00:30:00-05:00, 3045300100, 2026-12",
        "2026-12-01T00:30:00-05:00, 3125360100, 2026-11",
        // With the bill day 15, the period 2026-11 starts on 15 November.
        "2026-11-14T23:59:59-05:00, 3045300300, 2026-10",
        "2026-11-15T00:00:00-05:00, 3045300300, 2026-11"
    })
    void theBillingPeriodGoesByThePayersZoneAndBillDay(String answerTime, String calling, String period) {
        assertThat(rater.rateAt(answerTime, "60," + calling + ",2125550100").period())
                .isEqualTo(period);
    }

    @Test
    void theTariffVersionOnTheDayOfTheAnswerPricesTheWholeCall() {
        String twoMinutes = "120,3045300100,2125550100";

        assertThat(rater.rateAt("2025-12-31T23:59:30-05:00", twoMinutes).outcome())
                .isEqualTo(Outcome.NO_TARIFF_VERSION);
        assertThat(rater.rateAt("2026-12-31T23:59:30-05:00", twoMinutes).charges())
                .containsExactly("toll 120 s 0.20");
        assertThat(rater.rateAt("2027-01-01T00:00:00-05:00", twoMinutes).charges())
                .containsExactly("toll 120 s 0.30");
    }

    @ParameterizedTest
    @ValueSource(strings = {"911", "211", "8885550199"})
    void emergencyServiceAndOtherTollFreeNumbersAreFree(String called) {
        TestRater.RatedCall call = rater.rate("300,3045300100," + called);

        assertThat(call.callClass()).isEqualTo(CallClass.FREE);
        assertThat(call.charges()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            40,3045300100,411          | DIRECTORY | directory.local 1 x 0.50
            40,3045300100,3045551212   | DIRECTORY | directory.instate 1 x 0.75
            40,3045300100,2125551212   | DIRECTORY | directory.national 1 x 0.95
            40,3045300100,411,operator | DIRECTORY | directory.operator 1 x 2.00
            0,3045300100,,three-way    | FEATURE   | feature.three-way 1 x 0.80
            0,3045300100,3045310100,verify | OPERATOR | operator.verify 1 x 1.50
            """)
    void directoryCallsAndEventsPayForEachUse(String record, CallClass callClass, String charge) {
        TestRater.RatedCall call = rater.rate(record);

        assertThat(call.callClass()).isEqualTo(callClass);
        assertThat(call.charges()).containsExactly(charge);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0,3045310100,,three-way", "40,3045310101,411", "40,3045300100,411,,,27"})
    void aMonthlyFeatureAnExemptionOrAPayphoneMakesAUseFree(String record) {
        TestRater.RatedCall call = rater.rate(record);

        assertThat(call.outcome()).isEqualTo(Outcome.RATED);
        assertThat(call.charges()).isEmpty();
    }

    @Test
    void aTariffMayMakeAreaCodeDirectoryAssistanceATollCall() {
        assertThat(rater.rateAt("2027-01-05T10:00:00-05:00", "40,3045300100,2125551212")
                        .charges())
                .containsExactly("toll 60 s 0.15");
    }

    @Test
    void anOperatorsHelpIsAddedToTheUsage() {
        assertThat(rater.rate("90,3045300100,2125550100,operator").charges())
                .containsExactly("toll 120 s 0.20", "operator.station 1 x 1.10");
        assertThat(rater.rate("90,2125550100,3045300100,collect").charges())
                .containsExactly("toll 120 s 0.20", "operator.collect 1 x 1.20");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            60,3045300100,2125550100,person   | NO_SERVICE_RATE
            60,3045300100,2125550100,telegram | NO_SERVICE_RATE
            0,3045300100,,trace               | NO_SERVICE_RATE
            60,3045300100,4165550100,operator | NO_TOLL_RATE
            """)
    void aCallIsChargedNothingIfEitherItsServiceOrItsUsageHasNoRate(String record, Outcome outcome) {
        TestRater.RatedCall call = rater.rate(record);

        assertThat(call.outcome()).isEqualTo(outcome);
        assertThat(call.charges()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"3045310150, INTRASTATE", "2125550100, INTERSTATE", "4165550100, INTERNATIONAL", "'', UNKNOWN"})
    void aCallToOurTollFreeLineGoesByTheCallersStateAlone(String calling, Jurisdiction jurisdiction) {
        TestRater.RatedCall call = rater.rate("90," + calling + ",8005550100");

        assertThat(call.callClass()).isEqualTo(CallClass.TOLL_FREE);
        assertThat(call.jurisdiction()).isEqualTo(jurisdiction);
        assertThat(call.charges()).containsExactly("toll-free 120 s 0.24");
    }

    @Test
    void aPayphoneAddsItsSurchargeToTollFreeAndCardCallsOnly() {
        assertThat(rater.rate("60,2125550100,8005550100,,,27").charges())
                .containsExactly("toll-free 60 s 0.12", "payphone 1 x 0.55");
        assertThat(rater.rate("60,2125550100,3125360150,card,3045300100,70").charges())
                .containsExactlyInAnyOrder("card.minutes 60 s 0.25", "payphone 1 x 0.55", "card.surcharge 1 x 0.35");
        assertThat(rater.rate("60,3045300100,2125550100,,,27").charges()).containsExactly("toll 60 s 0.10");
    }

    @Test
    void withNoCardRateACardCallIsOperatorAssisted() {
        assertThat(rater.rateAt("2027-01-05T10:00:00-05:00", "60,3045310150,2125550100,card,3045300100")
                        .charges())
                .containsExactly("toll 60 s 0.15", "operator.card 1 x 0.65");
    }
}
