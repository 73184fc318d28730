package tollbook.billing.access;

import static org.assertj.core.api.Assertions.assertThat;
import static tollbook.testing.BilledLines.NOVEMBER;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.billing.period.PeriodBiller;
import tollbook.config.Configuration;
import tollbook.store.history.StoredCalls;
import tollbook.testing.BilledLines;
import tollbook.testing.Site;

/** The carrier reports a terminating PIU of 60, its PVU is 25, and trunk 2001 is 23 miles through our own tandem. */
class PiuAuditIT {
    private static final String IN_STATE = "3042120150";
    private static final String OUT_OF_STATE = "2125550100";
    private static final String OURS = "3046430150";

    private final StringBuilder calls = new StringBuilder();
    private Site site;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        site = new Site(folder).withTablesOf("worked");
    }

    /**
     * At PIU 60: 3,000 intrastate minutes × 0.0007 = 2.10; 6,000 and 1,000 minutes × 23 miles × 0.000002 = 0.28 and
     * 0.05. At 25: 5,625 × 0.0007 = 3.94; 2,500 and 1,875 minutes give 0.12 and 0.09. So 2.43, against 4.15.
     */
    @Test
    void pricesAnOverstatedPiu() {
        call(2000, OUT_OF_STATE, OURS, "terminating");
        call(6000, IN_STATE, OURS, "terminating");
        call(2000, "anonymous", OURS, "terminating");

        PiuAudit.CarrierAudit audit = audit();

        assertThat(rows(audit)).containsExactly("piu-terminating 60 REPORTED 25 10000.00 8000.00 2000.00 10000.00 172");
        assertThat(audit.billedCents()).isEqualTo(243);
        assertThat(audit.atStakeCents()).isEqualTo(172);
        assertThat(audit.partlyUnpriced()).isFalse();
    }

    /** At PIU 100 there are only 10,000 × 23 × 0.000002 = 0.46, against 2.43. */
    @Test
    void anUnderstatedPiuIsInTheCarriersFavor() {
        call(10_000, OUT_OF_STATE, OURS, "terminating");
        assertThat(audit().atStakeCents()).isEqualTo(-197);
    }

    /** §2.3.3 (A)(1) already bills ordinary originating minutes by call detail, and 8YY numbers show nothing. */
    @Test
    void nothingIsAtStakeWhereNoReportIsUsedOrNoneCanBeChecked() {
        site.append("factors.csv", "0288,piu-originating,99,2026-10-12\n");
        call(100, OURS, OUT_OF_STATE, "originating");
        call(200, OURS, IN_STATE, "originating");
        call(50, "anonymous", IN_STATE, "originating");
        call(400, OURS, "8005550199", "originating");

        PiuAudit.CarrierAudit audit = audit();

        assertThat(rows(audit))
                .containsExactly(
                        "piu-8yy 50 DEFAULT null 400.00 0.00 0.00 400.00 0",
                        "piu-originating 99 REPORTED 33 350.00 300.00 100.00 0.00 0");
        assertThat(audit.atStakeCents()).isZero();
    }

    /** Intrastate is 0.030 a minute (§4.3.2.3). Only the 1,000 that show nothing move: from 400 intrastate to 750. */
    @Test
    void whereCallDetailComesFirstOnlyTheRestIsAtStake() {
        site.edit("carriers.csv", "armstrong", "fibernet")
                .edit(
                        "tariffs/fibernet.yml",
                        "        default: 50\n",
                        "        default: 50\n        call_detail_first: true\n");
        call(100, OUT_OF_STATE, OURS, "terminating");
        call(300, IN_STATE, OURS, "terminating");
        call(1000, "anonymous", OURS, "terminating");

        PiuAudit.CarrierAudit audit = audit();

        assertThat(rows(audit)).containsExactly("piu-terminating 60 REPORTED 25 1400.00 400.00 100.00 1000.00 1050");
        assertThat(audit.billedCents()).isEqualTo(2100);
        assertThat(audit.partlyUnpriced()).isTrue();
    }

    private void call(int minutes, String from, String to, String direction) {
        calls.append("c%d,2026-11-10T06:00:00Z,%d,%s,%s,,,,%s,0288,2001\n"
                .formatted(calls.length(), minutes * 60, from, to, direction));
    }

    private PiuAudit.CarrierAudit audit() {
        site.rate(calls.toString());
        Configuration configuration = Configuration.load(site.config);
        AccessUsage usage = PeriodBiller.accessUsage(
                configuration, BilledLines.stored(site, StoredCalls::of).period(NOVEMBER), 1);
        List<PiuAudit.CarrierAudit> audits = PiuAudit.of(configuration, usage, NOVEMBER);
        assertThat(audits).hasSize(1);
        return audits.get(0);
    }

    private static List<String> rows(PiuAudit.CarrierAudit audit) {
        return audit.factors().stream()
                .map(row -> String.join(
                        " ",
                        Site.strings(
                                row.factor(),
                                row.reported().percent(),
                                row.reported().basis(),
                                row.measuredPercent(),
                                row.minutes().total(),
                                row.minutes().withJurisdiction(),
                                row.minutes().interstate(),
                                row.minutes().splitByReportedPiu(),
                                row.atStakeCents())))
                .toList();
    }
}
