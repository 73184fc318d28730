package tollbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.testing.Site;

/** Calls that a proxy routes to another number than was dialed, with their answers and releases in two files. */
class TranslatedNumbersIT {
    private Site site;

    @BeforeEach
    void createSite(@TempDir Path folder) {
        site = new Site(folder).lines("""
                3045300101,A-1,HARDY,bus-premium,anytime,,,2026-01-01,
                3045300102,A-2,HARDY,bus-premium,anytime,,,2026-01-01,
                """);
    }

    @Test
    void theDialedNumberShowsAnEmergencyAndAForward() {
        write("sos", "3045300101", "911", "17035550199");
        write("forward", "2125550100", "3045300102", "17035550199");
        write("two", "3045300101", "3045300102", "17035550199");
        write("doubt", "3045300101", "8911", "17035550199");

        site.tollbook("rate", site.inbox);

        assertThat(site.exportCalls().show("call_id", "status", "calling", "called"))
                .contains(
                        "sos rated 3045300101 911",
                        "forward rated 3045300102 7035550199",
                        "two suspended 3045300101 7035550199",
                        "doubt suspended 3045300101 8911");
    }

    @Test
    void aPreviewJoinsACallAcrossFiles() {
        write("a", "3045300101", "7035550199", "7035550199");

        assertThat(site.tollbook("preview", site.inbox).expect(0).out())
                .contains("All 2 files would be billed 1 (50.0%), skipped 1 (50.0%), suspended 0 (0.0%)")
                .contains("1 answered for 60 seconds")
                .containsPattern(" 60 +3045300101 +7035550199 *\n")
                .containsPattern("7035550199 +joined\n")
                .doesNotContain("incomplete", "zone:");
    }

    private void write(String id, String from, String to, String routed) {
        String numbers = "|" + from + "|example.net|192.0.2.1|" + to + "|" + routed + "|example.net\n";
        Site.write(site.inbox.resolve(id + "_1.log"), "BYE|f|t|" + id + "|200|OK|1794927660" + numbers);
        Site.write(site.inbox.resolve(id + "_2.log"), "INVITE|f|t|" + id + "|200|OK|1794927600" + numbers);
    }
}
