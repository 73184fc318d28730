package tollbook.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressDisplayTest {
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final AtomicLong clockMillis = new AtomicLong();

    @Test
    void underCronItWritesAPlainLineNowAndThen() {
        rateForTwentySeconds(false);

        assertThat(err.toString(StandardCharsets.UTF_8))
                .isEqualTo("Rating: 10%, 2,000 records, 18 s left\nRating: 60%, 12,000 records, 8 s left\n");
    }

    @Test
    void onATerminalItRedrawsABarAndThenClearsIt() {
        rateForTwentySeconds(true);

        assertThat(err.toString(StandardCharsets.UTF_8))
                .contains("\r\u001B[KRating [##########----------] 50%, 10,000 records, 10 s left")
                .doesNotContain("\n")
                .endsWith("\r\u001B[K");
    }

    private void rateForTwentySeconds(boolean interactive) {
        try (ProgressDisplay display = new ProgressDisplay(
                new Terminal(OutputStream.nullOutputStream(), err, interactive), clockMillis::get)) {
            display.beginPhase("Rating", 200, 0);
            for (int second = 1; second <= 20; second++) {
                clockMillis.addAndGet(1000);
                display.advance(10, 1000);
                display.tick();
            }
        }
    }
}
