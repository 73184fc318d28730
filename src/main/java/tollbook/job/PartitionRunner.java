package tollbook.job;

import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.Step;
import org.springframework.context.ConfigurableApplicationContext;
import tollbook.store.PartitionClaims;
import tollbook.store.Store;

/** What a worker needs of the jobs: their repository, and the steps that a {@link Dispatcher} hands out. */
public final class PartitionRunner implements AutoCloseable {
    private final ConfigurableApplicationContext beans;

    public PartitionRunner(Store store) {
        beans = BatchConfiguration.start(store);
    }

    public JobRepository repository() {
        return beans.getBean(JobRepository.class);
    }

    /** The step of which this is a partition. Its repository must be behind the claim's fence too. */
    public static Step stepOf(String name, JobContext context, JobRepository fenced, PartitionClaims.Claim claim) {
        return name.equals(CompareStep.NAME)
                ? new CompareStep(context, fenced, claim.runId(), claim.fence())
                : new LaneStep(context, fenced, claim.runId(), claim.fence());
    }

    @Override
    public void close() {
        beans.close();
    }
}
