package tollbook.job.support;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.observation.ObservationRegistry;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.launch.JobOperator;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.context.ConfigurableApplicationContext;
import tollbook.store.Store;

/** Spring Batch, started on the database of an open store. Close it before the store. */
public final class BatchRuntime implements AutoCloseable {
    private final Store store;
    private final ConfigurableApplicationContext beans;

    public BatchRuntime(Store store) {
        this.store = store;
        beans = BatchConfiguration.start(store);
    }

    public JobRepository repository() {
        return beans.getBean(JobRepository.class);
    }

    public JobOperator operator() {
        return beans.getBean(JobOperator.class);
    }

    public MeterRegistry meters() {
        return beans.getBean(MeterRegistry.class);
    }

    /** Returns builders whose steps send their partitions to the dispatcher or, if that is null, run them here. */
    public BatchBuilders builders(StopSignal stop, @Nullable PartitionDispatcher dispatcher) {
        return new BatchBuilders(
                repository(), beans.getBean(ObservationRegistry.class), store.transactions(), stop, dispatcher);
    }

    @Override
    public void close() {
        beans.close();
    }
}
