package tollbook.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;

class FailureMessagesTest {
    @Test
    void prefersAMessageWrittenForTheOperator() {
        Throwable failure =
                new IllegalStateException(StorageException.reading(Path.of("a.seg"), new NoSuchFileException("a.seg")));

        assertThat(FailureMessages.describe(failure)).isEqualTo("Cannot read a.seg: no such file or folder.");
    }

    @Test
    void otherwiseGivesTheFirstLineOfTheInnermostCause() {
        Throwable failure = new IllegalStateException("outer", new SQLException("Connection is closed\nSELECT 1"));

        assertThat(FailureMessages.describe(failure)).isEqualTo("The database says: Connection is closed");
    }
}
