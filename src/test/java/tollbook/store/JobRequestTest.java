package tollbook.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.YearMonth;
import java.util.Map;
import org.junit.jupiter.api.Test;

class JobRequestTest {
    @Test
    void describesItselfAsOptionsAndLeavesOutEmptyArguments() {
        JobRequest request = JobRequest.of(
                JobRequest.Kind.WRITE_OFF,
                YearMonth.of(2026, 11),
                Map.of("reason", "test calls", "file", "", "cause", "line:3045380199"));

        assertThat(request.describeArguments())
                .isEqualTo("--period 2026-11 --cause 'line:3045380199' --reason 'test calls'");
        assertThat(request.argument("file")).isEmpty();
    }

    @Test
    void storesArgumentsAsAUrlQuery() {
        JobRequest request = JobRequest.of(JobRequest.Kind.WRITE_OFF, null, Map.of("reason", "a=b & 5%"));

        assertThat(request.encodeArguments()).isEqualTo("reason=a%3Db+%26+5%25");
        assertThat(JobRequest.decodeArguments("reason=a%3Db+%26+5%25&file=a.csv"))
                .isEqualTo(Map.of("reason", "a=b & 5%", "file", "a.csv"));
        assertThat(JobRequest.decodeArguments("")).isEmpty();
    }
}
