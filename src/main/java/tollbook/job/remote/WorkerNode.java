package tollbook.job.remote;

import org.apache.activemq.artemis.jms.client.ActiveMQConnectionFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.core.NestedRuntimeException;
import org.springframework.jms.listener.DefaultMessageListenerContainer;
import tollbook.common.FailureMessages;
import tollbook.common.Parallel;
import tollbook.common.ProgressListener;
import tollbook.common.UsageException;
import tollbook.job.support.BatchRuntime;
import tollbook.job.support.JobTuning;
import tollbook.job.support.StopSignal;
import tollbook.rating.CompiledConfiguration;
import tollbook.store.DatabaseOutage;
import tollbook.store.PartitionClaims;
import tollbook.store.Store;
import tollbook.store.WorkerRegistry;

/** A worker process. It takes the partitions of jobs that have its {@link WorkerFingerprint}, and sends heartbeats. */
public final class WorkerNode {
    private static final long HEARTBEAT_INTERVAL_MILLIS = 500;

    private final Store store;
    private final JobTuning tuning;
    private final Broker broker;
    private final int concurrentPartitions;
    private final ProgressListener listener;
    private final StopSignal stop;
    private final String name;
    private CompiledConfiguration compiled;
    private PartitionClaims.@Nullable Offer refusedOffer;
    private String lastObstacle = "";

    public WorkerNode(
            Store store,
            CompiledConfiguration compiled,
            JobTuning tuning,
            Broker broker,
            int concurrentPartitions,
            ProgressListener listener,
            StopSignal stop) {
        this.store = store;
        this.compiled = compiled;
        this.tuning = tuning;
        this.broker = broker;
        this.concurrentPartitions = concurrentPartitions;
        this.listener = listener;
        this.stop = stop;
        name = store.workers().ownName();
    }

    /** Works until a stop is requested. Each running partition then reaches a commit, and goes back to the broker. */
    public void serve() {
        try (BatchRuntime batch = new BatchRuntime(store);
                ActiveMQConnectionFactory connections = broker.newConnectionFactory()) {
            while (!stop.isRequested()) {
                String fingerprint = WorkerFingerprint.of(compiled);
                PartitionRequestListener requests = newRequestListener(batch, fingerprint);
                DefaultMessageListenerContainer container = listen(connections, requests, fingerprint);
                try {
                    listener.inform("Worker " + name + " is ready, with " + fingerprint + ".");
                    sendHeartbeats(requests, container, fingerprint);
                } finally {
                    container.shutdown();
                }
            }
        }
        store.workers().unregister(name);
        listener.inform("Worker " + name + " has stopped.");
    }

    private PartitionRequestListener newRequestListener(BatchRuntime batch, String fingerprint) {
        WorkerSteps steps = new WorkerSteps(batch, store, compiled, tuning, listener, stop);
        PartitionExecutor executor = new PartitionExecutor(
                store,
                batch.repository(),
                steps,
                name,
                fingerprint,
                broker.settings().timeout(),
                listener);
        return new PartitionRequestListener(executor, listener, stop);
    }

    private DefaultMessageListenerContainer listen(
            ActiveMQConnectionFactory connections, PartitionRequestListener requests, String fingerprint) {
        DefaultMessageListenerContainer container = new DefaultMessageListenerContainer();
        container.setConnectionFactory(connections);
        container.setDestinationName(Broker.queueOf(store));
        container.setMessageSelector(RequestMessages.selectorOf(fingerprint));
        container.setMessageListener(requests);
        container.setSessionTransacted(true);
        container.setConcurrentConsumers(concurrentPartitions);
        container.setRecoveryInterval(HEARTBEAT_INTERVAL_MILLIS);
        container.afterPropertiesSet();
        container.start();
        return container;
    }

    /** Returns on a stop, or when the worker has loaded a changed configuration and so has another fingerprint. */
    private void sendHeartbeats(
            PartitionRequestListener requests, DefaultMessageListenerContainer container, String fingerprint) {
        while (!stop.isRequested()) {
            try {
                PartitionClaims.Offer offer = store.claims().findOffer().orElse(null);
                if (offer != null
                        && !offer.workerFingerprint().equals(fingerprint)
                        && !offer.equals(refusedOffer)
                        && reloadConfigurationFor(offer)) {
                    return;
                }
                String refusedFingerprint =
                        offer != null && offer.equals(refusedOffer) ? offer.workerFingerprint() : "";
                store.workers()
                        .heartbeat(new WorkerRegistry.WorkerStatus(
                                name, fingerprint, refusedFingerprint, requests.wasBusy()));
                reportObstacle(container.isRecovering() ? Broker.UNREACHABLE : "");
            } catch (NestedRuntimeException e) {
                reportObstacle(DatabaseOutage.describe(e));
            }
            Parallel.sleep(HEARTBEAT_INTERVAL_MILLIS);
        }
    }

    /**
     * Reads the configuration again, so that workers need no restart when it changes. Returns true if it now matches the
     * job's. Otherwise refuses the job, and does not try again for that job.
     */
    private boolean reloadConfigurationFor(PartitionClaims.Offer offer) {
        try {
            CompiledConfiguration reloaded =
                    CompiledConfiguration.load(compiled.configuration().folder());
            if (WorkerFingerprint.of(reloaded).equals(offer.workerFingerprint())) {
                compiled = reloaded;
                return true;
            }
        } catch (UsageException e) {
            listener.inform(FailureMessages.describe(e));
        }
        refusedOffer = offer;
        listener.inform("Job " + offer.jobId() + " is refused. It has " + offer.workerFingerprint()
                + "; this worker has " + WorkerFingerprint.of(compiled) + ".");
        return false;
    }

    /** Says each obstacle once, and says when it has gone. "" stands for no obstacle. */
    private void reportObstacle(String obstacle) {
        if (!obstacle.equals(lastObstacle)) {
            listener.inform(obstacle.isEmpty() ? "The worker is connected again." : obstacle + " The worker waits.");
        }
        lastObstacle = obstacle;
    }
}
