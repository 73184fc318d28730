package tollbook.billing.subscription;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tollbook.billing.FiledTariffs;
import tollbook.common.UsageException;
import tollbook.config.tariff.CodeClass;

/** Changes of service under the shipped tariffs, with amounts worked from the filings. */
class ServiceTimelineTest {
    private static final String LINES = "number,account,tariff,plan,features,term,start,end\n";
    private static final String SERVICES = "account,tariff,service,item,quantity,term,start,end\n";

    private FiledTariffs tariffs;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        tariffs = new FiledTariffs(folder);
    }

    /** The first 23 channels ran all December. The others cost 23 × 16.00 × 16 / 30 = 196.27. */
    @Test
    void proratesOnlyTheUnitsThatAreAdded() {
        tariffs.table("services.csv", SERVICES + """
                A,citizens,pri-b-channel,P,23,36,2026-01-01,2026-12-15
                A,citizens,pri-b-channel,P,46,36,2026-12-16,
                """);

        assertThat(tariffs.bill("2026-12"))
                .containsExactly(
                        "P monthly.service.pri-b-channel 46 x 16.00 = 736.00",
                        "P prorated.service.pri-b-channel 12.266667 x 16.00 = 196.27");
    }

    @Test
    void twoRowsThatBecomeOneGiveNothingUp() {
        tariffs.table("services.csv", SERVICES + """
                A,citizens,pri-b-channel,,23,36,2026-01-01,2026-12-15
                A,citizens,pri-b-channel,,23,36,2026-01-01,2026-12-15
                A,citizens,pri-b-channel,,46,36,2026-12-16,
                """);

        assertThat(tariffs.bill("2026-12")).containsExactly("A monthly.service.pri-b-channel 46 x 16.00 = 736.00");
    }

    /** Citizens §7.7 G.3. The 36 months run from January 2026, so 25 are left: 25 × 235.00 × 50%. */
    @Test
    void aLongerTermCountsTheMonthsAlreadyServed() {
        tariffs.table("services.csv", SERVICES + """
                A,citizens,pri-two-way,P,1,12,2026-01-01,2026-06-30
                A,citizens,pri-two-way,P,1,36,2026-07-01,2026-11-30
                """);

        assertThat(tariffs.bill("2026-06", CodeClass.CHARGE)).isEmpty();
        assertThat(tariffs.bill("2026-11")).containsExactly("P charge.termination 25 x 117.50 = 2937.50");
    }

    /** Citizens §7.7 G.4. From 16 November the price is 295.00 for 275.00: 20.00 × 15 / 30. */
    @Test
    void aTermThatRunsOutInMidMonthPaysMonthToMonthFromThen() {
        tariffs.table("services.csv", SERVICES + "A,citizens,pri-two-way,P,1,12,2025-11-16,\n");

        assertThat(tariffs.bill("2026-11"))
                .containsExactly(
                        "P monthly.service.pri-two-way 1 x 295.00 = 295.00",
                        "P prorated.service.pri-two-way 0.5 x 20.00 = 10.00");
    }

    /** FiberNet §5.1.7 A and §2.13.2. */
    @Test
    void aRenewedTermLocksThePriceOfItsOwnFirstDay() {
        tariffs.version("fibernet", "2026-10-01", "plans: {bus-flat: {monthly: {term: {12: 59.40}}}}")
                .version("fibernet", "2027-03-01", "plans: {bus-flat: {monthly: {term: {12: 65.00}}}}")
                .table("lines.csv", LINES + "3042050100,A,fibernet,bus-flat,,12,2026-01-01,\n");

        assertThat(tariffs.bill("2026-11")).containsExactly("3042050100 monthly.plan 1 x 54.00 = 54.00");
        assertThat(tariffs.bill("2026-12")).containsExactly("3042050100 monthly.plan 1 x 59.40 = 59.40");
        assertThat(tariffs.bill("2027-06")).containsExactly("3042050100 monthly.plan 1 x 59.40 = 59.40");
    }

    /** Six months are left. The package has a price by term, 4.35, and the Security Package does not. */
    @Test
    void aDroppedFeatureOwesItsBalanceOnlyIfTheTermPricedIt() {
        tariffs.table("lines.csv", LINES + """
                3042050100,A,fibernet,bus-flat,value-package security-package,12,2026-01-01,2026-06-30
                3042050100,A,fibernet,bus-flat,,12,2026-07-01,
                """);

        assertThat(tariffs.bill("2026-06", CodeClass.CHARGE))
                .containsExactly("3042050100 charge.termination 6 x 4.35 = 26.10");
    }

    @Test
    void warnsThatAMoveToADearerPlanIsCharged() {
        tariffs.table("lines.csv", LINES + """
                3042050100,A,fibernet,bus-measured,,12,2026-01-01,2026-06-30
                3042050100,A,fibernet,bus-flat,,12,2026-07-01,
                """);

        assertThat(tariffs.bill("2026-06", CodeClass.CHARGE))
                .containsExactly("3042050100 charge.termination 6 x 22.05 = 132.30");
        assertThat(tariffs.warnings()).singleElement().asString().contains("waive_termination");
    }

    /** Hardy §4 I. Only the listing that was printed, and whose line goes on, owes July to February: 8 × 1.55. */
    @Test
    void aPrintedListingPaysUntilTheNextDirectory() {
        tariffs.table(
                        "lines.csv",
                        LINES
                                + "3045380100,A,hardy,res-premium,,,2020-01-01,\n3045380101,B,hardy,res-premium,,,2020-01-01,2026-06-30\n")
                .table("services.csv", SERVICES + """
                A,hardy,additional-listing,printed,1,,2026-01-01,2026-06-30
                A,hardy,additional-listing,later,1,,2026-04-01,2026-06-30
                B,hardy,additional-listing,,1,,2026-01-01,2026-06-30
                """);
        assertThat(tariffs.bill("2026-06", CodeClass.CHARGE)).isEmpty();
        assertThat(tariffs.warnings())
                .isNotEmpty()
                .allMatch(warning -> warning.contains("account A") && warning.contains("billing.directories"));

        tariffs.version("hardy", "2026-01-01", "billing: {directories: {distributed: [2026-03-01, 2027-03-01]}}");

        assertThat(tariffs.bill("2026-06", CodeClass.CHARGE))
                .containsExactly("printed charge.termination 8 x 1.55 = 12.40");
    }

    /** 60.2 miles count as 61: 61 × 180.00 × 42%. */
    @Test
    void milesAreRoundedUpAndTakeTheTrunksBillingPercent() {
        tariffs.table("trunks.csv", "trunk,route,miles,billing_percent\n2002,direct,60.2,42\n")
                .table("services.csv", SERVICES + "A,armstrong,transport-mile-ds3,2002,60.2,,2026-01-01,\n");

        assertThat(tariffs.bill("2026-11"))
                .containsExactly("2002 monthly.service.transport-mile-ds3 61 x 75.60 = 4611.60");
    }

    /** 700.00 × 5 / 30, at the prices of the day on which it began. */
    @Test
    void anOutageMayRunFromOneRowIntoTheNext() {
        tariffs.table("lines.csv", LINES + """
                3042050100,A,fibernet,pri-voice,,,2026-01-01,2026-11-10
                3042050100,A,fibernet,pri-voice,,,2026-11-11,
                """)
                .table("outages.csv", "account,item,from,to\nA,3042050100,2026-11-09 08:00,2026-11-14 08:00\n");

        assertThat(tariffs.bill("2026-11", CodeClass.CREDIT))
                .singleElement()
                .asString()
                .endsWith("= -116.67");
    }

    /** Armstrong §3.2.4 B. The nine have 26 days of November and one of December left: 2,430.00 × (26 / 30 + 1 / 31). */
    @Test
    void unitsThatAreCutInTheFirstMonthOweTheRestOfIt() {
        tariffs.table(
                "services.csv",
                SERVICES
                        + "A,armstrong,entrance-ds1,P,10,,2026-11-02,2026-11-04\nA,armstrong,entrance-ds1,P,1,,2026-11-05,\n");

        assertThat(tariffs.bill("2026-11", CodeClass.CHARGE))
                .singleElement()
                .asString()
                .endsWith("= 2184.39");
    }

    /** Citizens §7.7 G.2: 25 × 245.00 × 50%. */
    @Test
    void theBalanceIsAtThePriceThatTheNextBillWouldCharge() {
        tariffs.version("citizens", "2026-11-10", "services: {pri-two-way: {monthly: {term: {36-59: 245.00}}}}")
                .table("services.csv", SERVICES + "A,citizens,pri-two-way,P,1,36,2026-01-01,2026-11-30\n");

        assertThat(tariffs.bill("2026-11")).containsExactly("P charge.termination 25 x 122.50 = 3062.50");
    }

    /** 700.00 / 30 + 9 × 23.30 / 30. */
    @Test
    void anOutageIsCreditedAtThePriceOfEachOfItsDays() {
        tariffs.table(
                        "lines.csv",
                        LINES
                                + "3042050100,A,fibernet,pri-voice,,,2026-01-01,2026-11-10\n3042050100,A,fibernet,bus-measured,,,2026-11-11,\n")
                .table("outages.csv", "account,item,from,to\nA,3042050100,2026-11-10 00:00,2026-11-20 00:00\n");

        assertThat(tariffs.bill("2026-11", CodeClass.CREDIT))
                .singleElement()
                .asString()
                .endsWith("= -30.32");
    }

    /** FiberNet §5.1.7 A. */
    @Test
    void aTermLocksTheOneTimePricesOfItsLine() {
        tariffs.version("fibernet", "2026-10-01", "one_time: {service-order: {price: 20.00}}")
                .table(
                        "lines.csv",
                        LINES
                                + "3042050100,A,fibernet,bus-flat,,12,2026-01-01,\n3042050101,A,fibernet,bus-flat,,,2026-01-01,\n")
                .table(
                        "charges.csv",
                        "account,charge,item,date\nA,service-order,3042050100,2026-11-05\nA,service-order,3042050101,2026-11-05\n");

        assertThat(tariffs.bill("2026-11", CodeClass.CHARGE))
                .containsExactly(
                        "3042050100 charge.service-order 1 x 17.00 = 17.00",
                        "3042050101 charge.service-order 1 x 20.00 = 20.00");
    }

    /** Hardy §14 D.3.f. Each has 25 months left. A new term of 24 is too short, and owes 25 × 100.00 × 50%. */
    @Test
    void aNewTermThatLastsAsLongReplacesTheOldAtNoCharge() {
        tariffs.table("services.csv", """
            account,tariff,service,item,amount,term,start,end
            A,hardy,isdn-bri,long,100.00,36,2026-01-01,2026-11-30
            A,hardy,isdn-bri,long,90.00,30,2026-12-01,
            A,hardy,isdn-bri,short,100.00,36,2026-01-01,2026-11-30
            A,hardy,isdn-bri,short,90.00,24,2026-12-01,
            """);

        assertThat(tariffs.bill("2026-11", CodeClass.CHARGE))
                .containsExactly("short charge.termination 25 x 50.00 = 1250.00");
    }

    @Test
    void warnsOfAJointRouteUnderATariffThatMarksNoMiles() {
        tariffs.table("trunks.csv", "trunk,route,miles,billing_percent\n2002,direct,61,42\n")
                .table("services.csv", SERVICES + "A,fibernet,ring-down,2002,1,,2026-01-01,\n");

        assertThat(tariffs.configuration().warnings())
                .anyMatch(warning -> warning.contains("services.csv:2") && warning.contains("per_mile"));
    }

    @Test
    void anItemThatLostItsLeadingZerosIsTheSameService() {
        tariffs.table(
                "services.csv",
                SERVICES
                        + "A,armstrong,entrance-ds1,0042,1,24,2026-01-01,2026-11-10\nA,armstrong,entrance-ds1,42,1,24,2026-11-11,\n");

        assertThat(tariffs.bill("2026-11", CodeClass.CHARGE, CodeClass.PRORATED))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        lines.csv    | 3043080100,A,citynet,pri-flat,,36,2026-01-01,2026-11-30 | no formula
        lines.csv    | 3042050100,A,fibernet,bus-flat,,36,2026-01-01,2026-11-29;3042050100,A,fibernet,bus-flat,,36,2026-12-01, | starts again
        services.csv | A,citizens,pri-two-way,,1,36,2024-01-01,2026-06-30;A,citizens,pri-two-way,,1,36,2026-01-01,2026-06-30;A,citizens,pri-two-way,,2,36,2026-07-01, | its own item
            services.csv | A,armstrong,entrance-ds3-optical,P,1,,2024-01-01,2026-09-30;A,armstrong,entrance-ds3-optical,p,2,,2026-10-01,2026-11-30 | no least period
        """)
    void warnsWhereTheRowsCannotDecide(String table, String rows, String warning) {
        tariffs.table(table, (table.equals("lines.csv") ? LINES : SERVICES) + rows.replace(';', '\n') + "\n")
                .bill("2026-11");

        assertThat(tariffs.warnings()).anyMatch(text -> text.contains(warning));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lines.csv    | 3045380100,A,hardy,res-premium,,12,2026-01-01,      | lines.csv:2    | term of 12 months
            lines.csv    | 3042050100,A,fibernet,bri-flat,,18,2026-01-01,      | lines.csv:2    | term of 18 months
            services.csv | A,citizens,non-list,,1,36,2026-01-01,               | services.csv:2 | term of 36 months
            services.csv | A,armstrong,entrance-ds1,,1.5,,2026-01-01,          | services.csv:2 | quantity
            services.csv | A,armstrong,transport-mile-ds1,7,5,,2026-01-01,;A,armstrong,transport-mile-ds1,7,6,,2026-06-01, | services.csv:3 | line 2
            """)
    void refusesATermThatIsNotOfferedAndRowsThatContradict(String table, String rows, String place, String fault) {
        tariffs.table(table, (table.equals("lines.csv") ? LINES : SERVICES) + rows.replace(';', '\n') + "\n");

        assertThatThrownBy(tariffs::configuration)
                .isInstanceOf(UsageException.class)
                .hasMessageContainingAll(place, fault);
    }
}
