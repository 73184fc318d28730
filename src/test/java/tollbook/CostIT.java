package tollbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.testing.Site;

/** What calls cost from suppliers' decks, and the margin. */
class CostIT {
    private static final String HEADER = "call_id,answer_time,duration,calling,called,lrn,supplier\n";
    private static final String MOBILE = "mobile,2026-11-02 10:00:00,61,3045380100,011447700900123,,north\n";

    private final Site site;

    CostIT(@TempDir Path folder) {
        site = new Site(folder)
                .lines("""
                        3045380100,S-1,summit,business,,,,2026-01-01,
                        3045380101,HOME,summit,home-500,,,,2026-01-01,
                        3045380102,TRUNK,summit,trunk,,,,2026-01-01,
                        8005550100,FREE,summit,toll-free,,,WV/Moorefield,2026-01-01,
                        """)
                .configure("suppliers.csv", """
                        supplier,deck,increments,inbound_deck
                        north,decks/north.csv,6/6,
                        South,decks/south.csv,30/6,decks/in.csv
                        """)
                .configure("tariffs/decks/north.csv", "prefix,rate\n44,0.02\n447,0.30\n1304,0.01\n1800,0.001\n")
                .configure("tariffs/decks/in.csv", "prefix,rate\n1,0.002\n")
                .configure("tariffs/decks/south.csv", """
                        npanxx,interstate,intrastate,indeterminate
                        212555,0.006,0.5,0.5
                        212777,0.012,0.5,0.5
                        304998,0.5,0.024,0.5
                        416555,0.003,0.5,0.5
                        """);
    }

    @Test
    void eachCallIsCostedByItsOwnDeckOrReported() {
        Path file = Site.write(site.inbox.resolve("a.csv"), HEADER + MOBILE + MOBILE + """
                new-york,2026-11-02 11:00:00,60,3045380100,2125550100,,north
                interstate,2026-11-02 11:01:00,10,3045380101,2125550100,,SOUTH
                ported,2026-11-02 11:02:00,60,3045380100,2125550100,2127770000,south
                intrastate,2026-11-02 11:03:00,31,3045380100,3049980100,,south
                canada,2026-11-02 11:04:00,60,3045380100,4165550100,,south
                free,2026-11-02 11:05:00,60,3045380100,8005550199,,north
                in,2026-11-02 11:06:00,60,2125550100,3045380102,,south
                in-north,2026-11-02 11:07:00,60,3049980100,3045380102,,north
                toll-free,2026-11-02 11:08:00,60,2125550100,8005550100,,north
                stranger,2026-11-02 11:09:00,60,3045380100,2125550100,,west
                unnamed,2026-11-02 11:10:00,60,3045380100,2125550100,,
                unnamed,2026-11-02 11:10:00,60,3045380100,2125550100,,north
                """);

        assertThat(site.tollbook("run", file).expect(0).err()).contains("5 calls have no cost");

        assertThat(site.exportCalls().where("status", "rated").show("call_id", "supplier", "cost"))
                .containsExactly(
                        "mobile north 0.330000", // 66 s at 0.30
                        "new-york north",
                        "interstate SOUTH 0.003000", // 30 s at 0.006
                        "ported south 0.012000",
                        "intrastate south 0.014400", // 36 s at 0.024
                        "canada south 0.003000",
                        "free north 0.001000",
                        "in south 0.002000",
                        "in-north north",
                        "toll-free north",
                        "stranger west",
                        "unnamed");
        // Revenue: 0.50, five of 0.05, 0.03, 0.04, two of 0.004, and 0.02. HOME gets its 0.03 back.
        assertThat(site.tollbook("margin", "--json").expect(0).out())
                .contains("\"revenue\":0.848000,\"cost\":0.365400,\"margin\":0.482600,\"calls_below_cost\":1")
                .contains("\"allowances_and_discounts\":-0.030000,\"net_margin\":0.452600")
                .contains("\"allowances_and_discounts\":-0.030000,\"net_margin\":-0.003000")
                .contains("{\"supplier\":\"South\",\"calls\":5", "\"below_cost\":[{\"call_id\":\"free\"")
                .contains("no-rate", "no-supplier", "unknown-supplier", "no-inbound-deck", "no-toll-free-deck");
        assertThat(site.tollbook("margin").expect(0).out()).contains("+447 United Kingdom", "new-york");
        assertThat(site.tollbook("explain", "mobile").expect(0).out()).contains("0.33 for 66 s at 0.30 a minute");
    }

    @Test
    void aNewDeckChangesCostsAndNoInvoice() {
        site.tollbook("rate", Site.write(site.inbox.resolve("a.csv"), HEADER + MOBILE))
                .expect(0);
        site.tollbook("bill", "--period", "2026-11", "--close").expect(0);

        site.edit("tariffs/decks/north.csv", "447,0.30", "447,0.60");

        assertThat(site.tollbook("margin").expect(0).err()).contains("1 call would now have another cost");
        assertThat(site.bill("2026-12").where("code", "adjustment.*").rows()).isEmpty();
        assertThat(site.exportCalls().show("charge", "supplier", "cost")).containsExactly("0.500000 north 0.660000");
        assertThat(site.tollbook("reconcile").expect(0).out()).doesNotContain("adjustments");
    }

    @Test
    void aJoinedCallHasTheSupplierOfItsOutsideLeg() {
        site.configure("formats/legs.yml", """
                        fields: {call_id: id, answer_time: at, duration: seconds, calling: a, called: b,
                                 in_leg: id, out_leg: other, out_channel: channel}
                        records:
                          - {when: {side: A}, part: leg}
                          - {when: {side: B}, part: dialed-leg}
                        """).configure("tollbook.yml", """
                        time_zone: America/New_York
                        sources:
                          - {files: "*.csv", format: legs, suppliers: [{channel: "gateway/n-*", supplier: north}]}
                        """);
        String header = "side,id,other,at,seconds,a,b,channel\n";
        Site.write(site.inbox.resolve("a.csv"), header + "A,a,b,2026-11-02 10:00:00,61,3045380100,011447700900123,\n");
        Path dialed = Site.write(
                site.inbox.resolve("b.csv"),
                header + "B,b,a,2026-11-02 10:00:00,61,3045380100,011447700900123,gateway/n-1\n");

        assertThat(site.tollbook("rate", site.inbox).expect(0).err()).doesNotContain("no cost");
        assertThat(site.exportCalls().where("status", "rated").show("call_id", "supplier", "cost"))
                .containsExactly("a north 0.330000");

        site.tollbook("withdraw", dialed).expect(0);
        assertThat(site.exportCalls().show("call_id", "charge", "supplier", "cost"))
                .containsExactly("a 0.500000");
    }
}
