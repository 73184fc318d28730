package tollbook.billing.period;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.billing.BillingScenario;
import tollbook.billing.invoice.ClassTotal;
import tollbook.billing.invoice.InvoiceLinesFile;
import tollbook.common.ProgressCounter;

/** The order of a period's lines. */
class PeriodBillerTest {
    private BillingScenario scenario;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        scenario = new BillingScenario(folder);
    }

    /** 10% of 30.00 + 1.40 + 60.00 + 50.00 is 14.14. */
    @Test
    void ordersAccountsByIdAndTheirLinesByNumberWithTaxesLast() {
        scenario.tariff("one_time: {connection: {name: Connection, price: 50.00, ref: §9}}")
                .lines("""
                number,account,plan
                3045300100,B,basic
                3045300102,A,plus
                3045300101,A,basic
                """)
                .table("charges.csv", """
                account,charge,date
                A,connection,2026-11-09
                """)
                .table("taxes.csv", """
                tax,name,percent
                state,State tax,10
                """)
                .seconds(3045300101L, "toll", 600, "1.40");

        assertThat(scenario.bill("2026-11"))
                .containsExactly(
                        "3045300101 monthly.plan 1 x 30.00 = 30.00",
                        "3045300101 toll 10 x 0.14 = 1.40",
                        "3045300102 monthly.plan 1 x 60.00 = 60.00",
                        "A charge.connection 1 x 50.00 = 50.00",
                        "A tax.state 141.4 x 0.10 = 14.14",
                        "3045300100 monthly.plan 1 x 30.00 = 30.00",
                        "B tax.state 30 x 0.10 = 3.00");
    }

    /** 1,200 lines make three batches. */
    @Test
    void writesTheSameFileOnAnyNumberOfThreads() {
        scenario.lines("number,account,plan\n"
                + IntStream.range(1000, 2200)
                        .mapToObj(i -> "304530" + i + ",A" + i + ",basic\n")
                        .collect(Collectors.joining()));

        InvoiceLinesFile onOne = scenario.billToFile(scenario.rated("2026-11"));
        InvoiceLinesFile onThree = new PeriodBiller(scenario.configuration(), 3, warning -> {})
                .bill(scenario.rated("2026-11"), scenario.newFile(), ProgressCounter.NONE);

        assertThat(onThree.file()).hasSameBinaryContentAs(onOne.file());
        assertThat(onThree.totals()).containsExactly(new ClassTotal("monthly", "", 1200, 3_600_000));
    }
}
