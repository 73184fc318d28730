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

/** Which calls are local, in which band, and at what price. {@link TestRater} has the map. */
class LocalRoutesTest {
    private static TestRater rater;

    @BeforeAll
    static void compileTariff(@TempDir Path folder) {
        Site.write(folder.resolve("local-areas.csv"), "from,to\nWV/Echo,WV/Alpha\n");
        rater = new TestRater(folder, """
                - effective: 2026-01-01
                  calendars:
                    local:
                      periods:
                        peak: [mon-fri 08:00-21:00]
                        off-peak: [mon-fri 00:00-08:00, mon-fri 21:00-24:00, sat-sun]
                  local_area:
                    exchanges:
                      WV/Alpha: {1: [WV/Alpha], 2: [WV/Charlie, WV/Delta], 3: [VA/Foxtrot]}
                    other_exchanges: {own_exchange: 1, mileage_bands: {2: 8, 3: 14}, local_areas_table: true}
                  flat_areas:
                    nearby: {WV/Alpha: [WV/Charlie]}
                  local_rates:
                    measured:
                      ref: §3
                      increments: 60/60
                      period_percent: {off-peak: 30}
                      across_periods: split
                      bands: {1: {per_minute: 0.02}, 2: {first_minute: 0.06, per_minute: 0.04}, 3: {per_minute: 0.08}}
                    message: {per_call: 0.07, ref: §4}
                  plans:
                    measured: {name: Measured, monthly: 10, ref: §1, local: measured}
                    nearby: {name: Nearby, monthly: 15, ref: §1, local: measured, flat_bands: [1], flat_area: nearby}
                    message: {name: Message, monthly: 12, ref: §1, local: message}
                    flat: {name: Flat, monthly: 20, ref: §1, local: flat}
                    toll-only: {name: Toll only, monthly: 5, ref: §1}
                  toll_plans:
                    standard: {name: Standard, ref: §2, rates: [{to: domestic, per_minute: 0.10, increments: 60/60}]}
                """, """
                3045300100,A,measured,standard,,,,
                3045300101,A,nearby,standard,,,,
                3045300102,A,message,standard,,,,
                3045300103,A,flat,standard,,,,
                3045300104,A,toll-only,standard,,,,
                3045310100,A,measured,standard,,,,
                3045320100,A,measured,standard,,,,
                3045340100,A,message,standard,,,,
                3045310199,A,measured,standard,,WV/Alpha,,
                """);
    }

    @ParameterizedTest
    @CsvSource({
        "3045300150, 1, 0,  local.band1.peak 60 s 0.02",
        "3045320150, 2, 16, local.band2.peak 60 s 0.06",
        "3045330150, 2, 29, local.band2.peak 60 s 0.06",
        // Local, though it is in another state.
        "5405350150, 3, 10, local.band3.peak 60 s 0.08"
    })
    void theHomeExchangesTableGivesTheBand(String called, int band, int miles, String charge) {
        TestRater.RatedCall call = rater.rate("60,3045300100," + called);

        assertThat(call.callClass()).isEqualTo(CallClass.LOCAL);
        assertThat(call.jurisdiction()).isEqualTo(Jurisdiction.LOCAL);
        assertThat(call.band()).isEqualTo(band);
        assertThat(call.miles()).isEqualTo(miles);
        assertThat(call.charges()).containsExactly(charge);
    }

    @Test
    void anExchangeThatTheTableLeavesOutIsTollHoweverNear() {
        // Bravo is 8 miles from Alpha, which the mileage bands would make local.
        assertThat(rater.rate("60,3045300100,3045310150").charges()).containsExactly("toll 60 s 0.10");
    }

    @ParameterizedTest
    @CsvSource({
        // From Bravo to itself, and to Alpha at 8 miles, the last mile of band 2.
        "3045310100, 3045310150, local.band1.peak 60 s 0.02",
        "3045310100, 3045300150, local.band2.peak 60 s 0.06",
        // From Charlie to Delta at 14 miles, the last mile of band 3, and to Alpha at 16.
        "3045320100, 3045330150, local.band3.peak 60 s 0.08",
        "3045320100, 3045300150, toll 60 s 0.10",
        // Echo is 11 miles from Bravo, but in another LATA.
        "3045310100, 3045340150, toll 60 s 0.10"
    })
    void anExchangeWithNoTableUsesTheMileageBandsWithinItsLata(String calling, String called, String charge) {
        assertThat(rater.rate("60," + calling + "," + called).charges()).containsExactly(charge);
    }

    @Test
    void aPairInTheLocalAreasTableIsLocalAcrossALataLine() {
        assertThat(rater.rate("60,3045340100,3045300150").charges()).containsExactly("local.message 1 x 0.07");
    }

    @Test
    void aCallIntoOffPeakHasACodeForEachPeriod() {
        // Peak: 0.06 + 0.04. Off-peak: 2 × 30% of 0.04.
        assertThat(rater.rateAt("2026-11-17T20:58:30-05:00", "200,3045300100,3045320150")
                        .charges())
                .containsExactly("local.band2.peak 120 s 0.10", "local.band2.off-peak 120 s 0.024");
    }

    @Test
    void aPlanMayMakeABandOrASingleExchangeFlat() {
        assertFlat(rater.rate("600,3045300101,3045300150"));
        assertFlat(rater.rate("600,3045300101,3045320150"));
        // Delta is in band 2 like Charlie, but not in the flat area.
        assertThat(rater.rate("60,3045300101,3045330150").charges()).containsExactly("local.band2.peak 60 s 0.06");
    }

    @Test
    void aFlatPlanChargesNothingInAnyBand() {
        assertFlat(rater.rate("600,3045300103,5405350150"));
    }

    @Test
    void aMessageRateChargesOnceWhateverTheDuration() {
        TestRater.RatedCall call = rater.rate("3600,3045300102,3045320150");

        assertThat(call.charges()).containsExactly("local.message 1 x 0.07");
        assertThat(call.billedSeconds()).isZero();
    }

    @Test
    void aLocalCallOnAPlanWithNoLocalRateIsSuspended() {
        TestRater.RatedCall call = rater.rate("60,3045300104,3045300150");

        assertThat(call.outcome()).isEqualTo(Outcome.NO_LOCAL_RATE);
        assertThat(call.charges()).isEmpty();
    }

    @Test
    void aLinesOwnRateCenterOverridesItsPrefixAtBothEnds() {
        // 304-531-0199 has a Bravo prefix, but is served from Alpha.
        assertThat(rater.rate("60,3045310199,3045300150").band()).isEqualTo(1);
        assertThat(rater.rate("60,3045300100,3045310199").band()).isEqualTo(1);
    }

    private static void assertFlat(TestRater.RatedCall call) {
        assertThat(call.callClass()).isEqualTo(CallClass.LOCAL);
        assertThat(call.charges()).isEmpty();
    }
}
