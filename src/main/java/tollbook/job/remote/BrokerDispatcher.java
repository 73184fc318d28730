package tollbook.job.remote;

import org.springframework.batch.core.partition.PartitionHandler;
import tollbook.config.Settings;
import tollbook.job.Dispatcher;

/** Hands a job's partitions to workers through a broker. */
public final class BrokerDispatcher implements Dispatcher {
    private final Broker broker;

    private BrokerDispatcher(Broker broker) {
        this.broker = broker;
    }

    /** Returns the interface, so that a caller that never comes here loads none of the messaging libraries. */
    public static Dispatcher connect(Settings.RemoteSettings settings) {
        return new BrokerDispatcher(Broker.connect(settings));
    }

    @Override
    public PartitionHandler handlerFor(Assignment assignment) {
        return new RemotePartitionHandler(assignment, broker);
    }
}
