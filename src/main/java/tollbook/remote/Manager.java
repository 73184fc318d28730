package tollbook.remote;

import org.springframework.batch.core.partition.PartitionHandler;
import tollbook.batch.Dispatcher;
import tollbook.config.Settings;

/** Hands a job's partitions to workers through a broker. */
public final class Manager implements Dispatcher {
    private final Broker broker;

    private Manager(Broker broker) {
        this.broker = broker;
    }

    /** Returns the interface, so that a caller that never comes here loads none of the messaging libraries. */
    public static Dispatcher connect(Settings.RemoteSettings settings) {
        return new Manager(Broker.connect(settings));
    }

    @Override
    public PartitionHandler handlerFor(Assignment assignment) {
        return new WatchedPartitions(assignment, broker);
    }
}
