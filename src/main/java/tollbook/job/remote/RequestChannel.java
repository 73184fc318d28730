package tollbook.job.remote;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import org.apache.activemq.artemis.jms.client.ActiveMQConnectionFactory;
import org.springframework.batch.integration.partition.StepExecutionRequest;
import org.springframework.jms.JmsException;
import org.springframework.jms.connection.SingleConnectionFactory;
import org.springframework.jms.core.JmsTemplate;
import org.springframework.messaging.Message;
import org.springframework.messaging.MessageChannel;

/** The channel from a manager to the broker. It keeps each request, as the broker may be away or may lose it. */
final class RequestChannel implements MessageChannel {
    private final Broker broker;
    private final String queue;
    private final String edition;
    private final Map<Long, StepExecutionRequest> requests = new ConcurrentHashMap<>();
    private final Set<Long> unsent = new ConcurrentSkipListSet<>();
    private boolean cleared;

    RequestChannel(Broker broker, String queue, String edition) {
        this.broker = broker;
        this.queue = queue;
        this.edition = edition;
    }

    @Override
    public boolean send(Message<?> message, long timeout) {
        StepExecutionRequest request = (StepExecutionRequest) message.getPayload();
        requests.put(request.getStepExecutionId(), request);
        unsent.add(request.getStepExecutionId());
        return true;
    }

    /** Workers drop the requests whose partitions are done. */
    void sendAllAgain() {
        unsent.addAll(requests.keySet());
    }

    /** Returns false if the broker did not take them all. For one thread. */
    boolean flush() {
        if (unsent.isEmpty()) {
            return true;
        }
        try (ActiveMQConnectionFactory connections = broker.newConnections()) {
            SingleConnectionFactory connection = new SingleConnectionFactory(connections);
            try {
                flush(new JmsTemplate(connection));
                return true;
            } catch (JmsException e) {
                return false;
            } finally {
                connection.destroy();
            }
        }
    }

    private void flush(JmsTemplate jms) {
        // Requests of earlier jobs would stay for good, if no worker has their edition.
        jms.setReceiveTimeout(JmsTemplate.RECEIVE_TIMEOUT_NO_WAIT);
        while (!cleared) {
            cleared = jms.receive(queue) == null;
        }
        for (StepExecutionRequest request : unsent.stream().map(requests::get).toList()) {
            jms.send(queue, session -> RequestMessages.write(session, request, edition));
            unsent.remove(request.getStepExecutionId());
        }
    }
}
