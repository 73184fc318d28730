package tollbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.testing.Site;

/** Simulating a tariff, advising on plans, and auditing PIU. An hour to Romney at peak is 0.086 + 59 × 0.057 = $3.449. */
class WhatIfIT {
    private Site site;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        site = new Site(folder)
                .withTablesOf("worked")
                .configure("accounts.csv", "")
                .lines(
                        "3045380100,A,hardy,res-basic,anytime,,,2020-03-01,\n3045380101,B,hardy,res-basic,anytime,,,2020-03-01,\n3045380102,C,hardy,home-in-touch,,,,2020-03-01,\n");
        String hours = IntStream.range(0, 4)
                .mapToObj(i -> "h" + i + ",2026-11-17T10:00:00-05:00,3600,3045380100,3043590150\n")
                .collect(Collectors.joining());
        site.rate(hours + """
                t1,2026-11-17T12:00:00-05:00,600,3045380100,2125550100
                t2,2026-11-17T12:00:00-05:00,6000,3045380101,2125550100
                a1,2026-11-17T12:00:00-05:00,600000,3045380100,3048220100,,,,terminating,0288,2001
                """);
    }

    @Test
    void simulatesAProposedTariffAndChangesNothing() {
        Path proposed = new Site(site.root.resolve("proposed"))
                .withTablesOf("worked")
                .configure("accounts.csv", "")
                .configure("lines.csv", Site.read(site.config.resolve("lines.csv")))
                .edit("tariffs/hardy.yml", "0.14}]\n      smart-saver", "0.15}]\n      smart-saver")
                .edit("tariffs/hardy.yml", "monthly: 16.00", "monthly: 17.00")
                .config;
        String before =
                site.tollbook("simulate", "--config", proposed).expect(0).out();
        site.bill("2026-11");
        String calls = site.tollbook("export", "calls").out();
        String log = site.tollbook("audit", "log").out();

        String report = site.tollbook("simulate", "--config", proposed, "--period", "2026-11")
                .expect(0)
                .out();

        // 110 minutes at a cent more, and two lines at a dollar more.
        assertThat(report)
                .isEqualTo(before)
                .containsPattern("monthly.plan +32.00 +34.00 +\\+2.00\n +toll +15.40 +16.50 +\\+1.10\n +total +\\+3.10")
                .containsPattern("B +\\+2.00\n.* A +\\+1.10\n");
        assertThat(site.tollbook("export", "calls").out()).isEqualTo(calls);
        assertThat(site.tollbook("audit", "log").out()).isEqualTo(log);
    }

    @Test
    void advisesOnEachOtherPlan() {
        BigDecimal billed = site.bill("2026-11").where("account", "A").sum("amount");

        String advice = site.tollbook("advise", "A").expect(0).out();

        // Premium is $12.00 more, and saves the $13.80 of local calls. Community is $2.00 more, and saves nothing here.
        assertThat(advice)
                .contains("pays $" + billed, "with 5 calls")
                .containsPattern("res-premium +\\S+ +-1.80\n")
                .containsPattern("res-community +\\S+ +\\+2.00\n")
                .containsPattern("bus-basic .* for another class of line")
                .doesNotContain("res-basic", "toll-free");
        assertThat(site.tollbook("advise", "C", "--json").expect(0).out())
                .contains("\"plan\":\"res-basic\",\"toll_plan\":\"anytime\"");
        assertThat(site.tollbook("advise", "Z").expect(2).err()).contains("has no such telephone line");
    }

    @Test
    void auditsAReportedPiu() {
        // All 10,000 minutes show as intrastate, where PIU 60 leaves 4,000. After PVU 25, tandem switching goes from
        // $2.10
        // to 7,500 × 0.0007 = $5.25, and transport from $0.28 + $0.05 to 2,500 × 23 × 0.000002 = $0.12.
        assertThat(site.tollbook("audit", "piu").expect(0).out())
                .containsPattern("0288 +IXC-0288 +piu-terminating +60% +0% +10000.00 +10000.00 +\\+2.94");
    }
}
