package tollbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.common.DurableFiles;
import tollbook.common.TempFolder;
import tollbook.testing.Site;

/** The job that writes the documents. What they show is tested beside the code that lays them out. */
class InvoiceJobIT {
    private static final String PERIOD = "2026-11";

    private Site site;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        site = new Site(folder)
                .lines(IntStream.range(100, 350)
                        .mapToObj(i -> "3045380%d,A%1$d,hardy,bus-basic,anytime,,,2020-03-01,\n".formatted(i))
                        .collect(Collectors.joining()));
        site.rate("early,2026-11-17T10:00:00-05:00,60,3045380100,3043590150\n");
    }

    @Test
    void carriesOnAfterItsLastCommit() {
        site.tollbook("bill", "--period", PERIOD, "--close").expect(0);
        Path folder = site.data.resolve("invoices/2026-11");
        Path obstacle = Site.write(folder.resolve("2026-11_A310.html/in-the-way"), "");
        assertThat(site.tollbook("invoice", "--period", PERIOD, "--format", "html")
                        .expect(1)
                        .err())
                .contains("2026-11_A310.html", "jobs restart 3");
        TempFolder.deleteRecursively(obstacle.getParent());
        DurableFiles.delete(folder.resolve("2026-11_A299.html"));

        assertThat(site.tollbook("jobs", "restart", 3).expect(0).out()).contains("Wrote 250 invoices");

        assertThat(DurableFiles.list(folder))
                .as("all but the one removed from a committed chunk")
                .hasSize(249);
        assertThat(Site.read(folder.resolve("2026-11_A349.html")))
                .contains(">250<")
                .doesNotContain("DRAFT");
    }

    @Test
    void aClosedInvoiceListsTheCallsThatItBilledAndNoLaterOnes() {
        assertThat(site.tollbook("invoice", "--period", PERIOD).expect(2).err()).contains("has not been billed");
        site.tollbook("bill", "--period", PERIOD, "--close").expect(0);
        site.rate("late,2026-11-18T10:00:00-05:00,60,3045380100,3043590177\n");
        Path out = site.root.resolve("out");

        site.tollbook("invoice", "--period", PERIOD, "--account", "A100", "--calls", "--out", out)
                .expect(0);

        assertThat(DurableFiles.list(out))
                .containsExactly(out.resolve("2026-11_A100.html"), out.resolve("2026-11_A100.pdf"));
        assertThat(Site.read(out.resolve("2026-11_A100.html")))
                .contains("304-359-0150")
                .doesNotContain("304-359-0177");
        assertThat(site.tollbook("invoice", "--period", PERIOD, "--account", "B")
                        .expect(2)
                        .err())
                .contains("has no lines");
    }
}
