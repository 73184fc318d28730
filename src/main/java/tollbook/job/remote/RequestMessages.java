package tollbook.job.remote;

import jakarta.jms.JMSException;
import jakarta.jms.Message;
import jakarta.jms.Session;
import jakarta.jms.TextMessage;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.integration.partition.StepExecutionRequest;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Turns a request for a partition into a JMS message and back. The body is JSON; the job's fingerprint is a property. */
final class RequestMessages {
    private static final String FINGERPRINT_PROPERTY = "edition";
    private static final String STEP = "stepName";
    private static final String ID = "stepExecutionId";

    private RequestMessages() {}

    static Message write(Session session, StepExecutionRequest request, String fingerprint) throws JMSException {
        TextMessage message = session.createTextMessage(JsonMapper.shared()
                .writeValueAsString(Map.of(STEP, request.getStepName(), ID, request.getStepExecutionId())));
        message.setStringProperty(FINGERPRINT_PROPERTY, fingerprint);
        return message;
    }

    /** Returns null if the message is not a request for a partition. */
    static @Nullable StepExecutionRequest read(Message message) throws JMSException {
        if (!(message instanceof TextMessage text) || text.getText() == null) {
            return null;
        }
        try {
            JsonNode request = JsonMapper.shared().readTree(text.getText());
            return new StepExecutionRequest(
                    request.required(STEP).stringValue(), request.required(ID).longValue());
        } catch (JacksonException e) {
            return null;
        }
    }

    /** Returns the JMS selector by which the broker gives a worker only the requests that have its fingerprint. */
    static String selectorOf(String fingerprint) {
        return FINGERPRINT_PROPERTY + " = '" + fingerprint.replace("'", "''") + "'";
    }
}
