package tollbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.testing.Site;
import tollbook.testing.Table;

/** Access under the fictitious Summit tariff: classes of traffic, local minutes, OCNs and facilities. */
class SummitAccessIT {
    private static final String HEADER = "call_id,answer_time,duration,calling,called,direction,cic,ocn,trunk\n";
    private static final String TARIFF = "tariffs/summit-access.yml";

    private Site site;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        site = new Site(folder)
                .configure("carriers.csv", """
                    cic,ocn,account,tariff
                    ,6529,W-1,summit-access
                    6529,,X-1,summit-access
                    0901,508c,X-2,summit-access
                    ,29,W-2,summit-access
                    """)
                .configure("trunks.csv", "trunk,route,miles\n1001,direct,0\n")
                .configure("factors.csv", """
                    cic,ocn,factor,percent,received
                    ,6529,piu-terminating,20,2026-10-01
                    ,6529,plu,70,2026-10-01
                    ,6529,pvu-terminating,25,2026-10-01
                    ,508C,piu-facility,60,2026-01-01
                    """);
    }

    @Test
    void trafficIsBilledByItsClassItsFactorsAndItsCarriersCode() {
        StringBuilder rows = new StringBuilder("""
            a,2026-11-02 10:00:00,300000,3042050100,3045380100,terminating,,6529,1001
            b,2026-11-12 10:00:00,300000,3042050100,3045380100,terminating,,6529.0,1001
            c,2026-11-20 10:00:00,60000,3042050100,3045380100,terminating,6529,0029,1001
            d,2026-11-03 01:00:00,60000,3045380100,3042050100,originating,,508C,1001
            e,2026-11-04 01:00:00,6000,3045380100,2125550100,originating,,029,1001
            f,2026-11-05 01:00:00,60,3045380100,2125550100,originating,,77ab,1001
            g,2026-11-06 01:00:00,60,3045380100,2125550100,originating,,1.20E+04,1001
            h,2026-11-07 01:00:00,60,3045380100,2125550100,originating,x,6529,1001
            """);
        for (int n = 100; n < 200; n++) {
            rows.append("free,2026-11-02 10:00:00,6000,3045380" + n + ",8005550100,originating,0901,,1001\n");
        }
        site.tollbook("rate", Site.write(site.inbox.resolve("a.csv"), HEADER + rows));

        Table calls = site.exportCalls().where("call_id", "[c-h]");
        assertThat(calls.show("call_id", "account", "ocn").stream()
                        .map(row -> row.strip().replaceAll(" +", " ")))
                .containsExactly("c X-1 0029", "d X-2 508C", "e W-2 0029", "f 77AB", "g", "h");
        assertThat(calls.where("call_id", "f").show("detail").get(0)).contains("ocn 77AB");
        assertThat(site.bill("2026-11").show("account", "code", "jurisdiction", "amount"))
                .containsExactlyInAnyOrder(
                        // 10,000 minutes at PIU 20, PLU 70 and PVU 25 are 2,000, 5,600, 600 and 1,800.
                        "W-1 access.terminating.switched interstate 4.00",
                        "W-1 access.terminating.switched local 3.92",
                        "W-1 access.terminating.switched intrastate-voip 1.20",
                        "W-1 access.terminating.switched intrastate 18.00",
                        "W-2 access.originating.switched interstate 0.50",
                        "X-1 access.terminating.switched interstate 1.00",
                        "X-1 access.terminating.switched intrastate 5.00",
                        // 10,000 toll-free minutes and 100 queries at the default PIU, and 1,000 ordinary minutes.
                        "X-2 access.originating.switched interstate 5.00",
                        "X-2 access.originating.switched intrastate 5.00",
                        "X-2 access.originating.query interstate 0.01",
                        "X-2 access.originating.query intrastate 0.01",
                        "X-2 access.originating.switched intrastate 20.00");
        assertThat(site.tollbook("audit", "piu").out()).containsPattern("OCN 6529 +W-1 +plu +70% +5600.00");

        // Without its rate, the ordinary traffic is listed with no amount.
        site.edit(TARIFF, "- {direction: originating, interstate: 0.005, intrastate: 0.02}", "");
        Site.Result bill = site.tollbook("bill", "--period", "2026-11");
        assertThat(bill.out() + bill.err()).contains("Some originating traffic fits no rate of element switched");
        assertThat(Table.of(site.exportLines("2026-11")).where("account", "W-2").show("description"))
                .containsExactly("Switched access [unrated] originating (OCN 0029)");
    }

    @Test
    void aFacilityIsSettledAtTheFactorOfItsChargeInAdvance() {
        site.edit(TARIFF, "ref: Terms}", "ref: Terms, outages: {service: {round_up_to: 24 h, ref: Terms}}}")
                .append("factors.csv", "0901,,piu-facility,80,2026-11-10\n")
                .configure("services.csv", """
                    account,service,item,start,end,quantity
                    X-2,ds1-port,steady,2026-01-01,,2
                    X-2,ds1-port,ends,2026-01-01,2026-11-15,1
                    X-2,ds1-port,starts,2026-11-16,,1
                    X-1,ds1-port,default,2026-01-01,,1
                    """)
                .configure(
                        "outages.csv",
                        "account,service,item,from,to\nX-2,ds1-port,steady,2026-11-02 00:00,2026-11-05 00:00\n");

        site.tollbook("bill", "--period", "2026-10", "--close").expect(0);
        assertThat(Table.of(site.exportLines("2026-10")).where("item", "steady").show("jurisdiction", "amount"))
                .containsExactly("interstate 120.00", "intrastate 200.00");
        assertThat(site.bill("2026-11").show("item", "code", "jurisdiction", "amount"))
                .containsExactlyInAnyOrder(
                        "default monthly.service.ds1-port interstate 50.00",
                        "default monthly.service.ds1-port intrastate 125.00",
                        "steady monthly.service.ds1-port interstate 160.00",
                        "steady monthly.service.ds1-port intrastate 100.00",
                        // Three days of the 120 and 200 that were paid, and half of 60 and 100.
                        "steady credit.outage interstate -12.00",
                        "steady credit.outage intrastate -20.00",
                        "ends prorated.service.ds1-port interstate -30.00",
                        "ends prorated.service.ds1-port intrastate -50.00",
                        "starts monthly.service.ds1-port interstate 80.00",
                        "starts monthly.service.ds1-port intrastate 50.00",
                        "starts prorated.service.ds1-port interstate 40.00",
                        "starts prorated.service.ds1-port intrastate 25.00");

        // A report of October that is entered late changes what October's bill should have charged for November.
        site.append("factors.csv", "6529,,piu-facility,100,2026-10-20\n");
        assertThat(site.bill("2026-11").where("item", "default").show("code", "jurisdiction", "amount"))
                .containsExactlyInAnyOrder(
                        "monthly.service.ds1-port interstate 100.00",
                        "prorated.service.ds1-port interstate 50.00",
                        "prorated.service.ds1-port intrastate -125.00");

        site.edit("carriers.csv", "6529,,X-1", "6529,,X-2").edit("services.csv", "X-1,", "X-2,");
        assertThat(site.tollbook("check").expect(2).err()).contains("have different piu-facility factors");
    }
}
