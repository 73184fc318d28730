package tollbook.config.customer;

import static org.assertj.core.api.Assertions.assertThat;
import static tollbook.common.input.ConfigFiles.day;

import java.math.BigDecimal;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tollbook.config.tariff.TrunkRoute;

class AccessTablesTest {
    private static final String FACTORS =
            "cic,factor,percent,received\n*,piu-originating,50,2026-01-01\n0288,piu-originating,70,2026-10-10\n";

    private SmallCarrier carrier;

    @BeforeEach
    void setUp(@TempDir Path root) {
        carrier = new SmallCarrier(root).with("carriers.csv", "cic,account,tariff\n0288,A-2,small\n");
    }

    @ParameterizedTest
    @CsvSource({
        "288, 2026-10-09, 50",
        "288, 2026-10-10, 70",
        "288, 2026-12-01, 70",
        "222, 2026-10-10, 50",
        "222, 2026-12-01, 40"
    })
    void aCarriersOwnFactorWinsOverTheDefaultOnceReceived(int cic, String date, String percent) {
        JurisdictionFactors factors = factors("*,piu-originating,40,2026-11-01\n");

        assertThat(factors.latest(cic, "piu-originating", day(date)).percent()).isEqualByComparingTo(percent);
    }

    @Test
    void aLaterFactorLeavesTheDigestOfEarlierDaysUnchanged() {
        JurisdictionFactors before = factors("");
        JurisdictionFactors after = factors("0288,piu-originating,80,2026-12-01\n");

        assertThat(after.digestUpTo(day("2026-11-30"))).isEqualTo(before.digestUpTo(day("2026-11-30")));
        assertThat(after.digestUpTo(day("2026-12-01"))).isNotEqualTo(before.digestUpTo(day("2026-12-01")));
    }

    @Test
    void twoFactorsOfOneDayMustAgree() {
        carrier.with(
                        "factors.csv",
                        FACTORS + "288,piu-originating,70.0,2026-10-10\n288,piu-originating,71,2026-10-10\n")
                .assertOnlyFault("factors.csv:5", "line 3 gives another piu-originating");
    }

    @Test
    void aDirectTrunkNeedsNoMilesAndBillsInFull() {
        carrier.with("trunks.csv", "trunk,route,miles\nT1,direct,\n");

        assertThat(carrier.load().access().trunks())
                .containsExactly(new Trunk("T1", TrunkRoute.DIRECT, BigDecimal.ZERO, BigDecimal.valueOf(100)));
    }

    @Test
    void aTandemTrunkNeedsItsMiles() {
        carrier.with("trunks.csv", "trunk,route,miles\nT1,own-tandem,\n")
                .assertOnlyFault("trunks.csv:2", "miles is missing");
    }

    private JurisdictionFactors factors(String moreRows) {
        return carrier.with("factors.csv", FACTORS + moreRows).load().access().factors();
    }
}
