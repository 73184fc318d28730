package tollbook.config.tariff;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tollbook.common.input.ConfigFiles;

class BillingRulesReaderTest {
    private ConfigFiles files;

    @BeforeEach
    void setUp(@TempDir Path root) {
        files = new ConfigFiles(root);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # outage, credit, both in minutes
            239,  0
            # From 4 hours, a third of a day. From 8 hours, half a day.
            240,  480
            479,  480
            480,  720
            1440, 720
            # Over a day: whole days, ignoring a remainder of up to 4 hours.
            1441, 1440
            1680, 1440
            1681, 2880
            """)
    void anOutageIsCreditedByStepsAndThenByItsRoundedLength(long outageMinutes, long creditedMinutes) {
        BillingRules rules = read("""
                outages:
                  plan: {steps: {4 h: 1/3 d, 8 h: 1/2 d}, round_up_to: 1 d, ignore_up_to: 240 min, ref: §3}
                """);

        assertThat(rules.outages().get(BillingRules.OutageSubject.PLAN).creditedMinutes(outageMinutes))
                .isEqualTo(creditedMinutes);
    }

    @Test
    void readsTerminationAndLateCharges() {
        BillingRules rules = read("""
                termination: {percent: 75, renews: true, ref: §1}
                late_charge: {percent: 1.5%, excludes: [local-taxes], ref: §2}
                """);

        assertThat(rules.termination()).isEqualTo(new BillingRules.EarlyTermination(new BigDecimal("75"), true, "§1"));
        assertThat(rules.lateCharge())
                .isEqualTo(new BillingRules.LateCharge(
                        new BigDecimal("1.5"), 0, Set.of(BillingRules.BalancePart.LOCAL_TAXES), "§2"));
        assertThat(files.faults()).isEmpty();
    }

    @Test
    void aTariffNeedNotHaveAnyRules() {
        assertThat(read("")).isEqualTo(BillingRules.NONE);
    }

    @Test
    void aDurationMustBeWholeMinutes() {
        // 1,440 / 7 leaves a remainder.
        read("outages: {plan: {round_up_to: 1/7 d, ref: §3}}");

        assertThat(files.faults()).singleElement().asString().contains("it must be a length of whole minutes");
    }

    private BillingRules read(String yaml) {
        return BillingRulesReader.read(files.yaml(yaml));
    }
}
