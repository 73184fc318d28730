package tollbook.rating;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tollbook.cdr.call.CallAttributes;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.Outcome;
import tollbook.rating.result.RatingDecision;
import tollbook.testing.Site;

/** How calls to 911, 988, 950 and 0+, and calls dialed with a carrier's code, are rated. */
class SpecialDialingTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            988                       | RATED          | ''
            911,three-way             | RATED          | ''
            9501022                   | OTHER_CARRIER  | ''
            9501022,card              | OTHER_CARRIER  | ''
            2129501022                | RATED          | toll 60 s 0.10
            02125550100               | UNKNOWN_CALLED | ''
            912125550100              | UNKNOWN_CALLED | ''
            612125550100              | UNKNOWN_CALLED | ''
            8911                      | UNKNOWN_CALLED | ''
            9995550100                | RATED          | toll 60 s 0.30
            101028812125550100        | OTHER_CARRIER  | ''
            101028812125551212        | OTHER_CARRIER  | ''
            10102885300199            | RATED          | ''
            101589712125550100        | RATED          | toll 60 s 0.10
            """)
    void withOurCodeListed(String dialed, Outcome outcome, String charges) {
        Site.write(folder.resolve("tollbook.yml"), "own_carrier_codes: [5897]\n");

        TestRater.RatedCall call = rater().rate("60,3045300100," + dialed);

        assertThat(call.outcome()).isEqualTo(outcome);
        assertThat(String.join(", ", call.charges())).isEqualTo(charges);
    }

    @Test
    void withNoCodeListedTollWithAnUnknownCodeIsOursAndIsWarnedOfOnce() {
        TestRater rater = rater();
        List<String> warnings = new ArrayList<>();
        UnlistedCodeWarnings codeWarnings = new UnlistedCodeWarnings(warnings::add);
        String start = TestRater.TUESDAY_10AM + ",60,3045300100,";
        CallRater calls = rater.raterOf(rater.parse(start + "101589712125550100", start + "10104325300199"));

        for (int block = 0; block < 2; block++) {
            calls.rate();
            codeWarnings.check(calls);
        }

        assertThat(rater.rate("60,3045300100,101589712125550100").outcome()).isEqualTo(Outcome.RATED);
        assertThat(warnings).singleElement().asString().contains("1015897", "own_carrier_codes");
    }

    @Test
    void aCallThatWasStoredBeforeItsNumberWasDoubtedKeepsItsPrice() {
        TestRater rater = rater();
        CallBlock calls = rater.parse(TestRater.TUESDAY_10AM + ",60,3045300100,02125550100");
        calls.attributes[0] = CallAttributes.DIRECT_RETAIL;

        assertThat(RatingDecision.outcome(rater.raterOf(calls).rate().decision[0]))
                .isEqualTo(Outcome.RATED);
    }

    private TestRater rater() {
        return new TestRater(folder, """
                - effective: 2026-01-01
                  local_area: {exchanges: {WV/Alpha: [WV/Alpha]}}
                  plans:
                    basic: {name: Basic, monthly: 10, local: flat, ref: §1}
                  toll_plans:
                    standard:
                      name: Standard
                      ref: §2
                      increments: 60/60
                      rates: [{to: domestic, per_minute: 0.10}, {to: indeterminate, per_minute: 0.30}]
                  card: {per_minute: 0.25, increments: 60/60, ref: §4}
                  charges:
                    feature.three-way: {price: 0.80, ref: §7}
                """, "3045300100,ANN,basic,standard,,,,");
    }
}
