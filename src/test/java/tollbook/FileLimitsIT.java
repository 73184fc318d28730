package tollbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.common.Bytes;
import tollbook.common.DurableFiles;
import tollbook.testing.Archives;
import tollbook.testing.ChildProcess;
import tollbook.testing.Site;
import tollbook.testing.Traffic;

/** A file past a limit is refused by name, in little memory, and costs no other file. */
class FileLimitsIT {
    private static final String GOOD = "good,2026-11-17T10:00:00-05:00,60,3045380100,3043590150,,,,,,\n";
    private static final String XML = "<File xmlns='http://www.metaswitch.com/cfs/billing/V1.0'>";

    private Site site;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        site = new Site(folder).withTablesOf("worked");
    }

    @Test
    void refusesWhatIsTooLargeUnderASmallHeap() throws Exception {
        site.calls("good.csv", GOOD + "wide" + ",x".repeat(5000) + "\n");
        write("bomb.gz", Archives.gzip(Bytes.utf8(Site.CDR_HEADER + "\n".repeat(70 << 20))));
        write("zeros.zip", Archives.zip(Map.of("zeros", new byte[70 << 20])));
        write("line.txt", Bytes.utf8("x".repeat(70 << 20)));
        write("tag.xml", Bytes.utf8(XML + "<Call a='" + "x".repeat(70 << 20) + "'/></File>"));
        write("deep.xml", Bytes.utf8(XML + "<a>".repeat(100_000)));
        write("wide.csv", Bytes.utf8(Site.CDR_HEADER.strip() + ",x".repeat(2000) + "\n"));

        try (ChildProcess child = ChildProcess.startWithHeap(site, "48m", "rate", site.inbox)) {
            assertThat(child.result().expect(3).err())
                    .contains(
                            "bomb.gz: it expands to over 64 MiB",
                            "zeros.zip/zeros: it is not text",
                            "line.txt: its format was not recognized",
                            "tag.xml: it has a tag or a comment of over 1 MiB",
                            "deep.xml: its elements are over 64 deep",
                            "wide.csv: its header has over 1,024 columns");
        }
        assertThat(site.exportCalls().show("call_id", "status")).containsExactly("good rated", "wide suspended");
        assertThat(DurableFiles.list(site.data.resolve("spool"))).isEmpty();
    }

    @Test
    void xmlCannotReachAnotherFile() {
        Path secret = Site.write(site.root.resolve("secret.txt"), "3045380199");
        write(
                "entity.xml",
                Bytes.utf8("<!DOCTYPE File [<!ENTITY x SYSTEM '" + secret.toUri() + "'>]>" + XML
                        + "<Call correlator='1'><ConnectTime>&x;</ConnectTime></Call></File>"));

        assertThat(site.tollbook("rate", site.inbox).expect(3).err()).contains("entity.xml: it has a DOCTYPE");
        assertThat(site.exportCalls().rows()).isEmpty();
    }

    @Test
    void aDamagedArchiveIsRefusedWholeAndAGoodEntryIsRatedOnce() {
        byte[] calls = Bytes.utf8(Site.CDR_HEADER + String.join("", Traffic.records(1, 3000)));
        byte[] packed = Archives.gzip(calls);
        write("cut.gz", Arrays.copyOf(packed, packed.length - 5));
        byte[] flipped = Archives.zip(Map.of("a.csv", calls));
        flipped[flipped.length / 2] ^= 1;
        write("flipped.zip", flipped);
        write("book.xlsx", Archives.zip(Map.of("[Content_Types].xml", new byte[9])));
        write(
                "mixed.zip",
                Archives.zip(Map.of(
                        "../good.csv",
                        Bytes.utf8(Site.CDR_HEADER + GOOD),
                        "inner.zip",
                        flipped,
                        "__MACOSX/good.csv",
                        new byte[9])));

        for (int night = 0; night < 2; night++) {
            assertThat(site.tollbook("rate", site.inbox).expect(3).err())
                    .contains(
                            "cut.gz: the archive is damaged",
                            "flipped.zip/a.csv: the archive is damaged",
                            "book.xlsx: it is a workbook",
                            "mixed.zip/inner.zip: it is a tar file, or an archive inside another")
                    .doesNotContain("MACOSX");
        }
        assertThat(site.exportCalls().show("status", "file"))
                .containsExactly("rated " + site.inbox.resolve("mixed.zip/../good.csv"));
    }

    private void write(String name, byte[] bytes) {
        Site.write(site.inbox.resolve(name), bytes);
    }
}
