package tollbook.billing.tax;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.YearMonth;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.billing.BillingScenario;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.billing.invoice.InvoiceReader;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.CodeClass;
import tollbook.rating.result.RetailMeter;

/** Account A has a line at $30.00 in West Virginia, with $5.00 of interstate toll and $2.00 of intrastate. */
class TaxesTest {
    private static final long NUMBER = 3045300101L;

    private BillingScenario scenario;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        scenario = new BillingScenario(folder)
                .lines("""
                number,account,plan
                3045300101,A,basic
                """)
                .usage(
                        NUMBER,
                        new RetailMeter("toll", Jurisdiction.INTERSTATE, "Toll", "", "§3", true, false),
                        3000,
                        "5.00")
                .usage(
                        NUMBER,
                        new RetailMeter("toll", Jurisdiction.INTRASTATE, "Toll", "", "§3", true, false),
                        1200,
                        "2.00");
    }

    /** 6% of 37.00 is 2.22. 1.5% is 0.555, which rounds up. */
    @Test
    void takesEachTaxOnTheChargesAndNotOnOtherTaxes() {
        scenario.table("taxes.csv", """
                tax,name,percent
                state,State tax,6
                city,City tax,1.5
                """);

        assertThat(scenario.bill("2026-11", CodeClass.TAX))
                .containsExactly("A tax.state 37 x 0.06 = 2.22", "A tax.city 37 x 0.015 = 0.56");
    }

    @Test
    void limitsATaxToItsJurisdictionsOrCodes() {
        scenario.table("taxes.csv", """
                tax,name,percent,jurisdictions,codes
                usf,Universal service,20,interstate,
                excise,Excise,3,,monthly.*
                """);

        assertThat(scenario.bill("2026-11", CodeClass.TAX))
                .containsExactly("A tax.usf 5 x 0.20 = 1.00", "A tax.excise 30 x 0.03 = 0.90");
    }

    /** Only the Maryland line, at 60.00, is taxed. */
    @Test
    void limitsATaxToTheLinesInItsArea() {
        scenario.lines("""
                number,account,plan
                3045300101,A,basic
                3017220101,A,plus
                """).table("taxes.csv", """
                tax,name,percent,area
                state,State tax,6,MD
                """);

        assertThat(scenario.bill("2026-11", CodeClass.TAX)).containsExactly("A tax.state 60 x 0.06 = 3.60");
    }

    @Test
    void countsLinesWithAClassForAPerLineTax() {
        scenario.lines("""
                number,account,plan
                3045300101,A,basic
                3045300102,A,office
                3045300103,A,classless
                """).table("taxes.csv", """
                tax,name,per_line
                relay,Relay,0.05
                """);

        assertThat(scenario.bill("2026-11", CodeClass.TAX)).containsExactly("A tax.relay 2 x 0.05 = 0.10");
    }

    @Test
    void usesTheRowInEffectOnThePeriodsLastDay() {
        scenario.table("taxes.csv", """
                tax,name,percent,start,end
                state,State tax,6,,2026-11-29
                state,State tax,7,2026-11-30,
                """);

        assertThat(scenario.bill("2026-11", CodeClass.TAX)).containsExactly("A tax.state 37 x 0.07 = 2.59");
    }

    /** The 911 fee is 2.50, and the late charge 1.50. */
    @Test
    void leavesThe911FeeAndTheLateChargeUntaxedUnlessNamed() {
        scenario.tariff("""
                emergency_fee: {ref: §10}
                billing: {late_charge: {percent: 1.5, ref: §8}}
                """)
                .table("counties.csv", """
                county,fee_911
                Grant,2.50
                """)
                .lines("""
                number,account,plan,county
                3045300101,A,basic,Grant
                """)
                .table("balances.csv", """
                account,period,past_due
                A,2026-11,100.00
                """)
                .table("taxes.csv", """
                tax,name,percent,codes
                state,State tax,10,
                extra,Extra tax,10,fee.911 charge.late
                """);

        assertThat(scenario.bill("2026-11", CodeClass.TAX))
                .containsExactly("A tax.state 37 x 0.10 = 3.70", "A tax.extra 4 x 0.10 = 0.40");
    }

    @Test
    void skipsOnlyTheTaxesThatAnAccountIsExemptFrom() {
        scenario.table("accounts.csv", """
                account,name,exempt_from
                A,Agency,state
                """).table("taxes.csv", """
                tax,name,percent
                state,State tax,6
                city,City tax,2
                """);

        assertThat(scenario.bill("2026-11", CodeClass.TAX)).containsExactly("A tax.city 37 x 0.02 = 0.74");
    }

    @Test
    void warnsOfACodeThatMatchesNoLine() {
        scenario.table("taxes.csv", """
                tax,name,percent,codes
                state,State tax,6,tol
                """);

        assertThat(scenario.bill("2026-11", CodeClass.TAX)).isEmpty();
        assertThat(scenario.warnings())
                .anySatisfy(warning -> assertThat(warning).contains("No invoice line has the code 'tol'"));
    }

    /** The credit of 10.00 comes off the 37.00 where the number in service is, and not where a lower one was. */
    @Test
    void aLineThatHasEndedDoesNotPlaceTheAccount() {
        scenario.lines(
                        "number,account,plan,city,end\n3045300100,A,basic,Floyd,2026-03-31\n3045300101,A,basic,Willis,\n")
                .table("credits.csv", "account,date,amount,reason\nA,2026-11-05,10,Goodwill\n")
                .table("taxes.csv", "tax,name,percent,area\nold,Old,10,Floyd\nnew,New,10,Willis\n");

        assertThat(scenario.bill("2026-11", CodeClass.TAX)).containsExactly("A tax.new 27 x 0.10 = 2.70");
    }

    @Test
    void aTaxByTheLineIsNoPercentTaxThoughItsIdIsOneElsewhere() {
        scenario.table("taxes.csv", "tax,name,percent,per_line,area\nlocal,Local,,3,WV\nlocal,Local,4,,MD\n");
        InvoiceLine perLine =
                InvoiceReader.find(scenario.billToFile(scenario.rated("2026-11")), "A").orElseThrow().lines().stream()
                        .filter(line -> line.code().hasClass(CodeClass.TAX))
                        .findFirst()
                        .orElseThrow();

        assertThat(new PercentTaxes(scenario.configuration(), YearMonth.of(2026, 11)).includes(perLine))
                .isFalse();
    }
}
