package tollbook.job.remote;

import org.apache.activemq.artemis.jms.client.ActiveMQConnectionFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.core.NestedRuntimeException;
import org.springframework.jms.listener.DefaultMessageListenerContainer;
import tollbook.common.FailureMessages;
import tollbook.common.Parallel;
import tollbook.common.UsageException;
import tollbook.job.JobContext;
import tollbook.job.PartitionRunner;
import tollbook.rating.CompiledConfiguration;
import tollbook.store.DatabaseOutage;
import tollbook.store.PartitionClaims;
import tollbook.store.WorkerRegistry;

/** A worker process. It listens for the partitions of its own edition, and reports that it is alive. */
public final class WorkerNode {
    private static final long BEAT_MILLIS = 500;

    private final Broker broker;
    private final int slots;
    private final String name;
    private JobContext context;
    private PartitionClaims.@Nullable Offer refused;
    private String obstacle = "";

    /** Takes how many partitions to do at once. */
    public WorkerNode(JobContext context, Broker broker, int slots) {
        this.context = context;
        this.broker = broker;
        this.slots = slots;
        name = context.store().workers().ownName();
    }

    /** Returns once the stop switch is thrown, and each partition in hand has reached a commit and been given back. */
    public void serve() {
        try (PartitionRunner runner = new PartitionRunner(context.store());
                ActiveMQConnectionFactory connections = broker.newConnections()) {
            while (!context.stop().isRequested()) {
                PartitionRequestListener listener = new PartitionRequestListener(
                        context, runner.repository(), name, broker.settings().timeout());
                DefaultMessageListenerContainer container = listen(connections, listener);
                try {
                    context.watcher()
                            .inform("Worker " + name + " is ready, with " + WorkerFingerprint.of(context.rules())
                                    + ".");
                    beatUntilChange(listener, container);
                } finally {
                    container.shutdown();
                }
            }
        }
        context.store().workers().unregister(name);
        context.watcher().inform("Worker " + name + " has stopped.");
    }

    private DefaultMessageListenerContainer listen(
            ActiveMQConnectionFactory connections, PartitionRequestListener listener) {
        DefaultMessageListenerContainer container = new DefaultMessageListenerContainer();
        container.setConnectionFactory(connections);
        container.setDestinationName(Broker.queueOf(context.store()));
        container.setMessageSelector(RequestMessages.selectorOf(WorkerFingerprint.of(context.rules())));
        container.setMessageListener(listener);
        container.setSessionTransacted(true);
        container.setConcurrentConsumers(slots);
        container.setRecoveryInterval(BEAT_MILLIS);
        container.afterPropertiesSet();
        container.start();
        return container;
    }

    /** Returns on a stop, or when the context has other rules. */
    private void beatUntilChange(PartitionRequestListener listener, DefaultMessageListenerContainer container) {
        String edition = WorkerFingerprint.of(context.rules());
        while (!context.stop().isRequested()) {
            try {
                PartitionClaims.Offer offer =
                        context.store().claims().findOffer().orElse(null);
                if (offer != null
                        && !offer.workerFingerprint().equals(edition)
                        && !offer.equals(refused)
                        && adopt(offer)) {
                    return;
                }
                String refuses = offer != null && offer.equals(refused) ? offer.workerFingerprint() : "";
                context.store()
                        .workers()
                        .heartbeat(new WorkerRegistry.WorkerStatus(name, edition, refuses, listener.wasBusy()));
                report(container.isRecovering() ? Broker.UNREACHABLE : "");
            } catch (NestedRuntimeException e) {
                report(DatabaseOutage.describe(e));
            }
            Parallel.sleep(BEAT_MILLIS);
        }
    }

    /** Reads the configuration again, once for each job, so that a change to it needs no restart of the workers. */
    private boolean adopt(PartitionClaims.Offer offer) {
        try {
            CompiledConfiguration rules =
                    CompiledConfiguration.load(context.rules().configuration().folder());
            if (WorkerFingerprint.of(rules).equals(offer.workerFingerprint())) {
                context = new JobContext(
                        context.store(), rules, context.tuning(), context.watcher(), context.stop(), context.user());
                return true;
            }
        } catch (UsageException e) {
            context.watcher().inform(FailureMessages.describe(e));
        }
        refused = offer;
        context.watcher()
                .inform("Job " + offer.jobId() + " is refused. It has " + offer.workerFingerprint()
                        + "; this worker has " + WorkerFingerprint.of(context.rules()) + ".");
        return false;
    }

    private void report(String now) {
        if (!now.equals(obstacle)) {
            context.watcher().inform(now.isEmpty() ? "The worker is connected again." : now + " The worker waits.");
        }
        obstacle = now;
    }
}
