package tollbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.common.DurableFiles;
import tollbook.common.TempFolder;
import tollbook.testing.Site;
import tollbook.testing.Table;
import tollbook.testing.Traffic;

/**
 * Closing and correcting, with amounts worked by hand. Hardy's Residence Basic is $16.00 with $3.00 of band 1 included;
 * an hour of band 1 at peak is 0.043 + 59 × 0.028 = $1.695; toll is $0.14 a minute.
 */
class MonthEndIT {
    private static final String LINE = "3045380100,RES,hardy,res-basic,anytime,,,2020-03-01,\n";
    private static final String OCTOBER = """
            o1,2026-10-13T10:00:00-04:00,3600,3045380100,3045380199
            o2,2026-10-13T12:00:00-04:00,600,3045380100,2125550100
            o3,2026-10-13T12:00:00-04:00,600000,2125550100,3048220100,,,,terminating,0288,2001
            """;
    private static final String LATE = "o4,2026-10-14T10:00:00-04:00,3600,3045380100,3045380199\n";

    private Site site;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        site = new Site(folder)
                .withTablesOf("worked")
                .lines(LINE)
                .configure("accounts.csv", "account,name\nRES,R\nIXC-0288,I\nV,V\n")
                .configure(
                        "factors.csv",
                        "cic,factor,percent,received\n0288,piu-terminating,60,2026-10-12\n*,pvu-terminating,25,2017-07-01\n");
        site.rate(OCTOBER);
    }

    @Test
    void threeMonthsWithALateFileACorrectedRateAPlanChangeAndARetroactivePvu() {
        assertThat(close("2026-10").out()).contains("Closed 2026-10, with invoices 1 to 2");
        String october = site.exportLines("2026-10");
        // 10,000 minutes at PIU 60 and PVU 25: 3,000 × 0.0007; and 6,000 and 1,000 × 23 miles × 0.000002.
        assertThat(amounts("2026-10"))
                .containsExactlyInAnyOrder(
                        "monthly.plan 16.00",
                        "local.band1.peak local 1.70",
                        "allowance.local -1.70",
                        "toll interstate 1.40",
                        "access.terminating.tandem-switching intrastate 2.10",
                        "access.terminating.transport-facility interstate 0.28",
                        "access.terminating.transport-facility intrastate-voip 0.05");

        // Two hours are $3.39, of which the allowance now takes its whole $3.00.
        site.rate(LATE + "n1,2026-11-17T12:00:00-05:00,300,3045380100,2125550100\n");
        assertThat(close("2026-11").out()).contains("with invoice 3");
        assertThat(amounts("2026-11"))
                .containsExactlyInAnyOrder(
                        "monthly.plan 16.00",
                        "toll interstate 0.70",
                        "adjustment.local.band1.peak local 1.69",
                        "adjustment.allowance.local -1.30");
        assertThat(Table.of(site.exportLines("2026-11"))
                        .where("code", "adjustment.*")
                        .show("item", "description"))
                .allMatch(text -> text.startsWith("3045380100 Correction to 2026-10"));

        correctInDecember();
        site.bill("2027-01");
        assertThat(amounts("2027-01")).containsExactly("monthly.plan 18.00");
        assertThat(site.exportLines("2026-10")).isEqualTo(october);
        assertThat(site.tollbook("reconcile").expect(0).out()).contains("Everything balances");
        assertThat(site.tollbook("audit", "log").out())
                .containsSubsequence(
                        "close",
                        "2026-12",
                        "rerate",
                        "--account 'RES'",
                        "rerate",
                        "--period 2026-10",
                        "close",
                        "invoices 1 to 2",
                        "rate");
    }

    private void correctInDecember() {
        // Toll should have been $0.12; the line moved to an $18.00 plan on 1 December; the PVU was 50 all along.
        site.edit("tariffs/hardy.yml", "0.14}]\n      smart-saver", "0.12}]\n      smart-saver")
                .lines(LINE.replace(",\n", ",2026-11-30\n")
                        + "3045380100,RES,hardy,res-community,anytime,,,2026-12-01,\n")
                .append("factors.csv", "0288,pvu-terminating,50,2026-10-01\n");
        assertThat(site.tollbook("rerate", "--period", "2026-10", "--dry-run")
                        .expect(0)
                        .out())
                .containsPattern("2026-10 +RES +toll +-0.20")
                .containsPattern("IXC-0288 +access.terminating.tandem-switching +-0.70");
        site.tollbook("rerate", "--period", "2026-10").expect(0);
        site.tollbook("rerate", "--account", "RES").expect(0);
        site.rate("d1,2026-12-15T12:00:00-05:00,60,3045380100,2125550100\n");
        close("2026-12");
        assertThat(amounts("2026-12"))
                .containsExactlyInAnyOrder(
                        "monthly.plan 18.00",
                        "toll interstate 0.12",
                        "prorated.plan 2.00",
                        "adjustment.toll interstate -0.20",
                        "adjustment.toll interstate -0.10",
                        "adjustment.access.terminating.tandem-switching intrastate -0.70",
                        "adjustment.access.terminating.transport-facility intrastate-voip 0.04");
    }

    @Test
    void aRetroactiveFactorNeedsNoOtherCommandHoweverOldItsPeriod() {
        close("2026-10");
        close("2026-11");
        site.append("factors.csv", "0288,pvu-terminating,50,2026-10-01\n").bill("2026-12");

        assertThat(amounts("2026-12")).contains("adjustment.access.terminating.tandem-switching intrastate -0.70");
    }

    @Test
    void aMonthIsSettledAgainstWhatTheClosedBillHadInAdvance() {
        close("2026-10");
        site.lines(LINE.replace(",\n", ",2026-11-15\n") + "3045380101,RES,hardy,res-basic,anytime,,,2026-11-01,\n")
                .bill("2026-11");

        // The first line had half of the month that it paid for; the second had a month that it did not pay for.
        assertThat(Table.of(site.exportLines("2026-11")).withoutFees().show("item", "code", "amount"))
                .containsExactlyInAnyOrder(
                        "3045380100 prorated.plan -8.00",
                        "3045380101 monthly.plan 16.00",
                        "3045380101 prorated.plan 16.00",
                        "3045380101 adjustment.fee.subscriber-line 5.00",
                        "3045380101 adjustment.fee.relay 0.05");
    }

    @Test
    void aClosedPeriodNeverChanges() {
        site.rate("x,2026-10-13T10:00:00-04:00,90,3045389999,3045380199\nbad\n");
        assertThat(close("2026-10").err())
                .contains("Still in suspense: 1 record of 2026-10, with 90 seconds, and 1 of other periods or of none");
        String lines = site.exportLines("2026-10");
        Site.write(site.data.resolve("invoices/2026-10.csv"), "edited by hand");

        assertThat(site.tollbook("run", site.calls("late.csv", LATE)).expect(0).out())
                .contains("Draft for 2026-11", "adjustment")
                .doesNotContain("for 2026-10");
        assertThat(site.tollbook("bill", "--period", "2026-10").expect(2).err())
                .contains("2026-10 is closed", "bill for 2026-11");
        assertThat(close("2026-10").err()).contains("closed already");

        assertThat(site.exportLines("2026-10"))
                .isEqualTo(lines)
                .isEqualTo(Site.read(site.data.resolve("invoices/2026-10.csv")));
        assertThat(site.bill("2026-11").where("code", "adjustment.*").sum("amount"))
                .isEqualByComparingTo("0.39");
    }

    @Test
    void aCloseIsRefusedWhileARatingJobIsUnfinished() {
        Path obstacle = Site.write(site.data.resolve("segments/2"), "in the way");
        site.tollbook("rate", site.calls("late.csv", LATE)).expect(1);

        assertThat(site.tollbook("bill", "--period", "2026-10", "--close")
                        .expect(2)
                        .err())
                .contains("Job 2 has not finished rating");

        DurableFiles.delete(obstacle);
        site.tollbook("jobs", "restart", 2).expect(0);
        close("2026-10");
        assertThat(amounts("2026-10")).contains("local.band1.peak local 3.39");
    }

    @Test
    void reratingTwiceChangesNothingAndADryRunNothingAtAll() {
        site.edit("tariffs/hardy.yml", "0.14}]\n      smart-saver", "0.12}]\n      smart-saver");
        List<Path> segments = site.segments();
        assertThat(site.tollbook("rerate", "--period", "2026-10", "--dry-run", "--json")
                        .expect(0)
                        .out())
                .contains("{\"code\":\"toll\",\"before\":1.40,\"after\":1.20,\"change\":-0.20}");
        assertThat(site.tollbook("rerate", "--account", "IXC-0288").expect(0).out())
                .contains("No record changed");
        assertThat(site.segments()).isEqualTo(segments);

        assertThat(site.tollbook("rerate", "--period", "2026-10").expect(0).out())
                .contains("1 record changed");
        assertThat(site.tollbook("rerate", "--period", "2026-10").expect(0).out())
                .contains("No record changed");
        site.rate("o2,2026-10-13T12:00:00-04:00,600,3045380100,2125550100\n");

        assertThat(site.exportCalls().where("call_id", "o2").show("status", "charge", "record"))
                .containsExactly("rated 1.200000 2", "duplicate 1");
    }

    @Test
    void aCorrectionPastTheTariffsLimitOnBackBillingIsNotCharged() {
        site.append("lines.csv", "2762220118,V,citizens,res-flat,other-carrier,,,2015-06-15,\n");
        Stream.of("2026-10", "2026-11", "2026-12").forEach(this::close);
        site.rate("v,2026-10-13T10:00:00-04:00,0,2762220118,411,directory-connect\n");

        // 1 February is 93 days after October ended, and Citizens allows 90.
        assertThat(site.tollbook("bill", "--period", "2027-01").expect(0).err())
                .contains("All of 2026-10 is over 90 days");
        assertThat(Table.of(site.exportLines("2027-01"))
                        .where("code", "adjustment.*")
                        .show("code", "amount"))
                .containsExactly("adjustment.directory.connect 0.00");
    }

    @Property(tries = 5, seed = "20261201", shrinking = ShrinkingMode.OFF)
    void closedLinesPlusAdjustmentsEqualOneCleanRun(@ForAll long seed) {
        List<String> records = Traffic.records(seed, 3000);
        Random random = new Random(seed);
        int first = random.nextInt(records.size());
        int second = first + random.nextInt(records.size() - first);
        try (TempFolder temp = TempFolder.create()) {
            String taxes = "tax,name,percent\nstate,State tax,6\n";
            Site clean = Traffic.site(temp.path().resolve("clean")).configure("taxes.csv", taxes);
            clean.rate(String.join("", records));
            Site late = Traffic.site(temp.path().resolve("late")).configure("taxes.csv", taxes);
            Map<String, BigDecimal> billed = new TreeMap<>();
            List<List<String>> parts = List.of(
                    records.subList(0, first), records.subList(first, second), records.subList(second, records.size()));
            for (int i = 0; i < parts.size(); i++) {
                YearMonth period = YearMonth.of(2026, 11).plusMonths(i);
                late.rate(String.join("", parts.get(i)));
                late.tollbook("bill", "--period", period, "--close").expect(0);
                Table lines = Table.of(late.exportLines(period.toString()));
                addUp(i == 0 ? lines : lines.where("description", "Correction to 2026-11.*"), billed);
            }

            assertThat(billed)
                    .isEqualTo(addUp(clean.bill("2026-11"), new TreeMap<>()))
                    .hasSizeGreaterThan(100);
            late.tollbook("reconcile").expect(0);
        }
    }

    private static Map<String, BigDecimal> addUp(Table lines, Map<String, BigDecimal> sums) {
        lines.rows()
                .forEach(row -> sums.merge(
                        row.get("account")
                                + row.get("item")
                                + row.get("code").replace("adjustment.", "")
                                + row.get("jurisdiction"),
                        new BigDecimal(row.get("amount")),
                        BigDecimal::add));
        sums.values().removeIf(amount -> amount.signum() == 0);
        return sums;
    }

    private Site.Result close(String period) {
        return site.tollbook("bill", "--period", period, "--close").expect(0);
    }

    private List<String> amounts(String period) {
        return Table.of(site.exportLines(period))
                .where("code", "(?!(adjustment\\.)?fee\\.).*")
                .where("amount", "(?!0\\.00).*")
                .show("code", "jurisdiction", "amount");
    }
}
