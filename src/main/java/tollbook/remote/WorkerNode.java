package tollbook.remote;

import org.apache.activemq.artemis.jms.client.ActiveMQConnectionFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.core.NestedRuntimeException;
import org.springframework.jms.listener.DefaultMessageListenerContainer;
import tollbook.batch.JobContext;
import tollbook.batch.PartitionRunner;
import tollbook.rating.Rules;
import tollbook.store.Claims;
import tollbook.store.DatabaseOutage;
import tollbook.store.WorkerRoll;
import tollbook.support.Failures;
import tollbook.support.Parallel;
import tollbook.support.UsageException;

/** A worker process. It listens for the partitions of its own edition, and reports that it is alive. */
public final class WorkerNode {
    private static final long BEAT_MILLIS = 500;

    private final Broker broker;
    private final int slots;
    private final String name;
    private JobContext context;
    private Claims.@Nullable Offer refused;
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
                PartitionListener listener = new PartitionListener(
                        context, runner.repository(), name, broker.settings().timeout());
                DefaultMessageListenerContainer container = listen(connections, listener);
                try {
                    context.watcher().tell("Worker " + name + " is ready, with " + Edition.of(context.rules()) + ".");
                    beatUntilChange(listener, container);
                } finally {
                    container.shutdown();
                }
            }
        }
        context.store().workers().leave(name);
        context.watcher().tell("Worker " + name + " has stopped.");
    }

    private DefaultMessageListenerContainer listen(ActiveMQConnectionFactory connections, PartitionListener listener) {
        DefaultMessageListenerContainer container = new DefaultMessageListenerContainer();
        container.setConnectionFactory(connections);
        container.setDestinationName(Broker.queueOf(context.store()));
        container.setMessageSelector(RequestMessages.selectorOf(Edition.of(context.rules())));
        container.setMessageListener(listener);
        container.setSessionTransacted(true);
        container.setConcurrentConsumers(slots);
        container.setRecoveryInterval(BEAT_MILLIS);
        container.afterPropertiesSet();
        container.start();
        return container;
    }

    /** Returns on a stop, or when the context has other rules. */
    private void beatUntilChange(PartitionListener listener, DefaultMessageListenerContainer container) {
        String edition = Edition.of(context.rules());
        while (!context.stop().isRequested()) {
            try {
                Claims.Offer offer = context.store().claims().offered().orElse(null);
                if (offer != null && !offer.edition().equals(edition) && !offer.equals(refused) && adopt(offer)) {
                    return;
                }
                String refuses = offer != null && offer.equals(refused) ? offer.edition() : "";
                context.store().workers().report(new WorkerRoll.Entry(name, edition, refuses, listener.wasBusy()));
                report(container.isRecovering() ? Broker.UNREACHABLE : "");
            } catch (NestedRuntimeException e) {
                report(DatabaseOutage.describe(e));
            }
            Parallel.sleep(BEAT_MILLIS);
        }
    }

    /** Reads the configuration again, once for each job, so that a change to it needs no restart of the workers. */
    private boolean adopt(Claims.Offer offer) {
        try {
            Rules rules = Rules.load(context.rules().configuration().folder());
            if (Edition.of(rules).equals(offer.edition())) {
                context = new JobContext(
                        context.store(), rules, context.tuning(), context.watcher(), context.stop(), context.user());
                return true;
            }
        } catch (UsageException e) {
            context.watcher().tell(Failures.describe(e));
        }
        refused = offer;
        context.watcher()
                .tell("Job " + offer.jobId() + " is refused. It has " + offer.edition() + "; this worker has "
                        + Edition.of(context.rules()) + ".");
        return false;
    }

    private void report(String now) {
        if (!now.equals(obstacle)) {
            context.watcher().tell(now.isEmpty() ? "The worker is connected again." : now + " The worker waits.");
        }
        obstacle = now;
    }
}
