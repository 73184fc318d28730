package tollbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tollbook.testing.Site;
import tollbook.testing.Table;

/** What the schema offers that none of the five tariffs uses, with amounts worked by hand. */
class OtherTariffsIT {
    private static final String HEADER = "call_id,answer_time,duration,calling,called,billed,lrn\n";

    private Site site;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        site = new Site(folder).lines("3045380100,A,other,line,toll,,,2020-03-01,\n");
    }

    /** At 0.07 a minute, the first 30 seconds are 0.035 and each later 6 are 0.007. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ref: x                               | 1     | 30 0.035000
            ref: x                               | 30.1  | 36 0.042000
            ref: x                               | 61    | 66 0.077000
            connect_fee: 0.10                    | 61    | 66 0.177000
            minimum: 0.05                        | 31    | 36 0.050000
            connect_fee: 0.10, maximum: 1.00     | 3600  | 3600 1.000000
            round_call: up                       | 31    | 36 0.050000
            round_call: up                       | 60    | 60 0.070000
            round_call: half-up                  | 31    | 36 0.040000
            round_call: half-up                  | 1     | 30 0.040000
            round_call: down                     | 61    | 66 0.070000
            round_call: up, round_to: 0.05       | 61    | 66 0.100000
            """)
    void incrementsLimitsAndRounding(String keys, String seconds, String expected) {
        tariff("", "{to: domestic, per_minute: 0.07, increments: 30/6, " + keys + "}");

        assertThat(rate("a,2026-11-17T10:00:00," + seconds + ",3045380100,2125550100,,\n")
                        .show("billed_seconds", "charge"))
                .containsExactly(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "'across_periods: start', 0.900000",
        "'across_periods: split', 0.500000",
        "'across_periods: split, maximum: 0.25', 0.250000"
    })
    void aCallIsPricedByItsStartOrSplit(String keys, String charge) {
        tariff(
                "calendars: {toll: {periods: {day: [mon-sun 08:00-17:00], night: [mon-sun 17:00-08:00]}}}",
                "{to: domestic, per_minute: {day: 0.30, night: 0.10}, increments: 60/60, " + keys + "}");

        assertThat(rate("a,2026-11-17T16:59:30,180,3045380100,2125550100,,\n").show("charge"))
                .containsExactly(charge);
        assertThat(site.bill("2026-11").where("code", "toll").sum("amount")).isEqualByComparingTo(charge);
    }

    @Test
    void aHolidayOnAWeekendMayBeObservedOnTheNearestWeekday() {
        tariff(
                "calendars: {toll: {periods: {day: [mon-sun], off: []}, holidays:"
                        + " {dates: [july 4, last monday in may], observed: nearest-weekday, periods: {off: [mon-sun]}}}}",
                "{to: domestic, per_minute: {day: 0.30, off: 0.10}, increments: 60/60, across_periods: start}");

        // 4 July is a Saturday in 2026 and a Sunday in 2027.
        Table calls = rate(Stream.of("2026-07-03", "2026-07-04", "2027-07-05", "2027-05-24", "2027-05-31")
                .map(day -> "a," + day + "T12:00:00,60,3045380100,2125550100,,\n")
                .collect(Collectors.joining()));

        assertThat(calls.show("rate_period")).containsExactly("off", "day", "off", "day", "off");
    }

    /** 127 and 0 apart: stepped, 42² = 1,764, and the root of 1,587.6 is 39.8; direct, the root of 1,612.9 is 40.2. */
    @ParameterizedTest
    @CsvSource({"stepped, 40 0.100000", "direct, 41 0.200000"})
    void mileageBandsGoByEitherMethod(String method, String expected) {
        site.append("rate-centers.csv", "WV/Yonder,256,5917,1867,America/New_York\n")
                .append("numbering.csv", "304998,WV/Yonder,WV,US\n");
        tariff(
                "mileage: " + method,
                "{to: domestic, miles: 0-40, per_minute: 0.10, increments: 60/60}, {to: domestic, miles: 41+, per_minute: 0.20, increments: 60/60}");

        assertThat(
                        rate("a,2026-11-17T10:00:00,60,3045380100,3049980100,,\nno-miles,2026-11-17T10:00:00,60,3045380100,2125550100,,\n")
                                .show("reason", "miles", "charge"))
                .containsExactly(expected, "no-rate");
    }

    @Test
    void aDeckGoesByLongestPrefixDateJurisdictionAndLrn() {
        tariff(
                "",
                "{to: [domestic, international, indeterminate], deck: decks/d.csv, increments: 60/60}, {to: interstate, per_minute: 0.99, increments: 60/60}");
        site.configure("tariffs/decks/d.csv", """
                prefix,interstate,intrastate,indeterminate,rate,effective,end,increments
                1304,0.01,0.02,0.03,,,,
                1304212,0.04,0.05,0.06,,,,
                1304212,0.07,0.08,0.09,,2026-11-18,2026-11-19,
                1212,,,,0.10,,,
                +44,,,,0.60,,,6/6
                1416,,,,0.11,,,
                """);

        Table calls = rate("""
                longest,2026-11-17T10:00:00,60,3045380100,3042120150,,
                later,2026-11-18T10:00:00,60,3045380100,3042120150,,
                ended,2026-11-20T10:00:00,60,3045380100,3042120150,,
                interstate,2026-11-17T10:00:00,60,2125550100,3042120150,3045380100,
                indeterminate,2026-11-17T10:00:00,60,anonymous,3042120150,3045380100,
                ported,2026-11-17T10:00:00,60,3045380100,3042120150,,3043590000
                one-rate,2026-11-17T10:00:00,60,3045380100,2125550100,,
                next-rule,2026-11-17T10:00:00,60,3045380100,3125550100,,
                abroad,2026-11-17T10:00:00,6.1,3045380100,+442079460123,,
                canada,2026-11-17T10:00:00,60,3045380100,4165550100,,
                not-listed,2026-11-17T10:00:00,60,3045380100,01133123456789,,
                """);

        assertThat(calls.show("call_id", "reason", "charge"))
                .containsExactly(
                        "longest 0.050000",
                        "later 0.080000",
                        "ended 0.020000",
                        "interstate 0.040000",
                        "indeterminate 0.060000",
                        "ported 0.020000",
                        "one-rate 0.100000",
                        "next-rule 0.990000",
                        "abroad 0.120000",
                        "canada 0.110000",
                        "not-listed no-rate");
        site.append("tariffs/decks/d.csv", "1212,,,,0.20,,,\nabc,,,,1,,,\n");
        assertThat(site.tollbook("check").expect(2).err())
                .contains("d.csv:8: prefix 1212 stands on an earlier line", "d.csv:9: prefix is 'abc'");
    }

    @Test
    void accessMayPutCallDetailFirst() {
        site.withTablesOf("worked")
                .edit("tariffs/armstrong.yml", "default: 50", "default: 50\n        call_detail_first: true");
        site.rate(terminating("17", "60000", "3042120150")
                + terminating("17", "120000", "2125550100")
                + terminating("17", "240000", ""));

        // 1,000 intrastate, 2,000 interstate, and 4,000 unknown at PIU 60. PVU takes a quarter of 2,600.
        assertThat(site.bill("2026-11").where("code", ".*local-switching").show("jurisdiction", "quantity"))
                .containsExactly("intrastate 1950", "interstate 4400", "intrastate-voip 650");
    }

    @Test
    void accessMinutesMayBeRoundedUpOverTheMonthAndNotByTheCall() {
        site.withTablesOf("worked")
                .edit("tariffs/armstrong.yml", "    access:\n", "    access:\n      month_rounds_up: true\n");
        site.rate(terminating("17", "2971", "3042120150") + terminating("18", "2969.5", "2125550100"));

        // 5,940.5 seconds are 100 minutes.
        assertThat(site.bill("2026-11").where("code", ".*local-switching").show("quantity"))
                .containsExactly("30", "60", "10");
    }

    @Test
    void anAccessRateMayChangeInMidMonth() {
        site.withTablesOf("worked").append("tariffs/armstrong.yml", """

                  - effective: 2026-11-18
                    access: {elements: {tandem-switching: {intrastate: {terminating: {own-tandem: 0.002}}}}}
                """);
        site.rate(terminating("17", "600000", "3042120150") + terminating("18", "300000", "3042120150"));

        // 3,000 × 0.0007 + 1,500 × 0.002.
        assertThat(site.bill("2026-11").where("code", ".*tandem-switching").show("quantity", "amount"))
                .containsExactly("4500 5.10");
    }

    private static String terminating(String day, String seconds, String from) {
        return "t,2026-11-" + day + "T12:00:00Z," + seconds + "," + from + ",3046430150,,,,terminating,0288,2001\n";
    }

    private void tariff(String settings, String rules) {
        site.configure("tariffs/other.yml", """
                id: other
                name: Other
                versions:
                  - effective: 2020-01-01
                    %s
                    plans: {line: {name: Line, monthly: 0, ref: x}}
                    toll_plans: {toll: {name: Toll, ref: x, rates: [%s]}}
                """.formatted(settings, rules));
    }

    private Table rate(String rows) {
        site.tollbook("rate", Site.write(site.inbox.resolve("calls.csv"), HEADER + rows))
                .expect(0);
        return site.exportCalls();
    }
}
