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

/** A request for a partition as JSON text, with its edition as a property by which workers select it. */
final class RequestMessages {
    private static final String EDITION = "edition";
    private static final String STEP = "stepName";
    private static final String ID = "stepExecutionId";

    private RequestMessages() {}

    static Message write(Session session, StepExecutionRequest request, String edition) throws JMSException {
        TextMessage message = session.createTextMessage(JsonMapper.shared()
                .writeValueAsString(Map.of(STEP, request.getStepName(), ID, request.getStepExecutionId())));
        message.setStringProperty(EDITION, edition);
        return message;
    }

    /** Null if the message is anything else. */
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

    /** The broker then never gives a worker what it would refuse, so nothing is lost or passed back and forth. */
    static String selectorOf(String edition) {
        return EDITION + " = '" + edition.replace("'", "''") + "'";
    }
}
