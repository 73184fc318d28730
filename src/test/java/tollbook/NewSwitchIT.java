package tollbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.testing.Site;

/** Setting up a switch with {@code preview}, and what a run says when the switch's dialing needs a look. */
class NewSwitchIT {
    private Site site;
    private int channelSerial;

    @BeforeEach
    void createSite(@TempDir Path folder) {
        site = new Site(folder).lines("3045300101,A-1,HARDY,bus-premium,anytime,,,2026-01-01,\n");
    }

    @Test
    void theProposedSourceCanBePastedAndThenBillsTheCalls() {
        Path file = Site.write(
                site.root.resolve("pbx: [a]/Master.csv"),
                asterisk("101", "917035550118", "PJSIP/101", "PJSIP/it's: #1")
                        + asterisk("101", "82025550164", "PJSIP/101", "PJSIP/it's: #1")
                        + asterisk("101", "102", "PJSIP/101", "PJSIP/102")
                        + asterisk("3045300101", "7035550118", "PJSIP/103", "PJSIP/it's: #1"));

        String first = site.tollbook("preview", file).expect(0).out();

        assertThat(first)
                .contains(
                        "Would be billed 1 (25.0%), skipped 1 (25.0%), suspended 2 (50.0%)",
                        "skipped: 1 record as internal",
                        "suspended: 2 calls from 101: give its line",
                        "format: asterisk",
                        "zone: UTC ",
                        "dial_prefix: [8, 9]",
                        "# 101: LINE  # 3 records",
                        "# 102: LINE",
                        "# 103: LINE  # 1 record, with the caller id 3045300101",
                        "# - {channel: \"PJSIP/it's: #1-*\", cic: CODE}  # 3 records");
        assertThat(site.data).doesNotExist();

        site.configure(
                "tollbook.yml", first.substring(first.indexOf("# Proposed")).replace("# 101: LINE", "101: 3045300101"));
        Site.Result second = site.tollbook("preview", file).expect(0);

        assertThat(second.err()).isEmpty();
        assertThat(second.out())
                .contains("Would be billed 3 (75.0%), skipped 1 (25.0%), suspended 0 (0.0%)", "# 102: LINE")
                .contains("\n    # extensions:", "\n      # 102: LINE")
                .doesNotContain("sources:", "dial_prefix", "101: LINE");
    }

    @Test
    void aZoneWithTheOffsetThatTheCallIdsShowIsProposedByItsName() {
        Path file = Site.write(
                site.inbox.resolve("Master.csv"),
                asterisk("101", "102", "SIP/101", "SIP/102").replace(" 15:", " 10:"));

        assertThat(site.tollbook("preview", file, "--zone", "UTC").out()).contains("zone: America/New_York ");
    }

    @Test
    void aRunWarnsWhenTheShareOfSkippedRecordsJumps() {
        assertThat(rateHundredCalls("a", 10)).doesNotContain("Warning");
        assertThat(rateHundredCalls("b", 26)).doesNotContain("Warning");

        assertThat(rateHundredCalls("c", 60))
                .contains("60% of the 100 records from the native files in", "against 18%", "'unanswered'");
    }

    @Test
    void listingOurCarrierCodesTakesEffectOnStoredCalls() {
        site.configure("carriers.csv", "cic,account,tariff\n0288,X-0288,Armstrong\n");
        Path file = site.calls("a.csv", """
                listed,2026-11-17T10:00:00-05:00,60,3045300101,101028817035550118
                unlisted,2026-11-17T11:00:00-05:00,60,3045300101,101589717035550118
                """);

        assertThat(site.tollbook("rate", file).expect(0).err()).contains("Toll dialed with 1015897 is billed as yours");
        assertThat(site.exportCalls().show("call_id", "status")).containsExactly("listed skipped", "unlisted rated");

        site.configure("tollbook.yml", "own_carrier_codes: [0288]\n").bill("2026-11");

        assertThat(site.exportCalls().show("call_id", "status"))
                .containsExactlyInAnyOrder("listed rated", "unlisted skipped");
    }

    private String rateHundredCalls(String name, int unanswered) {
        String rows = IntStream.range(0, 100)
                .mapToObj(i -> name + i + ",2026-11-17T10:00:00-05:00," + (i < unanswered ? 0 : 60)
                        + ",3045300101,7035550118\n")
                .collect(Collectors.joining());
        return site.tollbook("rate", site.calls(name + ".csv", rows)).expect(0).err();
    }

    /** A call that began at 15:02:07 UTC, as both its times and its id say. */
    private String asterisk(String calling, String called, String inDevice, String outDevice) {
        // Records that shared a channel would be one call.
        String serial = "-%08x".formatted(++channelSerial);
        return "," + calling + "," + called + ",from-internal,Desk," + inDevice + serial + "," + outDevice + serial
                + ",Dial,,2026-11-17 15:02:07,2026-11-17 15:02:11,2026-11-17 15:03:11,64,60,ANSWERED,"
                + "DOCUMENTATION,1794927727.1,\n";
    }
}
