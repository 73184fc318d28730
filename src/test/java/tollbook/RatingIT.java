package tollbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.testing.Site;
import tollbook.testing.Table;

/** Single calls, with charges worked by hand from the tariffs. */
class RatingIT {
    private Site site;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        site = new Site(folder).lines("3045380100,A,hardy,bus-basic,anytime,,,2020-03-01,\n");
    }

    @Test
    void peakBeginsAtNineOnTheMondayAfterTheClocksGoForward() {
        // Band 5 is 0.086 then 0.057 at peak, and 0.0258 then 0.0171 off peak. The clocks change on 14 March 2027.
        Table calls = site.rate("""
                friday,2027-03-12T13:59:00Z,120,3045380100,3043590150,,,,,,
                monday,2027-03-15T12:59:00Z,120,3045380100,3043590150,,,,,,
                over-the-change,2027-03-14T01:00:00-05:00,111720,3045380100,3043590150,,,,,,
                skipped-hour,2027-03-14 02:30:00,60,3045380100,3043590150,,,,,,
                repeated-hour,2027-11-07 01:30:00,60,3045380100,3043590150,,,,,,
                """);

        assertThat(calls.show("call_id", "answer_time", "rate_period", "charge"))
                .containsExactly(
                        "friday 2027-03-12T08:59:00-05:00 off-peak 0.082800",
                        "monday 2027-03-15T08:59:00-04:00 off-peak 0.082800",
                        // 31 hours to Monday 09:00, not 32: 0.0258 + 1,859 × 0.0171 + 2 × 0.057.
                        "over-the-change 2027-03-14T01:00:00-05:00 off-peak 31.928700",
                        "skipped-hour 2027-03-14T03:30:00-04:00 off-peak 0.025800",
                        "repeated-hour 2027-11-07T01:30:00-04:00 off-peak 0.025800");
    }

    @Test
    void aWeekLongCallIsSplitAtEveryBoundary() {
        Table calls = site.rate("week,2026-11-09T00:00:00-05:00,604800,3045380100,3043590150,,,,,,\n");

        // 3,600 peak minutes at 0.057; 6,480 off peak, of which the first is 0.0258 and the rest 0.0171.
        assertThat(calls.show("billed_seconds", "charge")).containsExactly("604800 316.016700");
        assertThat(site.bill("2026-11").where("code", "local.*").show("code", "quantity", "amount"))
                .containsExactly("local.band5.off-peak 6480 110.82", "local.band5.peak 3600 205.20");
    }

    @Test
    void theLinesOwnZonePicksTheMonthAndThePeriod() {
        site.edit(
                "rate-centers.csv",
                lineOf("WV/Moorefield"),
                lineOf("WV/Moorefield").replace("New_York", "Los_Angeles"));

        site.rate(
                "late,2026-12-01T04:30:00Z,60,3045380100,3045380199,,,,,,\nlater,2026-12-01T07:30:00Z,60,3045380100,3045380199,,,,,,\n");

        assertThat(site.tollbook("export", "calls", "--period", "2026-11")
                        .table()
                        .show("call_id", "rate_period"))
                .containsExactly("late peak", "later off-peak");
    }

    @Test
    void theZoneOfBareTimesComesFromTheOptionThenTheSourceThenTheSetting() {
        site.configure("tollbook.yml", "sources:\n  - {files: 'west-*.csv', zone: America/Denver}\n");
        String call = ",2026-11-17 10:00:00,60,3045380100,3043590150,,,,,,\n";

        site.tollbook("rate", site.calls("west-1.csv", "option" + call), "--zone", "UTC")
                .expect(0);
        site.tollbook("rate", site.calls("west-2.csv", "source" + call)).expect(0);
        site.tollbook("rate", site.calls("east-1.csv", "setting" + call)).expect(0);

        assertThat(site.exportCalls().show("call_id", "answer_time"))
                .containsExactly(
                        "option 2026-11-17T05:00:00-05:00",
                        "source 2026-11-17T12:00:00-05:00",
                        "setting 2026-11-17T10:00:00-05:00");
    }

    @Test
    void theLongestPrefixWinsAndALineMayNameItsOwnRateCenter() {
        site.append("numbering.csv", "3043597,WV/Petersburg,WV,US\n")
                .append("lines.csv", "3045380200,B,hardy,bus-basic,anytime,,WV/Augusta,2020-03-01,\n");

        Table calls = site.rate("""
                block,2026-11-17T10:00:00-05:00,60,3045380100,3043597000,,,,,,
                rest-of-prefix,2026-11-17T10:00:00-05:00,60,3045380100,3043596999,,,,,,
                from-moved,2026-11-17T10:00:00-05:00,60,3045380200,3045380100,,,,,,
                to-moved,2026-11-17T10:00:00-05:00,60,3045380100,3045380200,,,,,,
                """);

        assertThat(calls.show("call_id", "band"))
                .containsExactly("block 2", "rest-of-prefix 5", "from-moved 5", "to-moved 5");
    }

    @Test
    void aLaterVersionChangesOnlyWhatItNames() {
        site.append("tariffs/hardy.yml", """

                  - effective: 2026-11-18
                    local_rates: {measured: {bands: {5: {first_minute: 0.10}}}}
                    charges: {feature.trace: remove}
                    plans: {bus-basic: {monthly: 24.00}}
                """);

        Table calls = site.rate("""
                before,2026-11-17T20:00:00-05:00,120,3045380100,3043590150,,,,,,
                after,2026-11-18T10:00:00-05:00,120,3045380100,3043590150,,,,,,
                trace-before,2026-11-17T23:59:59-05:00,0,3045380100,,trace,,,,,
                trace-after,2026-11-18T00:00:00-05:00,0,3045380100,,trace,,,,,
                """);

        assertThat(calls.show("call_id", "reason", "charge"))
                .containsExactly("before 0.143000", "after 0.157000", "trace-before 2.000000", "trace-after no-rate");
        // One line for the code, rounded once: 0.143 + 0.157. December is billed ahead at the new price.
        assertThat(site.bill("2026-11").withoutFees().show("code", "description", "amount"))
                .containsExactly(
                        "monthly.plan Business Basic (in advance) 24.00",
                        "feature.trace Call trace 2.00",
                        "local.band5.peak Local band 5 peak 0.30");
    }

    @Test
    void onlyTheSameCallIsADuplicateAndTheFirstByFileNameStands() {
        site.append("lines.csv", "3045380200,B,hardy,bus-basic,anytime,,,2020-03-01,\n");
        Path second = site.calls("b.csv", """
                id,2026-11-17T15:00:00Z,60.000,+1 (304) 538-0100,359-0150,,,,,,
                id,2026-11-17T15:00:00.001Z,60,3045380100,3043590150,,,,,,
                id,2026-11-17T15:00:00Z,60.001,3045380100,3043590150,,,,,,
                id,2026-11-17T15:00:00Z,60,3045380100,3043590151,,,,,,
                id,2026-11-17T15:00:00Z,60,3045380200,3043590150,,,,,,
                id,2026-11-17T15:00:00Z,60,3045380100,3043590150,card,,,,,
                ID,2026-11-17T15:00:00Z,60,3045380100,3043590150,,,,,,
                """);
        Path first = site.calls("a.csv", "id,2026-11-17T10:00:00-05:00,60,3045380100,3043590150,,,,,,\n");

        site.tollbook("rate", second, first).expect(0);

        assertThat(site.exportCalls().show("status", "account"))
                .containsExactly(
                        "rated A", "duplicate", "rated A", "rated A", "rated A", "rated B", "rated A", "rated A");
    }

    @Test
    void holidaysMoveDayCallsToTheEveningPeriod() {
        site.lines("3048087687,A,citynet,bus-flat,switched,,,2022-01-01,\n");

        Table calls = site.rate("""
                eve,2027-11-24T12:00:00-05:00,60,3048087687,3048080100,,,,,,
                thanksgiving,2027-11-25T12:00:00-05:00,60,3048087687,3048080100,,,,,,
                its-night,2027-11-25T07:59:00-05:00,60,3048087687,3048080100,,,,,,
                saturday-christmas,2027-12-25T12:00:00-05:00,60,3048087687,3048080100,,,,,,
                """);

        assertThat(calls.show("rate_period")).containsExactly("day", "evening", "night", "night");
    }

    private String lineOf(String center) {
        return Site.read(site.config.resolve("rate-centers.csv"))
                .lines()
                .filter(line -> line.startsWith(center))
                .findFirst()
                .orElseThrow();
    }
}
