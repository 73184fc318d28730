package tollbook.operations.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.operations.monthend.FreshBills;
import tollbook.store.AuditLog;
import tollbook.store.PeriodBill;
import tollbook.store.PeriodsBuilder;
import tollbook.store.Store;
import tollbook.store.StoreFixture;

class PurgeTest {
    private static final YearMonth NOVEMBER = YearMonth.of(2026, 11);

    @Test
    void keepsTheSegmentsThatHaveALaterCallOrASuspendedRecord(@TempDir Path root) throws IOException {
        try (StoreFixture fixture = new StoreFixture(root)) {
            fixture.rate("old.csv", "old,2026-10-20T15:00:00Z,60,3045380100,2125550100\n");
            fixture.rate("suspended.csv", "no-line,2026-10-21T15:00:00Z,60,3045380199,2125550100\n");
            fixture.rate("mixed.csv", """
                    october,2026-10-31T15:00:00Z,60,3045380100,2125550100
                    november,2026-11-02T15:00:00Z,60,3045380100,2125550100
                    """);
            Store store = fixture.store;
            // Two runs have rated calls of October.
            store.bills()
                    .put(PeriodsBuilder.bill(
                            "2026-10",
                            2,
                            store.folder().lines(YearMonth.of(2026, 10), 1, true),
                            new PeriodBill.InvoiceNumbers(1, 1)));
            Path oldSegment = store.segments().stored().get(0).ref().file();

            assertThatThrownBy(() -> Purge.plan(store, NOVEMBER, () -> pending(YearMonth.of(2026, 10))))
                    .hasMessage("2026-10 has corrections that no closed bill has yet. Close 2026-11 first.");
            Purge purge = Purge.plan(store, NOVEMBER, PurgeTest::pending);
            assertThat(purge.keepsSuspendedRecords()).isTrue();
            assertThat(oldSegment).exists();
            purge.execute("clerk");

            assertThat(oldSegment).doesNotExist();
            assertThat(fixture.records())
                    .containsExactly("1 no-line UNKNOWN_LINE", "1 october RATED A-1 0.14", "2 november RATED A-1 0.14");
            assertThat(store.firstKeptPeriod()).isEqualTo(NOVEMBER);
            assertThat(store.audit().latest(0, 1))
                    .extracting(AuditLog.Entry::detail)
                    .containsExactly("1 record before 2026-11");
        }
    }

    private static FreshBills.PendingMonths pending(YearMonth... toAdjust) {
        return new FreshBills.PendingMonths(new TreeSet<>(Set.of(toAdjust)), new TreeSet<>());
    }
}
