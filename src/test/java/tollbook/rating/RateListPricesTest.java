package tollbook.rating;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tollbook.cdr.call.Outcome;
import tollbook.config.numbering.Jurisdiction;
import tollbook.rating.result.CallClass;
import tollbook.testing.Site;

/** A toll call's jurisdiction, and which rule of its toll plan prices it. {@link TestRater} has the map. */
class RateListPricesTest {
    private static final String BY_JURISDICTION = "60,3045300100,";
    private static final String BY_DECK = "60,3045300101,";

    private static TestRater rater;

    @BeforeAll
    static void compileTariff(@TempDir Path folder) {
        Site.write(folder.resolve("tariffs/deck.csv"), """
                prefix,rate,intrastate,effective
                44,0.20,,
                447,0.60,,2026-12-01
                1212,0.02,,
                1304,0.03,0.04,
                """);
        rater = new TestRater(folder, """
                - effective: 2026-01-01
                  plans:
                    basic: {name: Basic, monthly: 10, ref: §1}
                  toll_plans:
                    by-jurisdiction:
                      name: By jurisdiction
                      ref: §2
                      increments: 60/60
                      rates:
                        - {to: intralata, miles: 0-16, per_minute: 0.05}
                        - {to: intralata, per_minute: 0.07}
                        - {to: intrastate, per_minute: 0.09}
                        - {to: interstate, states: [PR], per_minute: 0.14}
                        - {to: interstate, per_minute: 0.11}
                        - {to: international, per_minute: 0.50}
                    by-deck:
                      name: By deck
                      ref: §3
                      increments: 60/60
                      rates:
                        - {to: [domestic, international], deck: deck.csv}
                        - {to: domestic, per_minute: 0.30}
                        - {to: indeterminate, per_minute: 0.40}
                """, """
                3045300100,A,basic,by-jurisdiction,,,,
                3045300101,A,basic,by-deck,,,,
                3045300102,A,basic,other-carrier,,,,
                3045300103,A,basic,,,,,
                """);
    }

    @ParameterizedTest
    @CsvSource({
        // 16 miles, the last of the band, and then 29.
        "3045320150, INTRALATA, 0.05",
        "3045330150, INTRALATA, 0.07",
        "3045340150, INTRASTATE, 0.09",
        // Another state in the same LATA.
        "5405350150, INTERSTATE, 0.11",
        // Between states, no rate center is needed.
        "2125550100, INTERSTATE, 0.11",
        "7875550100, INTERSTATE, 0.14",
        "4165550100, INTERNATIONAL, 0.50",
        "011442079460000, INTERNATIONAL, 0.50"
    })
    void theFirstRuleThatFitsPricesTheCall(String called, Jurisdiction jurisdiction, String dollars) {
        TestRater.RatedCall call = rater.rate(BY_JURISDICTION + called);

        assertThat(call.callClass()).isEqualTo(CallClass.TOLL);
        assertThat(call.jurisdiction()).isEqualTo(jurisdiction);
        assertThat(call.charges()).containsExactly("toll 60 s " + dollars);
    }

    @Test
    void aDeckPricesByTheLongestPrefixInEffectThatDay() {
        assertThat(rater.rateAt("2026-11-30T23:59:00-05:00", BY_DECK + "011447700900000")
                        .charges())
                .containsExactly("toll 60 s 0.20");
        assertThat(rater.rateAt("2026-12-01T00:00:00-05:00", BY_DECK + "011447700900000")
                        .charges())
                .containsExactly("toll 60 s 0.60");
    }

    @Test
    void aDeckMayHaveAColumnForTheJurisdiction() {
        assertThat(rater.rate(BY_DECK + "3045340150").charges()).containsExactly("toll 60 s 0.04");
    }

    @Test
    void theNextRuleIsTriedIfTheDeckHasNoPrice() {
        assertThat(rater.rate(BY_DECK + "3125360150").charges()).containsExactly("toll 60 s 0.30");
    }

    @Test
    void aDeckPricesAPortedNumberByItsRoutingNumber() {
        assertThat(rater.rate(BY_DECK + "3125360150,,,,,,,2125550000").charges())
                .containsExactly("toll 60 s 0.02");
    }

    @Test
    void aRateForIndeterminateCallsPricesAnUnknownNumber() {
        assertThat(rater.rate(BY_DECK + "9995550100").charges()).containsExactly("toll 60 s 0.40");
    }

    @ParameterizedTest
    @CsvSource({
        "3045300102, 2125550100, OTHER_CARRIER",
        "3045300103, 2125550100, NO_TOLL_PLAN",
        "3045300101, 01133140000000, NO_TOLL_RATE",
        "3045300100, 9995550100, UNKNOWN_CALLED",
        // Within a state, only the rate center could tell whether the call is local.
        "3045300100, 3049990100, NO_CALLED_CENTER"
    })
    void aCallThatCannotBePricedIsNeverRatedAtZero(String calling, String called, Outcome outcome) {
        TestRater.RatedCall call = rater.rate("60," + calling + "," + called);

        assertThat(call.outcome()).isEqualTo(outcome);
        assertThat(call.charges()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"9995550100, UNKNOWN_CALLING", "3049990100, NO_CALLING_CENTER"})
    void theCallingNumberMustBePlacedEvenIfAnotherLinePays(String calling, Outcome outcome) {
        assertThat(rater.rate("60," + calling + ",3045320150,,3045300100").outcome())
                .isEqualTo(outcome);
    }
}
