package tollbook.job.bill;

import java.time.YearMonth;
import org.springframework.batch.core.scope.context.ChunkContext;
import org.springframework.batch.core.step.StepContribution;
import org.springframework.batch.core.step.tasklet.Tasklet;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;
import tollbook.operations.monthend.MonthEnd;
import tollbook.store.JobRequest;
import tollbook.store.Run;

/** Drafts or closes the month that a run names. If it names none, drafts each month that has something to bill. */
final class BillTasklet implements Tasklet {
    private final MonthEnd monthEnd;
    private final Run run;

    BillTasklet(MonthEnd monthEnd, Run run) {
        this.monthEnd = monthEnd;
        this.run = run;
    }

    @Override
    public RepeatStatus execute(StepContribution contribution, ChunkContext chunk) {
        MonthEnd.JobIds job = new MonthEnd.JobIds(
                run.id(), contribution.getStepExecution().getJobExecution().getId());
        YearMonth period = run.request().period();
        if (period == null) {
            monthEnd.draftAll(job);
        } else if (run.kind() == JobRequest.Kind.CLOSE) {
            monthEnd.close(period, job);
        } else {
            monthEnd.draft(period, job);
        }
        return RepeatStatus.FINISHED;
    }
}
