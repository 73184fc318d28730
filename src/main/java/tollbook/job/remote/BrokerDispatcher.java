package tollbook.job.remote;

import org.springframework.batch.core.partition.PartitionHandler;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.integration.core.MessagingTemplate;
import tollbook.common.ProgressListener;
import tollbook.job.support.BatchRuntime;
import tollbook.job.support.PartitionDispatcher;
import tollbook.job.support.StopSignal;
import tollbook.rating.CompiledConfiguration;
import tollbook.store.Store;

/** Sends a job's partitions to workers through a message broker. */
public final class BrokerDispatcher implements PartitionDispatcher {
    private final Broker broker;
    private final Store store;
    private final JobRepository repository;
    private final String fingerprint;
    private final ProgressListener listener;
    private final StopSignal stop;

    private BrokerDispatcher(
            Broker broker,
            Store store,
            JobRepository repository,
            String fingerprint,
            ProgressListener listener,
            StopSignal stop) {
        this.broker = broker;
        this.store = store;
        this.repository = repository;
        this.fingerprint = fingerprint;
        this.listener = listener;
        this.stop = stop;
    }

    /** Returns the interface, so that a job without {@code --remote} never loads this class or the messaging libraries. */
    public static PartitionDispatcher create(
            Broker broker,
            Store store,
            BatchRuntime batch,
            CompiledConfiguration compiled,
            ProgressListener listener,
            StopSignal stop) {
        return new BrokerDispatcher(broker, store, batch.repository(), WorkerFingerprint.of(compiled), listener, stop);
    }

    @Override
    public PartitionHandler handlerFor(String stepName, long runId, Runnable reportProgress) {
        RequestChannel requests = new RequestChannel(broker, Broker.queueOf(store), fingerprint);
        WorkerMonitor monitor = new WorkerMonitor(
                store.workers(), requests, fingerprint, broker.settings().timeout(), listener, stop, reportProgress);
        RemotePartitionHandler handler =
                new RemotePartitionHandler(store, repository, runId, fingerprint, monitor, reportProgress);
        handler.setStepName(stepName);
        handler.setGridSize(broker.settings().partitions());
        handler.setMessagingOperations(new MessagingTemplate(requests));
        return handler;
    }
}
