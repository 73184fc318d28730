package tollbook.job.bill;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.YearMonth;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.batch.core.job.JobExecution;
import org.springframework.batch.core.job.JobInstance;
import org.springframework.batch.core.job.parameters.JobParameters;
import org.springframework.batch.core.step.StepContribution;
import org.springframework.batch.core.step.StepExecution;
import tollbook.common.ProgressCounter;
import tollbook.operations.Auditor;
import tollbook.operations.monthend.MonthEnd;
import tollbook.store.JobRequest;
import tollbook.store.Run;
import tollbook.store.StoreFixture;
import tollbook.testing.RecordingListener;

/** What each kind of run bills, when there are calls in October and November. */
class BillTaskletTest {
    @ParameterizedTest
    @CsvSource({
        "RUN, , '2026-10 draft, 2026-11 draft'",
        "RUN, 2026-11, 2026-11 draft",
        "BILL, 2026-10, 2026-10 draft",
        "CLOSE, 2026-10, 2026-10 closed"
    })
    void billsTheMonthOfItsRequest(JobRequest.Kind kind, YearMonth period, String expected, @TempDir Path folder)
            throws IOException {
        try (StoreFixture fixture = new StoreFixture(folder)) {
            long runId = fixture.rate("a.csv", """
                    october,2026-10-20T15:00:00Z,300,3045380100,2125550100
                    november,2026-11-17T15:00:00Z,300,3045380100,2125550100
                    """);
            MonthEnd monthEnd = new MonthEnd(
                    fixture.store,
                    StoreFixture.configuration(StoreFixture.FIRST_LINE),
                    1,
                    new Auditor(fixture.store, "test", "digest"),
                    new RecordingListener(),
                    ProgressCounter.NONE);
            Run run = new Run(runId, JobRequest.of(kind, period), "config", "dictionary", true, false);
            StepExecution step =
                    new StepExecution(1, "bill", new JobExecution(7, new JobInstance(1, "bill"), new JobParameters()));

            new BillTasklet(monthEnd, run).execute(new StepContribution(step), null);

            assertThat(fixture.store.bills().all().values())
                    .allMatch(bill -> bill.executionId() == 7)
                    .map(bill -> bill.period() + (bill.isClosed() ? " closed" : " draft"))
                    .containsExactly(expected.split(", "));
        }
    }
}
