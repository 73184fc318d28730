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

/** The channel from a manager to the broker. It keeps every request, because the broker may be down or may lose it. */
final class RequestChannel implements MessageChannel {
    private final Broker broker;
    private final String queue;
    private final String fingerprint;
    private final Map<Long, StepExecutionRequest> requests = new ConcurrentHashMap<>();
    private final Set<Long> unsent = new ConcurrentSkipListSet<>();
    private boolean queueEmptied;

    RequestChannel(Broker broker, String queue, String fingerprint) {
        this.broker = broker;
        this.queue = queue;
        this.fingerprint = fingerprint;
    }

    @Override
    public boolean send(Message<?> message, long timeout) {
        StepExecutionRequest request = (StepExecutionRequest) message.getPayload();
        requests.put(request.getStepExecutionId(), request);
        unsent.add(request.getStepExecutionId());
        return true;
    }

    /** Sending a request twice is safe: a worker drops a request whose partition is done. */
    void sendAllAgain() {
        unsent.addAll(requests.keySet());
    }

    /** Sends the unsent requests. Returns false if the broker did not take them all. For one thread. */
    boolean flush() {
        if (unsent.isEmpty()) {
            return true;
        }
        try (ActiveMQConnectionFactory connections = broker.newConnectionFactory()) {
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
        // First empty the queue. A request of an earlier job would stay there for ever if no worker has its
        // fingerprint.
        jms.setReceiveTimeout(JmsTemplate.RECEIVE_TIMEOUT_NO_WAIT);
        while (!queueEmptied) {
            queueEmptied = jms.receive(queue) == null;
        }
        for (StepExecutionRequest request : unsent.stream().map(requests::get).toList()) {
            jms.send(queue, session -> RequestMessages.write(session, request, fingerprint));
            unsent.remove(request.getStepExecutionId());
        }
    }
}
