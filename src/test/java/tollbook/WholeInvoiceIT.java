package tollbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tollbook.testing.Site;

/** All that is billed beside calls, with amounts worked by hand from the five tariffs. */
class WholeInvoiceIT {
    private static final String LINES =
            "number,account,tariff,plan,features,start,end,term,county,waive_termination,toll_plan\n";

    private Site site;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        site = new Site(folder);
    }

    @Test
    void hardysLineFeeGoesByClassAndByHowManyBusinessLinesTheAccountHas() {
        lines("""
                3045380101,HOME,hardy,res-basic,,2020-03-01
                3045380102,HOME,hardy,res-basic,lifeline,2020-03-01
                3045380103,ONE,hardy,bus-basic,,2020-03-01
                3045380104,TWO,hardy,bus-basic,,2020-03-01
                3045380105,TWO,hardy,bus-basic,,2026-11-16
                3045380106,AIDED,hardy,tel-assistance,,2020-03-01
                """);

        assertThat(november("fee.*|credit.*"))
                .containsExactly(
                        "AIDED fee.relay 0.05",
                        "HOME fee.subscriber-line 5.00",
                        "HOME fee.relay 0.05",
                        "HOME credit.lifeline -9.25",
                        "HOME fee.subscriber-line 5.00",
                        "HOME fee.relay 0.05",
                        "ONE fee.subscriber-line 5.00",
                        "ONE fee.relay 0.05",
                        "TWO fee.subscriber-line 7.00",
                        "TWO fee.relay 0.05",
                        "TWO fee.subscriber-line 7.00",
                        "TWO fee.relay 0.05",
                        "TWO fee.subscriber-line 3.50",
                        "TWO fee.relay 0.03");
    }

    @Test
    void aBundleOfFeaturesCoversItsPartsByTheMonthAndByUse() {
        lines("3045380101,A,hardy,res-basic,power-pak three-way hot-line,2020-03-01\n");
        site.rate("a,2026-11-17T10:00:00Z,0,3045380101,,call-return,,,,,\n");

        assertThat(november(".*feature.*"))
                .containsExactly("A monthly.feature.hot-line 2.00", "A monthly.feature.power-pak 6.95");
    }

    @Test
    void aBillDayMovesCallsProrationAndFactorsTogether() {
        site.withTablesOf("worked").configure("accounts.csv", "account,name,bill_day\nA,,15\nIXC-0288,,15\n");
        lines("3045380101,A,hardy,bus-basic,,2020-03-01,,,,,anytime\n3045380102,A,hardy,bus-basic,,2026-12-05\n");
        site.rate(Stream.of("11-14T23:59:59", "11-15T00:00:00", "12-14T23:59:59", "12-15T00:00:00")
                        .map(time -> "a,2026-" + time + "-05:00,60,3045380101,2125550100,,,,,,\n")
                        .collect(Collectors.joining())
                + "x,2026-12-10T12:00:00Z,600000,3042120150,3046430150,,,,terminating,0288,2001\n");

        // The PIU of 90 came on 1 December, which is inside this period: 10,000 × 10% × 75% × 0.0007.
        assertThat(november("toll|prorated.plan|.*tandem-switching"))
                .containsExactly(
                        "A toll 0.28", "A prorated.plan 7.33", "IXC-0288 access.terminating.tandem-switching 0.53");
    }

    /** FiberNet §2.16's own examples. */
    @ParameterizedTest
    @CsvSource({"1.75, 0, 1, 1, 0.22", "2.00, 8, 20, 1, 19.00", "2.00, 8, 20, 5, 40.00", "2.00, 8, 16, 1, 18.00"})
    void centrexLinesShareThe911Fee(String fee, int fullLines, int count, int accounts, BigDecimal expected) {
        site.configure(
                "counties.csv", "county,fee_911,centrex_full_lines\nAlpha," + fee + "," + fullLines + "\nBeta,0,\n");
        lines(IntStream.range(0, 20)
                .mapToObj(i -> "30420601" + (10 + i) + ",A" + i % accounts + ",fibernet,centrex,,2020-03-01,,,"
                        + (i < count ? "Alpha" : "Beta") + "\n")
                .collect(Collectors.joining()));

        assertThat(site.bill("2026-11").where("code", "fee.911").sum("amount")).isEqualTo(expected);
    }

    @Test
    void the911FeeIsWholeForAPartMonthOnceForANumberAndNotOnCitynetsLifeline() {
        site.configure("counties.csv", "county,fee_911,start\nAlpha,2.00,\nAlpha,3.00,2026-12-01\n")
                .configure("taxes.csv", "tax,name,per_line\nrelay,Relay,0.05\n");
        lines("""
                3048080101,NEW,citynet,bus-flat,,2026-11-30,,,Alpha
                3048080102,CHANGED,citynet,bus-flat,,2022-01-01,2026-11-10,,Alpha
                3048080102,CHANGED,citynet,bus-message,,2026-11-11,,,Alpha
                3048080103,LIFELINE,citynet,res-flat,lifeline,2022-01-01,,,Alpha
                """);

        assertThat(november("fee.*|credit.*|tax.*"))
                .containsExactly(
                        "CHANGED fee.911 2.00",
                        "CHANGED tax.relay 0.05",
                        "LIFELINE credit.lifeline -8.00",
                        "NEW fee.911 2.00",
                        "NEW tax.relay 0.05");
    }

    @ParameterizedTest
    @CsvSource({", 23.30", "12, 22.05", "24, 20.80", "36, 20.10", "60, 19.80"})
    void aTermHasItsOwnPrice(String term, String price) {
        lines("3042060101,A,fibernet,bus-measured,,2026-01-01,," + Objects.toString(term, "") + "\n");

        assertThat(november(".*")).containsExactly("A monthly.plan " + price);
    }

    @Test
    void endingEarlyOwesWhatEachTariffsFormulaGives() {
        lines("""
                3042060101,TERM,fibernet,bus-flat,,2026-03-01,2026-11-15,12
                3042060102,RENEWED,fibernet,bus-flat,,2025-02-01,2026-11-30,12
                3042060103,SERVED,fibernet,bus-flat,,2025-12-01,2026-11-30,12
                3042060104,WAIVED,fibernet,bus-flat,,2026-03-01,2026-11-15,12,,yes
                2762220101,BUNDLE,citizens,megapak,,2026-03-01,2026-11-30
                """);
        site.configure("services.csv", """
                account,service,tariff,start,end,term
                PRI,pri-two-way,citizens,2026-01-01,2026-11-30,24
                SHORT,pri-two-way,citizens,2026-08-01,2026-11-30,
                """);

        assertThat(november("charge.termination"))
                .containsExactly(
                        "BUNDLE charge.termination 24.99", // 3 of 12 months of 99.95
                        "PRI charge.termination 1657.50", // half of 13 months at 255.00
                        "RENEWED charge.termination 108.00", // 2 months of its second year at 54.00
                        "SHORT charge.termination 590.00", // 2 of its 6 months at 295.00
                        "TERM charge.termination 189.00"); // half of November and 3 months at 54.00
    }

    @Test
    void citizensBundlesTakeTheirDiscountsAndTheExtendedAreaGoesByClass() {
        lines("""
                2762220101,A,citizens,megapak,automatic-payment electronic-invoice extended-area,2020-03-01
                2762220102,B,citizens,bus-flat,extended-area,2020-03-01
                """);

        assertThat(november(".*"))
                .containsExactly(
                        "A monthly.plan 137.90",
                        "A credit.automatic-payment -1.50",
                        "A credit.electronic-invoice -1.50",
                        "A monthly.feature.extended-area 0.73",
                        "B monthly.plan 20.09",
                        "B monthly.feature.extended-area 1.50");
    }

    @Test
    void servicesGoByQuantityTierMileAndAgreedAmount() {
        site.configure("services.csv", """
                account,service,tariff,start,quantity,amount
                A,centrex-caller-id,citizens,2026-01-01,10,
                B,centrex-caller-id,citizens,2026-01-01,11,
                C,centrex-caller-id-group,citizens,2026-01-01,60,
                D,centrex-caller-id-group,citizens,2026-01-01,500,812.50
                X,transport-mile-ds1,armstrong,2026-12-22,23,
                """);

        // Armstrong prorates by the calendar month: 10 of 31 days of 23 miles at 30.00.
        assertThat(site.bill("2026-12").show("account", "quantity", "amount"))
                .containsExactly(
                        "A 10 60.00", "B 11 55.00", "C 1 275.00", "D 1 812.50", "X 23 690.00", "X 7.419355 222.58");
    }

    @Test
    void oneTimeChargesFallInTheirPeriodAndCitizensOnlyWithinNinetyDays() {
        site.configure("charges.csv", """
                account,charge,tariff,date,quantity,amount,period,term
                A,entrance-ds1,armstrong,2026-11-03,3
                A,call-out-overtime,armstrong,2026-11-04,2
                A,install.special-access,armstrong,2026-11-05,1,"$1,200.00"
                A,access-order,armstrong,2026-12-01
                B,teleconference,citynet,2026-11-30,245
                C,service-order,citizens,2026-09-02,1,,2026-11
                C,record-order,citizens,2026-09-01,1,,2026-11
                C,install.pri-two-way,citizens,2026-11-02,1,,,18
                """);

        assertThat(site.tollbook("bill", "--period", "2026-11").err())
                .contains("Record order on 2026-09-01", "over 90 days")
                .hasLineCount(1);
        assertThat(november(".*"))
                .containsExactly(
                        "A charge.entrance-ds1 1525.00",
                        "A charge.call-out-overtime 180.72",
                        "A charge.install.special-access 1200.00",
                        "B charge.teleconference 23.28",
                        "C charge.service-order 15.18",
                        "C charge.record-order 0.00",
                        "C charge.install.pri-two-way 130.00");
    }

    /** A day is 41.37 / 30 = 1.379 on Citizens, 1.90 on FiberNet, 22.00 / 30 on Hardy, and 9.00 on Armstrong. */
    @ParameterizedTest
    @CsvSource({
        "2762220101, 11-10 11:59,",
        "2762220101, 11-10 12:00, -0.46",
        "2762220101, 11-10 17:00, -0.69",
        "2762220101, 11-10 20:00, -0.92",
        "2762220101, 11-11 08:00, -1.38",
        "2762220101, 11-11 09:00, -1.61",
        "3042060101, 11-11 07:59,",
        "3042060101, 11-11 08:00, -1.90",
        "3042060101, 11-11 09:00, -3.80",
        "3045380101, 11-11 08:00,",
        "3045380101, 11-11 20:00, -1.10",
        ", 11-11 07:59,",
        ", 11-11 20:00, -9.00",
        ", 11-11 20:01, -18.00",
        "3042060101, 12-01 00:00,"
    })
    void anOutageIsCreditedByItsTariffsSchedule(String number, String end, String credit) {
        lines(
                "2762220101,A,citizens,trunk,,2020-03-01\n3042060101,A,fibernet,bus-flat,,2020-03-01\n3045380101,A,hardy,bus-basic,,2020-03-01\n");
        site.configure("services.csv", "account,service,tariff,start\nA,entrance-ds1,armstrong,2020-03-01\n")
                .configure(
                        "outages.csv",
                        "account,item,service,from,to\nA," + (number == null ? ",entrance-ds1" : number + ",")
                                + ",2026-11-10 08:00,2026-" + end + "\n");

        assertThat(november("credit.outage"))
                .isEqualTo(credit == null ? List.of() : List.of("A credit.outage " + credit));
    }

    @Test
    void citizensCountsOutagesWithinADayAsOneAndCitynetsComeWithTheirAmount() {
        lines("2762220101,A,citizens,trunk,,2020-03-01\n3048080101,B,citynet,bus-flat,,2022-01-01\n");
        site.configure("outages.csv", """
                account,item,from,to,amount
                A,2762220101,2026-11-10 08:00,2026-11-10 11:00,
                A,2762220101,11/10/2026 1:00 PM,11/10/2026 2:00 PM,
                A,2762220101,2026-11-10 20:00,2026-11-10 23:00,
                B,3048080101,2026-11-10 08:00,2026-11-12 08:00,4.00
                """);

        assertThat(november("credit.outage")).containsExactly("A credit.outage -0.46", "B credit.outage -4.00");
    }

    @ParameterizedTest
    @CsvSource({"hardy, 15.00", "fibernet, 15.00", "citynet, 9.00", "citizens, 14.70", "armstrong, 13.50"})
    void theLateChargeLeavesOutWhatEachTariffDoes(String tariff, String charge) {
        site.configure(
                "balances.csv",
                "account,period,past_due,disputed,local_taxes,already_charged,tariff\n"
                        + "A,2026-11,1000.00,100.00,20.00,400.00," + tariff + "\nA,2026-10,500,,,," + tariff + "\n");

        assertThat(november(".*")).containsExactly("A charge.late " + charge);
    }

    @Test
    void eachTaxHasItsOwnLineAndBase() {
        lines(
                "3042060101,WV,fibernet,res-basic,,2020-03-01,,,Alpha\n2762220101,VA,citizens,res-flat,,2020-03-01\n3042060102,FREE,fibernet,res-basic,,2020-03-01\n");
        site.configure("counties.csv", "county,fee_911\nAlpha,2.00\n")
                .configure("accounts.csv", "account,name,exempt_from\nWV,,\nVA,,\nFREE,,state\n")
                .configure("taxes.csv", """
                        tax,name,percent,area,jurisdictions,codes,end
                        state,State tax,6,WV,,,
                        city,Excise tax,2%,Alpha,,monthly.*,
                        usf,Universal service,20,,interstate international,,
                        old,Repealed,50,,,,2026-10-31
                        """)
                .rate("a,2026-11-17T10:00:00Z,6000,3042060101,2125550100,,,,,,\n");

        // 23.95 a month and 6.00 of interstate toll. The 911 fee is not taxed.
        assertThat(november("tax.*")).containsExactly("WV tax.state 1.80", "WV tax.city 0.48", "WV tax.usf 1.20");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            services.csv | account,service,start        | A,private-lien,2026-01-01              | did you mean 'private-line'?
            services.csv | account,service,start        | A,private-line,2026-01-01              | fill in amount
            services.csv | account,service,start,amount | A,non-list,2026-01-01,9                | has the filed price 0.15
            services.csv | account,service,start        | A,did-block,2026-01-01                 | no price for a quantity of 1
            charges.csv  | account,charge,date          | B,vanity-number,2026-01-01             | is on no tariff
            outages.csv  | account,item,from,to         | A,3045380199,2026-11-10 8:00,2026-11-11 8:00 | has no line
            outages.csv  | account,item,from,to         | A,3045380101,2026-11-10 8:00,2026-11-09 8:00 | does not end after
            balances.csv | account,period,past_due      | A,November,5                           | a year and month
            taxes.csv    | tax,name,percent,area        | t,Tax,5,Narnia                         | unknown area
            taxes.csv    | tax,name,percent             | t,Tax,                                 | either a percent
            accounts.csv | account,name,bill_day        | A,,31                                  | from 1 to 28
            accounts.csv | account,name,exempt_from     | A,,vat                                 | unknown tax
            lines.csv    | number,account,tariff,plan,start,term | 3042060101,A,fibernet,pri-flat,2026-01-01,24 | has no price on plan pri-flat for 24 months
            lines.csv    | number,account,tariff,plan,features   | 3045380101,A,hardy,bus-basic,lifeline        | Lifeline has no price on plan bus-basic
            lines.csv    | number,account,tariff,plan,county     | 3045380101,A,hardy,bus-basic,Alpha           | unknown county
            """)
    void aRowThatCannotBeBilledIsAFault(String file, String header, String row, String message) {
        lines("3045380101,A,hardy,bus-basic,,2020-03-01\n");
        site.configure(file, header + "\n" + row + "\n");

        assertThat(site.tollbook("check").expect(2).err()).contains("has 1 fault", file + ":2: ", message);
    }

    private void lines(String rows) {
        site.configure("lines.csv", LINES + rows);
    }

    private List<String> november(String codes) {
        return site.bill("2026-11").where("code", codes).show("account", "code", "amount");
    }
}
