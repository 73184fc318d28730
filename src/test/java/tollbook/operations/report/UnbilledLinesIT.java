package tollbook.operations.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.config.Configuration;
import tollbook.store.BillingPeriods;
import tollbook.store.DataFolder;
import tollbook.store.Store;
import tollbook.testing.Site;

/** September and October are closed with one line, and each test then enters more. */
class UnbilledLinesIT {
    private Site site;

    @BeforeEach
    void closeTwoMonths(@TempDir Path root) {
        site = new Site(root).lines("3045380100,A-1,hardy,res-premium,anytime,,,2026-01-01,\n");
        site.configure("tariffs/gift.yml", """
                schema: 1
                id: gift
                name: Gift
                versions:
                  - effective: 2026-01-01
                    plans: {free: {name: Free line, monthly: 0, ref: §1}}
                """);
        site.tollbook("bill", "--period", "2026-09", "--close").expect(0);
        site.tollbook("bill", "--period", "2026-10", "--close").expect(0);
    }

    @Test
    void aLineEnteredLateIsListedUntilABillChargesIt() {
        site.append("lines.csv", """
                3045380102,A-2,hardy,res-premium,anytime,,,2026-10-02,2026-10-20
                3045380103,A-3,hardy,res-premium,anytime,,,2026-10-01,
                """);
        assertThat(unbilled()).containsExactly("A-2 3045380102 2026-10", "A-3 3045380103 2026-10");

        site.tollbook("rerate", "--period", "2026-09").expect(0);
        site.bill("2026-11");
        assertThat(unbilled()).isEmpty();
    }

    @Test
    void aChargeToAnotherAccountDoesNotCount() {
        site.edit("lines.csv", "A-1", "A-2");

        assertThat(unbilled()).containsExactly("A-2 3045380100 2026-09");
    }

    @Test
    void freeLinesAndServiceOutsideTheBilledMonthsAreLeftOut() {
        // The last of these was paid for in advance, before the first bill.
        site.append("lines.csv", """
                3045380101,A-2,gift,free,,,,2026-01-01,
                3045380102,A-2,hardy,res-premium,anytime,,,2026-11-01,
                3045380103,A-2,hardy,res-premium,anytime,,,2026-01-01,2026-08-31
                3045380104,A-2,hardy,res-premium,anytime,,,2026-01-01,2026-09-30
                """);

        assertThat(unbilled()).isEmpty();
    }

    private List<String> unbilled() {
        BillingPeriods periods = Store.read(new DataFolder(site.data), site.database(), BillingPeriods::of);
        return UnbilledLines.find(Configuration.load(site.config), periods).stream()
                .map(line -> line.account() + " " + line.number() + " " + line.period())
                .toList();
    }
}
