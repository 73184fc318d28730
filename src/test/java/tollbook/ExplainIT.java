package tollbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.testing.Site;

/** The answers for people give the rating rules' own worked examples, step by step. */
class ExplainIT {
    private Site site;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        site = new Site(folder).withTablesOf("worked");
    }

    @Test
    void quotesEachPartOfACallAndStoresNothing() {
        String story = site.tollbook(
                        "quote",
                        "--from",
                        "304-538-0100",
                        "--to",
                        "3590150",
                        "--at",
                        "2026-11-17 20:58:30",
                        "--duration",
                        200)
                .expect(0)
                .out();

        assertThat(story)
                .containsSubsequence(
                        "3045380100: WV/Moorefield",
                        "3043590150: WV/Romney",
                        "account BUS-1",
                        "bus-basic",
                        "local, band 5, 27 miles",
                        "peak from Tue 2026-11-17 20:58:30: the first 60 s at 0.086 + 1 x 60 s at 0.057 a minute = 0.143",
                        "off-peak from Tue 2026-11-17 21:00:30: 2 x 60 s at 0.0171 a minute = 0.0342",
                        "local.band5.off-peak",
                        "§6 Usage",
                        "0.1772");
        assertThat(site.data).doesNotExist();
    }

    @Test
    void aQuoteSaysWhyThereIsNoPrice() {
        Object[] quote = {"quote", "--from", "3045380199", "--to", "411", "--duration", 9, "--at", "2026-11-17T10:00"};
        assertThat(site.tollbook(quote).expect(0).out())
                .contains("suspended as unknown-line", "add 3045380199 to lines.csv");

        quote[quote.length - 1] = "noon";
        assertThat(site.tollbook(quote).expect(2).err()).contains("--at must be a date and time");
    }

    @Test
    void explainsStoredCallsAndSaysWhenTodaysTariffDiffers() {
        site.tollbook("rate", Site.RESOURCES.resolve("cases/worked/cdrs")).expect(0);

        assertThat(explain("peak"))
                .containsSubsequence(
                        "record  1 of", "total   0.20,", "record  2 of", "duplicate", "record  3 of", "total   0.086,")
                .doesNotContain("NOTE");
        assertThat(explain("terminating-0"))
                .containsSubsequence(
                        "carrier 0288",
                        "own-tandem, 23 miles",
                        "1000 minutes",
                        "PIU 60% (piu-terminating, ",
                        "factors.csv:2)",
                        "PVU 25% (pvu-terminating, ",
                        "factors.csv:4)",
                        "10000 minutes",
                        "6000 interstate + 1000 intrastate-voip + 3000 intrastate",
                        "tandem-switching, intrastate: 3000 x 0.0007 = 2.10 (§12.1.1 (I))");
        assertThat(site.tollbook("explain", "nobody").expect(2).err()).contains("has the call id 'nobody'");

        site.edit("tariffs/hardy.yml", "first_minute: 0.086", "first_minute: 0.096");
        assertThat(explain("crosses-9pm"))
                .containsSubsequence("total   0.1872", "NOTE", "rated at 0.1772 to account BUS-1");
    }

    private String explain(String callId) {
        return site.tollbook("explain", callId).expect(0).out();
    }
}
