package tollbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.testing.Site;

/** Which RADIUS Stops are of one call. */
class RadiusSessionsIT {
    @TempDir
    Path folder;

    @Test
    void twoGatewaysMayUseOneSessionId() {
        assertThat(rate(stop("7", "NAS-IP-Address = 192.0.2.1", 60, 0)
                        + stop("7", "NAS-IP-Address = 192.0.2.2", 60, 1)))
                .containsExactly("7 rated", "7 rated");
    }

    @Test
    void theLegsOfACiscoCallAreBilledOnce() {
        assertThat(rate(stop("1", "h323-conf-id = A", 60, 0)
                        + stop("2", "h323-conf-id = A", 60, 1)
                        + stop("3", "h323-conf-id = B", 60, 0)
                        + stop("4", "h323-conf-id = B", 59, 0)))
                .containsExactlyInAnyOrder("A rated", "A skipped", "B rated", "B suspended");
    }

    private List<String> rate(String detail) {
        Site site = new Site(folder).lines("3045300101,A-1,HARDY,bus-premium,anytime,,,2026-01-01,\n");
        site.tollbook("rate", Site.write(site.inbox.resolve("detail"), detail));
        return site.exportCalls().show("call_id", "status");
    }

    private static String stop(String session, String pair, int seconds, int secondsLate) {
        return """
                Tue Nov 17 15:02:00 2026
                \tAcct-Status-Type = Stop
                \tAcct-Session-Id = "%s"
                \t%s
                \tCalling-Station-Id = "3045300101"
                \tCalled-Station-Id = "2125550100"
                \tAcct-Session-Time = %d
                \tTimestamp = %d

                """.formatted(session, pair, seconds, 1794927720 + secondsLate);
    }
}
