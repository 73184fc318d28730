package tollbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.testing.Site;

/** The nightly run's check for unusual spending, on Summit's business plan: 0.05 a minute at home, and 0.10 to London. */
class SpendingIT {
    private static final String LONDON = "011442079460000";

    private Site site;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        site = new Site(folder)
                .lines(
                        "3045380101,A,summit,business,,,,2026-01-01,\n3045380102,B,summit,business,,,,2026-01-01,\n3045380103,C,summit,business,,,,2026-01-01,\n");
    }

    /** A and B usually spend 30.00 and 5.00 a day. On the 5th they spend 60.00 and 30.00, and C 12.00 abroad. */
    @Test
    void aSetAmountAndAMultipleOfTheUsualAreReportedWithTheirCalls() {
        settings("{international: 10}");
        site.calls(
                "usual.csv",
                IntStream.of(2, 3, 4)
                        .mapToObj(day -> call(1, day, 36_000, "2125550100") + call(2, day, 6000, "2125550100"))
                        .collect(Collectors.joining()));
        assertThat(site.tollbook("nightly").expect(0).out()).contains("No account's spending was unusual");

        String today = call(1, 5, 72_000, "2125550100") + call(2, 5, 36_000, "2125550100") + call(3, 5, 7200, LONDON);
        site.calls("today.csv", today + today);
        String summary = site.tollbook("nightly").expect(0).out();

        assertThat(summary)
                .contains("Unusual spending by 2 accounts")
                .containsPattern("B +2026-11-05 +30.00 +1 call +over 5 times the usual \\$5.00")
                .containsPattern("C +2026-11-05 +12.00 +1 international call +over the limit of \\$10.00");
        assertThat(site.tollbook("nightly").expect(0).out()).doesNotContain("pending");
        assertThat(site.tollbook("spending").expect(0).out())
                .containsPattern("c3-5 +01:00 +3045380103 +" + LONDON + " +7,200 +12.00");
        assertThat(Site.read(site.data.resolve("metrics.prom")))
                .contains(
                        "tollbook_unusual_spending_accounts{kind=\"day\"} 1",
                        "tollbook_unusual_spending_accounts{kind=\"international\"} 1");
    }

    private void settings(String limits) {
        site.configure(
                "tollbook.yml", "nightly: {inboxes: [inbox], settle_seconds: 0, unusual_spending: " + limits + "}");
    }

    private static String call(int line, int day, int seconds, String called) {
        return "c%d-%d,2026-11-%02d 01:00:00,%d,304538010%d,%s,,,,,,\n"
                .formatted(line, day, day, seconds, line, called);
    }

    @Test
    void aCallThatLeavesSuspenseIsChecked() {
        settings("{international: 10}");
        site.calls("a.csv", call(4, 5, 7200, LONDON));
        site.tollbook("nightly").expect(0);
        site.append("lines.csv", "3045380104,D,summit,business,,,,2026-01-01,\n");

        assertThat(site.tollbook("nightly").expect(0).out()).containsPattern("D +2026-11-05 +12.00");
    }
}
