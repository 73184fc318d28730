package tollbook.rating;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.Outcome;
import tollbook.rating.result.CallClass;
import tollbook.testing.Site;

/** Which meter an access record is counted on, and why one is suspended. */
class AccessRaterTest {
    private static TestRater rater;

    @BeforeAll
    static void compileTariff(@TempDir Path folder) {
        Site.write(folder.resolve("carriers.csv"), "cic,account,tariff\n0288,IXC-A,test\n0432,IXC-B,test\n");
        Site.write(folder.resolve("trunks.csv"), """
                trunk,route,miles,billing_percent
                0042,direct,0,
                tandem-group-east,own-tandem,10,
                tandem-group-west,own-tandem,20,
                """);
        rater = new TestRater(folder, """
                - effective: 2026-01-01
                  access:
                    piu:
                      default: 50
                      special:
                        piu-8yy: {toll_free: true}
                        piu-card: {services: [card]}
                        piu-500: {area_codes: [500]}
                        piu-950: {exchange_codes: [950]}
                    elements:
                      switching: {name: Switching, per: minute, intrastate: {originating: 0.01, terminating: 0, ref: §1}}
                """, "");
    }

    @ParameterizedTest
    @CsvSource({
        "3045300100, 3045340150, originating, originating intrastate",
        "3045300100, 2125550100, originating, originating interstate",
        // For access, international counts as interstate.
        "3045300100, 011442079460000, originating, originating interstate",
        "3045340150, 3045300100, terminating, terminating intrastate",
        "'', 3045300100, terminating, terminating unknown"
    })
    void exactMillisecondsAreCountedByDirectionAndState(String calling, String called, String direction, String meter) {
        TestRater.RatedCall call = rater.rate("61.5," + calling + "," + called + ",,,," + direction + ",0288,0042");

        assertThat(call.callClass()).isEqualTo(CallClass.ACCESS);
        assertThat(call.charges()).containsExactly(meter + " 61500 millis");
    }

    @ParameterizedTest
    @CsvSource({
        "5005550100, '', originating piu-500 unknown",
        "3049501234, '', originating piu-950 intrastate",
        "2125550100, card, originating piu-card interstate",
        // Of two special kinds that fit, the tariff's earlier one wins.
        "5005550100, card, originating piu-card unknown",
        "5009501234, '', originating piu-500 unknown"
    })
    void specialOriginatingTrafficHasItsOwnFactor(String called, String service, String meter) {
        assertThat(originating("60", called, service).charges()).containsExactly(meter + " 60000 millis");
    }

    @Test
    void terminatingTrafficIsNeverSpecialAndMakesNoQuery() {
        assertThat(rater.rate("60,2125550100,8005550100,card,,,terminating,0288,0042")
                        .charges())
                .containsExactly("terminating unknown 60000 millis");
    }

    @Test
    void anOriginatingTollFreeCallMakesAQueryEvenIfUnanswered() {
        assertThat(originating("0", "8005550100", "").charges())
                .containsExactly("originating piu-8yy unknown 0 millis", "originating piu-8yy unknown 1 queries");
        assertThat(originating("0", "2125550100", "").outcome()).isEqualTo(Outcome.UNANSWERED);
    }

    @Test
    void aVerticalQueryIsCountedOnTopOfTheBasicQuery() {
        assertThat(originating("30", "8005550100", "vertical").charges())
                .containsExactly(
                        "originating piu-8yy unknown 30000 millis",
                        "originating piu-8yy unknown 1 queries",
                        "originating piu-8yy unknown 1 vertical-queries");
    }

    @ParameterizedTest
    @CsvSource({
        "0288, 0042, IXC-A, 0042",
        // A spreadsheet drops leading zeros.
        "432, 42, IXC-B, 0042",
        "0432, tandem-group-east, IXC-B, tandem-group-east",
        "0288, tandem-group-west, IXC-A, tandem-group-west"
    })
    void thePayerIsTheCarrierOnItsTrunk(String cic, String writtenTrunk, String account, String trunk) {
        CallBlock calls = rater.parse(
                TestRater.TUESDAY_10AM + ",60,3045300100,2125550100,,,,originating," + cic + "," + writtenTrunk);

        long payer = rater.raterOf(calls).rate().payer[0];

        assertThat(rater.catalog.dictionary().carrierOf(payer).account()).isEqualTo(account);
        assertThat(rater.catalog.dictionary().trunkOf(payer).name()).isEqualTo(trunk);
    }

    @ParameterizedTest
    @CsvSource({
        "2026-11-17T10:00:00Z, 0999, 0042, UNKNOWN_CARRIER",
        "2026-11-17T10:00:00Z, '', 0042, UNKNOWN_CARRIER",
        "2026-11-17T10:00:00Z, 0999, 9999, UNKNOWN_CARRIER",
        "2026-11-17T10:00:00Z, 0288, tandem-group, UNKNOWN_TRUNK",
        "2026-11-17T10:00:00Z, 0288, '', UNKNOWN_TRUNK",
        // Still 31 December in the configured zone, New York.
        "2026-01-01T04:59:59Z, 0288, 0042, NO_TARIFF_VERSION"
    })
    void aRecordIsSuspendedForItsFirstFault(String answerTime, String cic, String trunk, Outcome outcome) {
        TestRater.RatedCall call =
                rater.rateAt(answerTime, "60,3045300100,2125550100,,,,originating," + cic + "," + trunk);

        assertThat(call.outcome()).isEqualTo(outcome);
        assertThat(call.charges()).isEmpty();
    }

    private static TestRater.RatedCall originating(String duration, String called, String service) {
        return rater.rate(duration + ",3045300100," + called + "," + service + ",,,originating,0288,0042");
    }
}
