package tollbook.billing.tax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tollbook.billing.BillingScenario;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.CodeClass;
import tollbook.rating.result.RetailMeter;

/** Account A has a line at $30.00 in West Virginia, with $5.00 of interstate toll and $2.00 of intrastate. */
class TaxSharesTest {
    private static final long NUMBER = 3045300101L;
    private static final String COLUMNS = "tax,name,percent,per_line,area,jurisdictions,codes,on_taxes,start,end\n";
    private static final String TWO_CITIES = """
            number,account,plan,city
            3045300101,A,basic,Moorefield
            3017220101,A,plus,Cumberland
            """;

    private BillingScenario scenario;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        scenario = new BillingScenario(folder)
                .lines("number,account,plan,city\n3045300101,A,basic,Moorefield\n")
                .usage(NUMBER, toll(Jurisdiction.INTERSTATE), 3000, "5.00")
                .usage(NUMBER, toll(Jurisdiction.INTRASTATE), 1200, "2.00");
    }

    /** The 3.50 is half of the toll, so it leaves 2.50 interstate and 1.00 intrastate. */
    @Test
    void takesAnAllowanceOffTheCallsThatItCoveredAndOnlyOnce() {
        scenario.tariff("allowances: {allowance.toll: {name: Toll, dollars: 3.50, covers: [toll], ref: §1}}");

        assertThat(taxes("""
                        usf,T,20,,,interstate,,,,
                        toll,T,10,,,,toll,,,
                        both,T,10,,,,toll allowance.*,,,
                        rest,T,10,,,intrastate none,,,,
                        """))
                .containsExactly(
                        "A tax.usf 2.5 x 0.20 = 0.50",
                        "A tax.toll 3.5 x 0.10 = 0.35",
                        "A tax.both 3.5 x 0.10 = 0.35",
                        "A tax.rest 31 x 0.10 = 3.10");
    }

    /** The account's 8.50 is half of its 17.00 of toll: 3.50 of West Virginia's 7.00, and 5.00 of Maryland's 10.00. */
    @Test
    void takesASharedAllowanceOffWhereItsCallsWere() {
        scenario.lines(TWO_CITIES)
                .usage(3017220101L, toll(Jurisdiction.INTERSTATE), 6000, "10.00")
                .tariff(
                        "allowances: {allowance.toll: {name: Toll, dollars: 8.50, scope: account, covers: [toll], ref: §1}}");

        assertThat(taxes("wv,T,10,,WV,,,,,\nmd,T,10,,MD,,,,,\n"))
                .containsExactly("A tax.wv 33.5 x 0.10 = 3.35", "A tax.md 65 x 0.10 = 6.50");
    }

    /** 64.9% of three times 3.00 is 5.841, and half of that 2.92. Shares in whole cents would give 2.93. */
    @Test
    void takesTheExactInterstateShareOfMonthlyPrices() {
        scenario.tariff("billing: {interstate_percent: 64.9}").lines("""
                number,account,plan
                3045300101,A,classless
                3045300102,A,classless
                3045300103,A,classless
                """);

        assertThat(taxes("usf,T,50,,,interstate,monthly.*,,,\nstate,T,10,,,intrastate,monthly.*,,,\n"))
                .containsExactly("A tax.usf 5.841 x 0.50 = 2.92", "A tax.state 3.159 x 0.10 = 0.32");
    }

    /** 30.00 in advance and 15.00 for half a month, less credits of 4.00 and 1.00, is 40.00. The fee is not divided. */
    @Test
    void dividesPartMonthsAndCreditsAsTheirPrices() {
        scenario.tariff("billing: {interstate_percent: 60}\nfees: {relay: {name: Relay, monthly: 1.00, ref: §1}}")
                .lines("number,account,plan,start\n3045300101,A,basic,2026-11-16\n")
                .table("outages.csv", "account,item,from,to,amount\nA,3045300101,2026-11-20 08:00,2026-11-21 08:00,4\n")
                .table("credits.csv", "account,date,amount,reason,code\nA,2026-11-20,1.00,Goodwill,monthly.plan\n");

        assertThat(taxes("usf,T,10,,,interstate,,,,\n")).containsExactly("A tax.usf 29 x 0.10 = 2.90");
    }

    /** Half of the other tariff's 20.00 and 10.00 is interstate. The 30.00 is on a tariff that gives no share. */
    @Test
    void takesEachPricesShareFromItsOwnTariff() {
        scenario.table("tariffs/voip.yml", """
                        schema: 1
                        id: voip
                        name: VoIP
                        versions:
                          - effective: 2020-01-01
                            billing: {interstate_percent: 50}
                            plans: {seat: {name: Seat, monthly: 20.00, local: flat, ref: §1}}
                            services: {menu: {name: Menu, monthly: 10.00, ref: §2}}
                        """)
                .table("lines.csv", "number,account,tariff,plan\n3045300101,A,example,basic\n3045300102,A,voip,seat\n")
                .table("services.csv", "account,service,start,tariff\nA,menu,2026-01-01,voip\n");

        assertThat(taxes("usf,T,10,,,interstate,monthly.*,,,\n")).containsExactly("A tax.usf 15 x 0.10 = 1.50");
    }

    /** The city's line has 37.00, 3.70 of the state's 9.70, 0.50 of the relay's 1.00, and 0.37 of the 0.97 on the state's. */
    @Test
    void taxesThePartOfOtherTaxesThatIsInItsArea() {
        scenario.lines(TWO_CITIES);

        assertThat(taxes("""
                        city,T,2,,MOOREFIELD,,,state relay extra,,
                        extra,T,10,,,,charge.late,state,,
                        state,T,10,,,,,,,
                        relay,T,,0.50,,,,,,
                        """))
                .containsExactly(
                        "A tax.city 41.57 x 0.02 = 0.83",
                        "A tax.extra 9.7 x 0.10 = 0.97",
                        "A tax.state 97 x 0.10 = 9.70",
                        "A tax.relay 2 x 0.50 = 1.00");
    }

    @Test
    void doesNotTaxATaxThatTheAccountIsExemptFrom() {
        scenario.table("accounts.csv", "account,name,exempt_from\nA,Agency,state\n");

        assertThat(taxes("state,T,10,,,,,,,\ncity,T,2,,,,,state,,\n")).containsExactly("A tax.city 37 x 0.02 = 0.74");
    }

    @Test
    void takesANameForTheCountyUnlessTheCityIsAskedFor() {
        scenario.table("counties.csv", "county,fee_911\nMarion,0\n").lines("""
                number,account,plan,county,city
                3045300101,A,basic,Marion,
                3045300102,A,plus,,Marion
                """);

        assertThat(
                        taxes(
                                "a,T,10,,Marion,,,,,\nb,T,10,,city:marion,,,,,\nc,T,10,,county:Marion,,,,,\nd,T,1,,city:Maron,,,,,\n"))
                .containsExactly("A tax.a 37 x 0.10 = 3.70", "A tax.b 60 x 0.10 = 6.00", "A tax.c 37 x 0.10 = 3.70");
        assertThat(scenario.configuration().warnings())
                .anyMatch(warning -> warning.contains("taxes.csv:2: 'Marion' is also a city"))
                .anyMatch(warning -> warning.contains("taxes.csv:5: no line is in this city"));
    }

    @Test
    void warnsOfAnAccountWithNoLineAndOfOneCityInTwoStates() {
        scenario.lines(TWO_CITIES.replace("Cumberland", "moorefield"))
                .tariff("one_time: {visit: {name: Visit, price: 50.00, ref: §4}}")
                .table("charges.csv", "account,charge,date,tariff\nB,visit,2026-11-05,example\n");

        taxes("city,T,2,,Moorefield,,,,,\n");

        assertThat(scenario.warnings())
                .anyMatch(warning -> warning.contains("tax city is not charged to B."))
                .anyMatch(warning -> warning.contains("Lines in MD and WV"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            a,T,1,,,,,a,, | taxes.csv:2: tax a is charged on itself (a on a)
            a,T,1,,,,,b,,;b,T,1,,,,,a,2026-06-01, | taxes.csv:3: tax b is charged on itself (b on a on b)
            usf,T,1,,,,,,,;a,T,1,,,,,uss,, | taxes.csv:3: on_taxes has an unknown tax 'uss'; did you mean 'usf'?
            usf,T,1,,,,,,,;a,T,,1,,,,usf,, | taxes.csv:3: a per_line amount cannot be charged on other taxes
            a,T,1,,Morefield,,,,, | taxes.csv:2: unknown area 'Morefield'; did you mean 'Moorefield'?
            a,T,1,,,,,,2026-06-01,2026-05-31 | taxes.csv:2: the tax ends on 2026-05-31, before it starts
            """)
    void namesTheLineOfAFault(String rows, String fault) {
        assertThatThrownBy(() -> taxes(rows.replace(';', '\n') + "\n")).hasMessageContaining(fault);
    }

    private List<String> taxes(String rows) {
        return scenario.table("taxes.csv", COLUMNS + rows).bill("2026-11", CodeClass.TAX);
    }

    private static RetailMeter toll(Jurisdiction jurisdiction) {
        return new RetailMeter("toll", jurisdiction, "Toll", "", "§3", true, false);
    }
}
