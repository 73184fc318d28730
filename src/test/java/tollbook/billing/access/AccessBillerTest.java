package tollbook.billing.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.billing.BillingScenario;
import tollbook.cdr.call.Direction;
import tollbook.common.money.Money;
import tollbook.common.time.Days;
import tollbook.config.Configuration;
import tollbook.config.customer.Carrier;
import tollbook.config.customer.Trunk;
import tollbook.config.numbering.Jurisdiction;
import tollbook.rating.result.AccessMeter;

/** Carrier 0901 pays $0.03 a minute for intrastate switching, and $0.01 for interstate and VoIP. */
class AccessBillerTest {
    private final Map<AccessMeter, Long> millisByMeter = new HashMap<>();
    private BillingScenario scenario;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        scenario = new BillingScenario(folder)
                .tariff("""
                access:
                  piu: {default: 50}
                  pvu: {ref: §11}
                  elements:
                    switching:
                      name: Switching
                      per: minute
                      intrastate: {originating: 0.03, terminating: 0.03, ref: §12}
                      interstate: {originating: 0.01, terminating: 0.01, ref: §12}
                """)
                .table("carriers.csv", """
                cic,account,tariff
                0901,X,example
                """)
                .table("trunks.csv", """
                trunk,route,miles,billing_percent
                T1,own-tandem,20,50
                """);
    }

    /** 60% of 10,000 is interstate, and 25% of the other 4,000 is VoIP. Terminating calls' numbers do not count. */
    @Test
    void splitsByPiuAndThenTheRestByPvu() {
        scenario.table("factors.csv", """
                cic,factor,percent,received
                0901,piu-terminating,60,2026-10-12
                0901,pvu-terminating,25,2026-10-12
                """);

        add(Direction.TERMINATING, Jurisdiction.INTRASTATE, minutes(10_000));

        assertThat(bill())
                .containsExactly("intrastate 3000 = 90.00", "interstate 6000 = 60.00", "intrastate-voip 1000 = 10.00");
    }

    @Test
    void usesTheLatestFactorReceivedByThePeriodsLastDay() {
        scenario.table("factors.csv", """
                cic,factor,percent,received
                0901,piu-terminating,10,2026-07-01
                0901,piu-terminating,80,2026-11-30
                0901,piu-terminating,30,2026-12-01
                """);

        add(Direction.TERMINATING, Jurisdiction.UNKNOWN, minutes(1000));

        assertThat(bill()).containsExactly("intrastate 200 = 6.00", "interstate 800 = 8.00");
    }

    @Test
    void usesTheDefaultPiuAndWarnsOfAMissingPvu() {
        add(Direction.TERMINATING, Jurisdiction.UNKNOWN, minutes(1000));

        assertThat(bill()).containsExactly("intrastate 500 = 15.00", "interstate 500 = 5.00");
        assertThat(scenario.warnings())
                .anySatisfy(warning -> assertThat(warning).contains("Carrier 0901 has no pvu-terminating factor"));
    }

    /** 100 of the 300 known minutes are interstate: 33%, to a whole percent. So 33 of the other 100 are too. */
    @Test
    void splitsOriginatingMinutesByTheirNumbersAndTheRestInProportion() {
        scenario.table("factors.csv", """
                cic,factor,percent,received
                0901,piu-originating,99,2026-10-12
                """);

        add(Direction.ORIGINATING, Jurisdiction.INTERSTATE, minutes(100));
        add(Direction.ORIGINATING, Jurisdiction.INTRASTATE, minutes(200));
        add(Direction.ORIGINATING, Jurisdiction.UNKNOWN, minutes(100));

        assertThat(bill()).containsExactly("intrastate 267 = 8.01", "interstate 133 = 1.33");
    }

    @Test
    void usesTheReportedPiuWhenNoOriginatingMinutesShowAJurisdiction() {
        scenario.table("factors.csv", """
                cic,factor,percent,received
                0901,piu-originating,90,2026-10-12
                """);

        add(Direction.ORIGINATING, Jurisdiction.UNKNOWN, minutes(1000));

        assertThat(bill()).containsExactly("intrastate 100 = 3.00", "interstate 900 = 9.00");
    }

    /** Only the 100 minutes that show nothing take the default PIU of 50. */
    @Test
    void letsCallDetailComeFirstWhereTheTariffSaysSo() {
        scenario.tariff("""
                access:
                  piu: {default: 50, call_detail_first: true}
                  pvu: {ref: §11}
                  elements:
                    switching:
                      name: Switching
                      per: minute
                      intrastate: {originating: 0.03, terminating: 0.03, ref: §12}
                      interstate: {originating: 0.01, terminating: 0.01, ref: §12}
                """);

        add(Direction.TERMINATING, Jurisdiction.INTRASTATE, minutes(300));
        add(Direction.TERMINATING, Jurisdiction.UNKNOWN, minutes(100));

        assertThat(bill()).containsExactly("intrastate 350 = 10.50", "interstate 50 = 0.50");
    }

    /** 90 s at 0.03 a minute is 0.045, which rounds up. */
    @Test
    void billsPartMinutesExactly() {
        add(Direction.ORIGINATING, Jurisdiction.INTRASTATE, 90_000);

        assertThat(bill()).containsExactly("intrastate 1.5 = 0.05");
    }

    /** 200 s are billed as 240 s. A quarter of the time is interstate before rounding, and after. */
    @Test
    void roundsTheMonthUpToAMinuteAndSharesTheAddedTime() {
        scenario.tariff("""
                access:
                  piu: {default: 50}
                  pvu: {ref: §11}
                  month_rounds_up: true
                  elements:
                    switching:
                      name: Switching
                      per: minute
                      intrastate: {originating: 0.03, terminating: 0.03, ref: §12}
                      interstate: {originating: 0.01, terminating: 0.01, ref: §12}
                """);

        add(Direction.ORIGINATING, Jurisdiction.INTRASTATE, 150_000);
        add(Direction.ORIGINATING, Jurisdiction.INTERSTATE, 50_000);

        assertThat(bill()).containsExactly("intrastate 3 = 0.09", "interstate 1 = 0.01");
    }

    @Test
    void listsMinutesWithNoFiledRateWithoutAnAmount() {
        scenario.tariff("""
                access:
                  piu: {default: 50}
                  pvu: {ref: §11}
                  elements:
                    switching:
                      name: Switching
                      per: minute
                      intrastate: {originating: 0.03, terminating: 0.03, ref: §12}
                      interstate: {unfiled: true, ref: §12}
                """);

        add(Direction.ORIGINATING, Jurisdiction.INTERSTATE, minutes(100));

        assertThat(bill()).containsExactly("interstate 100 unpriced");
        assertThat(scenario.warnings())
                .anySatisfy(warning -> assertThat(warning).contains("files no interstate rate"));
    }

    /** 1,000 minutes × 20 miles × 50% = 10,000, at 0.0002. The element for direct trunks adds nothing. */
    @Test
    void multipliesTransportByMilesAndBillingPercentOnItsOwnRoutesOnly() {
        scenario.tariff("""
                access:
                  piu: {default: 50}
                  elements:
                    transport: {name: Transport, per: minute-mile, intrastate: {originating: 0.0002, ref: §12}}
                    port: {name: Port, per: minute, routes: [direct], intrastate: {originating: 0.01, ref: §12}}
                """);

        add(Direction.ORIGINATING, Jurisdiction.INTRASTATE, minutes(1000));

        assertThat(bill()).containsExactly("intrastate 10000 = 2.00");
    }

    private static long minutes(long minutes) {
        return minutes * 60_000;
    }

    private void add(Direction direction, Jurisdiction byNumbers, long millis) {
        millisByMeter.put(
                new AccessMeter(
                        Days.of(LocalDate.of(2020, 1, 1)),
                        direction,
                        "",
                        byNumbers,
                        AccessMeter.Measure.MILLIS,
                        Map.of()),
                millis);
    }

    /** November's lines, as "jurisdiction quantity = amount". */
    private List<String> bill() {
        Configuration configuration = scenario.configuration();
        Carrier carrier = configuration.access().carriers().get(0);
        Trunk trunk = configuration.access().trunks().get(0);
        AccessUsage usage = new AccessUsage();
        millisByMeter.forEach((meter, millis) -> usage.add(new AccessUsage.Key(carrier, trunk, meter), millis));
        FactorResolver resolver = new FactorResolver(
                usage, configuration.access().factors(), YearMonth.of(2026, 11), scenario.warnings()::add);
        return AccessBiller.bill(usage, configuration.tariffs(), resolver, scenario.warnings()::add).get("X").stream()
                .map(line -> line.jurisdiction().label() + " " + line.quantity()
                        + (line.isPriced() ? " = " + Money.centsToDollars(line.cents()) : " unpriced"))
                .toList();
    }
}
