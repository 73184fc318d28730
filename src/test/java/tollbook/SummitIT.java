package tollbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.testing.AsteriskRow;
import tollbook.testing.Site;
import tollbook.testing.Table;

/** A month of the fictitious Summit tariff, with an account on each plan. */
class SummitIT {
    private static final String LINES = """
            3045380101,HOME,summit,home-500,,,,2026-01-01,
            3045380102,BUSINESS,summit,business,,,,2026-01-01,
            3045380103,TRUNK,summit,trunk,,,,2026-01-01,
            3045380104,TRUNK,summit,trunk,,,,2026-01-01,
            8005550100,FREE,summit,toll-free,,,WV/Moorefield,2026-01-01,
            3045380105,WHOLESALE,summit,wholesale,,,,2026-01-01,
            3045380106,IDLE,summit,wholesale,,,,2026-01-01,
            """;

    @Test
    void eachPlanGivesTheAmountsOfThePriceList(@TempDir Path folder) {
        Site site = new Site(folder)
                .lines(LINES)
                .configure("services.csv", "account,service,start\nTRUNK,block-1000,2026-01-01\n");
        site.rate(call(5, 18_000, "3045380103", "3049980100") + wholesaleDays("2125550100"));
        site.tollbook("bill", "--period", "2026-11", "--close").expect(0);
        assertThat(Table.of(site.exportLines("2026-11"))
                        .where("code", "(?!monthly).*")
                        .show("account", "code", "amount"))
                // 30,000 minutes: 20,000 of them are 0.002 cheaper.
                .containsExactly(
                        "IDLE charge.shortfall 100.00",
                        "TRUNK toll 5.40",
                        "TRUNK allowance.minutes -5.40",
                        "WHOLESALE toll 300.00",
                        "WHOLESALE discount.tiers -40.00");

        site.rate(wholesaleDays("2125550101")
                + call(2, 12_000, "3045380101", "011442079460000")
                + call(3, 33_000, "3045380101", "2125550100")
                + call(4, 2, "3045380101", "2125550100")
                + call(2, 72_000, "3045380102", "2125550100")
                + call(3, 72_000, "3045380102", "3045380103")
                + call(4, 60, "3045380102", "4165550100")
                + call(3, 54_000, "3045380104", "2125550100")
                + call(6, 5995, "anonymous", "3045380104")
                + call(2, 600, "2125550100", "8005550100")
                + call(3, 600, "9075550100", "8005550100")
                + call(4, 600, "4165550100", "8005550100"));
        Table late = site.bill("2026-12").where("code", "adjustment.*");

        // 50 minutes at 0.03, and 200 to London at 0.10.
        assertThat(late.where("account", "HOME").sum("amount")).isEqualByComparingTo("21.50");
        // 2,400 minutes are 120.00, less 10%. Canada's minute gets no discount.
        assertThat(late.where("account", "BUSINESS").sum("amount")).isEqualByComparingTo("108.04");
        // The earlier 900 interstate minutes leave 200 within the state at 0.018. 100 inbound minutes are 0.40.
        assertThat(late.where("account", "TRUNK").sum("amount")).isEqualByComparingTo("4.00");
        assertThat(late.where("account", "FREE").sum("amount")).isEqualByComparingTo("1.80");
        // 60,000 minutes are 100 + 320 + 60, of which 260 was billed.
        assertThat(late.where("account", "WHOLESALE").sum("amount")).isEqualByComparingTo("220.00");
        site.tollbook("reconcile", "--deep").expect(0);
        // On home-500 the 2,400 minutes would leave 1,900 at 0.03, and the plan is 5.00 dearer: 57.04 + 20.00.
        assertThat(site.tollbook("advise", "BUSINESS", "--period", "2026-11")
                        .expect(0)
                        .out())
                .containsPattern("home-500 .*77.04");
    }

    private static String wholesaleDays(String called) {
        return IntStream.rangeClosed(1, 30)
                .mapToObj(day -> call(day, 60_000, "3045380105", called))
                .collect(Collectors.joining());
    }

    private static String call(int day, int seconds, String calling, String called) {
        return "c,2026-11-%02d 03:00:00,%d,%s,%s,,,,,,\n".formatted(day, seconds, calling, called);
    }

    /** Each call talks for 1 minute, and for 4 more after a transfer: 0.02. One record shows the line, and one its extension. */
    @Test
    void anInboundCallThroughAPbxIsBilledForAllItsTime(@TempDir Path folder) {
        Site site = new Site(folder)
                .lines(LINES)
                .configure(
                        "tollbook.yml",
                        "sources: [{files: '*', zone: UTC, extensions: {103: 3045380103, 104: 3045380104}}]");
        StringBuilder rows = new StringBuilder();
        int serial = 0;
        for (String called : List.of("3045380103", "103")) {
            serial += 10;
            rows.append(AsteriskRow.bridge("carrier-" + serial, "103-" + (serial + 1))
                    .numbers("2125550147", called)
                    .at(100 * serial, 5, 60));
            rows.append(AsteriskRow.bridge("carrier-" + serial, "104-" + (serial + 2))
                    .numbers("2125550147", "104")
                    .at(100 * serial + 65, 5, 240));
        }

        site.tollbook("rate", Site.write(site.inbox.resolve("Master.csv"), rows.toString()))
                .expect(0);

        Table rated = site.exportCalls().where("status", "rated");
        assertThat(rated.show("item", "class", "charge"))
                .containsExactly("3045380103 inbound 0.020000", "3045380103 inbound 0.020000");
        assertThat(site.tollbook("explain", rated.show("call_id").get(1))
                        .expect(0)
                        .out())
                .contains("0.02 to inbound");
        site.tollbook("bill", "--period", "2026-11").expect(0);
        site.tollbook("reconcile", "--deep").expect(0);
    }
}
