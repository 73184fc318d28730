package tollbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.common.DurableFiles;
import tollbook.testing.Site;

/** A slip that would silently change a bill is refused or warned of. */
class OverlookedInputIT {
    private Site site;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        site = new Site(folder);
        DurableFiles.list(Path.of("config")).stream()
                .filter(Files::isRegularFile)
                .forEach(file -> site.configure(file.getFileName().toString(), Site.read(file)));
    }

    @Test
    void theShippedConfigurationHasNoWarning() {
        assertThat(site.tollbook("check").expect(0).err()).isEmpty();
    }

    @Test
    void anOutageMayNotOutlastItsLine() {
        site.configure("outages.csv", "account,item,from,to\nH-2008,3044960114,2026-11-08 08:00,2026-11-11 00:00\n");
        site.tollbook("check").expect(0);
        site.edit("outages.csv", "11 00:00", "11 00:01");
        assertThat(site.tollbook("check").expect(2).err()).contains("outages.csv:2: the outage runs past the end date");
    }

    @Test
    void aTableUnderAWrongNameIsPointedOut() {
        site.configure("tax.csv", "tax,name,percent\nstate,State tax,6\n");
        assertThat(site.tollbook("check").expect(0).err()).contains("tax.csv: no table has this name");
    }

    @Test
    void anEmptyTableIsPointedOut() {
        site.configure("taxes.csv", "");

        assertThat(site.tollbook("check").expect(0).err()).contains("taxes.csv: the file is empty");
    }

    @Test
    void anUnknownColumnIsPointedOutUnlessItIsANote() {
        site.configure("services.csv", "account,service,start,qty,notes\nH-1001,additional-listing,2026-11-01,5,x\n");
        assertThat(site.tollbook("check").expect(0).err())
                .contains("services.csv:1: column 'qty' is not read", "quantity")
                .doesNotContain("'notes'");
    }

    @Test
    void aTaxCodeThatMatchesNothingIsPointedOut() {
        site.configure("taxes.csv", "tax,name,percent,codes\na,A,6,montly.*\nb,B,6,monthly.*\n");
        assertThat(site.tollbook("bill", "--period", "2026-11").expect(0).err())
                .contains("'montly.*'")
                .doesNotContain("'monthly.*'");
    }
}
