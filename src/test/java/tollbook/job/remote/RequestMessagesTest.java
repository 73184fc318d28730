package tollbook.job.remote;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** What a worker asks the broker for. */
class RequestMessagesTest {
    @Test
    void aQuoteInAFingerprintStaysTextInTheSelector() {
        assertThat(RequestMessages.selectorOf("version 1' OR 'a' = 'a"))
                .isEqualTo("edition = 'version 1'' OR ''a'' = ''a'");
    }
}
