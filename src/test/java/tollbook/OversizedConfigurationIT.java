package tollbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.testing.ChildProcess;
import tollbook.testing.Site;

/** What is far too large is refused by name, in a heap much smaller than it would need. */
class OversizedConfigurationIT {
    private Site site;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        site = new Site(folder);
    }

    @Test
    void hugeFilesAreRefusedUnread() throws Exception {
        sparse("lines.csv", 2L << 30);
        sparse("accounts.csv", 500 << 20);
        sparse("tariffs/big.yml", 500 << 20);
        sparse("tollbook.yml", (8 << 20) + 1);

        assertThat(faults())
                .contains(
                        "has 4 faults",
                        "lines.csv: the file is over 1 GiB",
                        "accounts.csv: the table is too large for the")
                .contains("big.yml: the file is over 8 MiB", "tollbook.yml: the file is over 8 MiB");
    }

    @Test
    void hugeCellsStrayQuotesAndEndlessFaultsStopTheReading() throws Exception {
        site.configure("accounts.csv", "account,name\r\nA,a\r\nB," + "x".repeat(12_000_000))
                .configure("counties.csv", "county,fee_911\nA,1\n\"B,1\n" + "C,1\n".repeat(3_000_000))
                .configure("taxes.csv", "tax,name\n" + "a,b,c\n".repeat(2_000_000))
                .configure("trunks.csv", "trunk,route,miles\n" + ",".repeat(90_000))
                .configure("tariffs/long.yml", "id: " + "x".repeat(8_000_000));

        assertThat(faults())
                .contains("accounts.csv:3: this line is over 100,000 characters", "long.yml:1: this line is over")
                .contains("counties.csv:3: a quote here", "trunks.csv:2: ", "taxes.csv: only the first 1,000")
                .hasSizeLessThan(500_000);
    }

    @Test
    void rowsThatOutgrowTheHeapAreNamed() throws Exception {
        site.configure(
                "counties.csv",
                IntStream.range(0, 1_000_000)
                        .mapToObj(i -> i + ",1\n")
                        .collect(Collectors.joining("", "county,fee_911\n", "")));

        assertThat(faults()).contains("counties.csv: the table is too large for the", "-Xmx4g");
    }

    @Test
    void yamlThatSwellsIsRefused() throws Exception {
        site.configure(
                        "tariffs/laughs.yml",
                        IntStream.range(0, 9)
                                .mapToObj(i -> "a%d: &a%<d [%s]\n".formatted(i + 1, ("*a" + i + ", ").repeat(10)))
                                .collect(Collectors.joining("", "a0: &a0 ha\n", "")))
                .configure("tariffs/values.yml", "- a\n".repeat(2_000_000))
                .configure("tariffs/lists.yml", "- []\n".repeat(1_500_000))
                .configure("tariffs/deep.yml", "[".repeat(90_000));

        assertThat(faults())
                .contains("has 4 faults", "laughs.yml: this cannot be read as YAML: it holds over")
                .contains("values.yml: this cannot be read as YAML: it holds over")
                .contains("lists.yml: this cannot be read as YAML: it holds over")
                .contains("deep.yml: this cannot be read as YAML");
    }

    private void sparse(String name, long bytes) throws IOException {
        try (RandomAccessFile file =
                new RandomAccessFile(site.config.resolve(name).toFile(), "rw")) {
            file.setLength(bytes);
        }
    }

    private String faults() throws IOException, InterruptedException {
        try (ChildProcess check = ChildProcess.startWithHeap(site, "64m", "check")) {
            return check.result().expect(2).err();
        }
    }
}
