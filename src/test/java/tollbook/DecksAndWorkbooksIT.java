package tollbook;

import org.junit.jupiter.api.BeforeEach;
import java.nio.file.Files;
import java.io.IOException;
import java.nio.file.Path;
import tollbook.testing.Site;
import tollbook.testing.Table;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.Test;
import tollbook.testing.Workbooks;
import static org.assertj.core.api.Assertions.assertThat;

/** Decks and workbooks from the command line. */
class DecksAndWorkbooksIT {
    private static final String CALLS = """
            london,2026-11-17T10:00:00,32,3045380100,011442079460000,,,,,,
            mobile,2026-11-17T11:00:00,75,3045380100,011447700900123,,,,,,
            paris,2026-11-17T12:00:00,60,3045380100,01133199001234,,,,,,
            """;

    private Site site;

    @BeforeEach
    void setUp(@TempDir Path root) {
        site = new Site(root).configure("tariffs/small.yml", """
                id: small
                name: Small
                versions:
                  - effective: 2026-01-01
                    local_area: {other_exchanges: {own_exchange: local}}
                    plans: {line: {name: Line, monthly: 20.00, local: flat, ref: §1}}
                    features: {waiting: {name: Waiting, monthly: 2.00, ref: §3}}
                    services: {listing: {name: Listing, monthly: 3.00, ref: §4}}
                    toll_plans:
                      toll:
                        name: Toll
                        ref: §2
                        increments: 60/60
                        rates: [{to: international, deck: world.xlsx}, {to: international, per_minute: 9.99}]
                """);
        Workbooks.write(site.config.resolve("tariffs/world.xlsx"), false, "prefix|rate\nn:44|n:0.2\nn:447|n:0.6\nn:33|n:0.3");
        site.lines("3045380100,A-1,small,line,toll,,,2026-01-01,\n");
    }

    @Test
    void billsFromWorkbooksWithIdsInAnyCase() throws IOException {
        Files.delete(site.config.resolve("lines.csv"));
        Workbooks.write(site.config.resolve("lines.xlsx"), false, """
                number|account|tariff|plan|toll_plan|features|rate_center|start|county
                n:3045380100|a-1|Small|LINE|Toll|Waiting|wv/moorefield|date:46023|HARDY""");
        site.configure("accounts.csv", "account,name\nA-1,Ann\n")
                .configure("counties.csv", "county,fee_911\nHardy,1.00\n")
                .configure("services.csv", "account,service,start\na-1,LISTING,2026-01-01\n")
                .rate(CALLS);

        Table lines = site.bill("2026-11");

        assertThat(lines.show("account")).containsOnly("A-1");
        // The calls are 0.20 + 1.20 + 0.30, beside 20 + 2 + 3.
        assertThat(lines.sum("amount")).isEqualByComparingTo("26.70");
    }

    @Test
    void aBlockedCodeIsNotPricedByAShorterPrefixOrTheNextRate() {
        Workbooks.write(site.config.resolve("tariffs/world.xlsx"), false, "prefix|rate|status\n44|0.2\n447|0.6|Blocked");

        assertThat(site.rate(CALLS).show("call_id", "reason", "charge"))
                .containsExactly("london 0.200000", "mobile no-rate", "paris 9.990000");
    }

    @Test
    void comparesTwoDecksOnAMonthsCalls() {
        site.rate(CALLS);
        Path newer = Site.write(site.root.resolve("new.csv"), """
                Effective: 2026-12-01
                Code,Rate,Increments
                44,0.20,30/6
                4420,0.25,30/6
                49,0.10,
                """);
        Path older = site.config.resolve("tariffs/world.xlsx");

        String report = site.tollbook("deck", "diff", older, newer, "--period", "2026-11").expect(0).out();

        // London goes from a minute at 0.20 to 36 s at 0.25, and the mobile from 2 minutes at 0.60 to 78 s at 0.20.
        assertThat(report.lines().map(line -> line.strip().replaceAll(" +", " ")))
                .containsSubsequence(
                        "1 increase, 1 decrease, 1 change of increments alone, 2 new codes, 2 dropped codes.",
                        "33 dropped unpriced 0.30 at 60/60 no price",
                        "4420 new increase 0.20 at 60/60 (by 44) 0.25 at 30/6",
                        "447 dropped decrease 0.60 at 60/60 0.20 at 30/6 (by 44)",
                        "44 increments 0.20 at 60/60 0.20 at 30/6",
                        "49 new priced no price 0.10 at 60/60",
                        "priced by both 2 1.40 0.41 -0.99",
                        "to 447 1 1.20 0.26 -0.94",
                        "to 4420 1 0.20 0.15 -0.05",
                        "priced only by the old 1 0.30");
        assertThat(site.tollbook("deck", "diff", older, newer, "--json").out())
                .startsWith("{\"increases\":1,\"decreases\":1,");
    }
}
