package tollbook.job.remote;

import org.springframework.batch.core.partition.PartitionHandler;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.integration.core.MessagingTemplate;
import tollbook.common.ProgressListener;
import tollbook.config.Settings;
import tollbook.job.support.PartitionDispatcher;
import tollbook.job.support.StopSignal;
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

    /**
     * Checks the connection to the broker. Returns an interface, so that a job without {@code --remote}, which lacks the
     * messaging libraries, never loads a class of this package.
     */
    public static PartitionDispatcher.Factory connect(Settings.RemoteSettings settings) {
        Broker broker = Broker.connect(settings);
        return (store, batch, compiled, listener, stop) ->
                new BrokerDispatcher(broker, store, batch.repository(), WorkerFingerprint.of(compiled), listener, stop);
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
