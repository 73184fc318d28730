package tollbook.operations.monthend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.InstantSource;
import java.time.YearMonth;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.config.Configuration;
import tollbook.operations.report.StoreSnapshot;
import tollbook.store.StoreFixture;
import tollbook.testing.Site;

/** November has a rated call, and December only a suspended one. The site is five hours behind UTC. */
class ClosePreviewTest {
    private StoreFixture fixture;
    private Site site;

    @BeforeEach
    void rate(@TempDir Path root) throws IOException {
        site = new Site(root.resolve("site")).lines(StoreFixture.FIRST_LINE);
        fixture = new StoreFixture(root);
        fixture.rate("a.csv", """
                a,2026-11-17T15:00:00Z,60,3045380100,2125550100
                b,2026-12-17T15:00:00Z,60,3045380777,2125550100
                """);
    }

    @AfterEach
    void close() {
        fixture.close();
    }

    @Test
    void aMonthEndsAtMidnightInTheSitesZone() {
        assertThat(preview("2026-11", "2026-12-01T04:59:59Z").doubts())
                .containsExactly("2026-11 has not ended: its last day is 2026-11-30.");
        assertThat(preview("2026-11", "2026-12-01T05:00:00Z").doubts()).isEmpty();
    }

    @Test
    void aPeriodEndsOnlyWhenItHasEndedForEveryAccount() {
        site.configure("accounts.csv", "account,name,bill_day\nA-1,One,1\nA-2,Two,15\n");

        assertThat(preview("2026-11", "2026-12-14T12:00:00Z").doubts())
                .containsExactly(
                        "2026-11 has not ended: its last day is 2026-12-14 for the accounts with the latest bill day.");
        assertThat(preview("2026-11", "2026-12-15T12:00:00Z").doubts()).isEmpty();
    }

    @Test
    void aSuspendedRecordIsNotUsage() {
        ClosePreview preview = preview("2026-12", "2027-01-02T12:00:00Z");

        assertThat(preview.doubts()).containsExactly("2026-12 has no usage: none of its calls has been rated.");
        assertThat(preview.facts()).contains("2026-11 has calls too, and is still open.");
    }

    private ClosePreview preview(String period, String now) {
        return ClosePreview.of(
                StoreSnapshot.of(fixture.store),
                Configuration.load(site.config),
                YearMonth.parse(period),
                InstantSource.fixed(Instant.parse(now)));
    }
}
