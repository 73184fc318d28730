package tollbook.billing.subscription;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tollbook.billing.BillingScenario;
import tollbook.common.UsageException;
import tollbook.config.tariff.CodeClass;

class CreditsTest {
    private static final String HEADER = "account,date,amount,reason,item,code,jurisdiction\n";

    private BillingScenario scenario;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        scenario = new BillingScenario(folder).lines("""
                number,account,plan
                3045300101,A,basic
                3045300102,B,basic
                """);
    }

    /** The first tax is 10% of 30.00 less the 4.00 and the 1.00, and the second 50% of the 4.00 given back for toll. */
    @Test
    void isTaxedAsItsCodeAndJurisdiction() {
        scenario.table("credits.csv", HEADER + """
                A,2026-11-03,4.00,Disputed call,(304) 530-0101,toll,interstate
                A,2026-11-30,1.00,Goodwill,,,
                A,2026-11-04,2.00,Late charge waived,,charge.late,
                A,2026-11-04,3.00,Tax refunded,,tax.state,
                A,2026-12-01,9.00,Next month,,,
                """).table("taxes.csv", """
                tax,name,percent,codes,jurisdictions
                state,State tax,10,,
                usf,USF,50,toll,interstate
                """);

        assertThat(scenario.bill("2026-11", CodeClass.CREDIT, CodeClass.TAX))
                .containsExactly(
                        "3045300101 credit.toll 1 x -4.00 = -4.00",
                        "A credit.other 1 x -1.00 = -1.00",
                        "A credit.charge.late 1 x -2.00 = -2.00",
                        "A credit.tax.state 1 x -3.00 = -3.00",
                        "A tax.state 25 x 0.10 = 2.50",
                        "A tax.usf -4 x 0.50 = -2.00",
                        "B tax.state 30 x 0.10 = 3.00");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Z,2026-11-03,4.00,Why,,,            | unknown account 'Z'
            A,2026-11-03,0,Why,,,               | above zero
            A,2026-11-03,-4.00,Why,,,           | amount
            A,2026-11-03,4.005,Why,,,           | whole cents
            A,2026-11-03,4.00,,,,               | reason
            A,2026-11-03,4.00,Why,3045300102,,  | is a line of account B
            A,2026-11-03,4.00,Why,,tol,         | such as toll
            A,2026-11-03,4.00,Why,,toll.,       | such as toll
            A,2026-11-03,4.00,Why,,local.*,     | such as toll
            A,2026-11-03,4.00,Why,,toll,federal | jurisdiction
            """)
    void refusesABadRow(String row, String fault) {
        scenario.table("credits.csv", HEADER + row + "\n");

        assertThatThrownBy(scenario::configuration)
                .isInstanceOf(UsageException.class)
                .hasMessageContainingAll("credits.csv:2", fault);
    }
}
