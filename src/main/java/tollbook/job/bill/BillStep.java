package tollbook.job.bill;

import org.springframework.batch.core.step.Step;
import tollbook.job.support.BatchBuilders;
import tollbook.operations.monthend.MonthEnd;
import tollbook.store.Run;

/** Builds the {@code bill} step, a tasklet. */
public final class BillStep {
    private final BatchBuilders builders;
    private final MonthEnd monthEnd;

    public BillStep(BatchBuilders builders, MonthEnd monthEnd) {
        this.builders = builders;
        this.monthEnd = monthEnd;
    }

    public Step build(Run run) {
        return builders.taskletStep("bill", new BillTasklet(monthEnd, run));
    }
}
