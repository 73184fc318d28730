package tollbook.config.tariff;

import static org.assertj.core.api.Assertions.assertThat;
import static tollbook.common.input.ConfigFiles.day;
import static tollbook.common.input.ConfigFiles.dollars;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tollbook.cdr.call.Direction;
import tollbook.common.input.ConfigFiles;
import tollbook.config.numbering.Jurisdiction;

class TariffReaderTest {
    private static final String FIRST_VERSION = """
            id: small
            name: Small Telephone
            versions:
              - effective: 2026-01-01
                local_area: {exchanges: {WV/Alpha: {1: [WV/Alpha], 2: [WV/Beta]}}}
                local_rates: {message: {ref: §3, bands: {1: {per_call: 0.05}, 2: {per_call: 0.08}}}}
                plans:
                  basic: {name: Basic, monthly: 15.00, local: message, flat_bands: [1], ref: §1}
                  party: {name: Party line, monthly: 9.00, ref: §2}
            """;

    private ConfigFiles files;

    @BeforeEach
    void setUp(@TempDir Path root) {
        files = new ConfigFiles(root);
    }

    @Test
    void aLaterVersionNeedOnlySayWhatChanged() {
        Tariff tariff = read("""
                  - effective: 2026-07-01
                    plans: {basic: {monthly: 18.00}, party: remove}
                """);
        TariffVersion june = tariff.versionOn(day("2026-06-30"));
        TariffVersion july = tariff.versionOn(day("2026-07-01"));

        assertThat(june.plans()).containsOnlyKeys("basic", "party");
        assertThat(july.plans()).containsOnlyKeys("basic");
        assertThat(june.plans().get("basic").monthly().price().units(0, 1, "")).isEqualTo(dollars("15.00"));
        assertThat(july.plans().get("basic").monthly().price().units(0, 1, "")).isEqualTo(dollars("18.00"));
        assertThat(july.plans().get("basic").monthly().name()).isEqualTo("Basic");
        assertThat(files.faults()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "2025-01-01, 2025-12-31, 0",
        "2025-12-31, 2026-01-01, 1",
        "2026-06-01, 2026-06-30, 1",
        "2026-06-30, 2026-07-01, 2",
        "2026-07-01, 2027-01-01, 1"
    })
    void eachVersionLastsUntilTheNext(String first, String last, int versions) {
        assertThat(read("  - effective: 2026-07-01\n").versionsDuring(day(first), day(last)))
                .hasSize(versions);
    }

    @Test
    void aFlatBandOverridesTheLocalRate() {
        TariffVersion version = read("").versions().get(0);
        LocalPricing local = version.plans().get("basic").local();

        assertThat(version.localArea().exchanges()).isEqualTo(Map.of("WV/Alpha", Map.of("WV/Alpha", 1, "WV/Beta", 2)));
        assertThat(local.rateFor(1)).isEqualTo(Rate.FLAT);
        assertThat(local.rateFor(2)).isEqualTo(new Rate.PerCall(dollars("0.08"), 0, "§3"));
    }

    @Test
    void tollRulesInheritFromTheirPlanAndMatchByDestination() {
        List<RateRule> rules =
                read("""
                    toll_plans:
                      saver:
                        name: Saver
                        ref: §4
                        increments: 30/6
                        rates:
                          - {to: interstate, states: [pr], per_minute: 0.14, increments: 60/60}
                          - {to: domestic, per_minute: 0.07}
                """).versions().get(0).tollPlans().get("saver").rules();

        assertThat(rules)
                .extracting(rule -> ((Rate.Timed) rule.rate()).increments())
                .containsExactly(new Rate.Increments(60, 60), new Rate.Increments(30, 6));
        assertThat(rules.get(0).calls().mayMatch(Jurisdiction.INTERSTATE, "PR")).isTrue();
        assertThat(rules.get(0).calls().mayMatch(Jurisdiction.INTERSTATE, "VA")).isFalse();
        assertThat(rules.get(1).calls().jurisdictions())
                .containsExactlyInAnyOrder(Jurisdiction.INTRALATA, Jurisdiction.INTRASTATE, Jurisdiction.INTERSTATE);
    }

    @Test
    void anAccessRateIsForAllOfAnElementsRoutesOrForEach() {
        AccessRules.RateElement element =
                read("""
                    access:
                      piu: {default: 50}
                      elements:
                        tandem:
                          name: Tandem switching
                          per: minute
                          routes: [own-tandem, transit]
                          intrastate: {originating: 0.002, terminating: {own-tandem: 0.0007, transit: 0.001}, ref: §9}
                          interstate: {unfiled: true, ref: §9}
                """).versions().get(0).access().elements().get(0);

        Map<Jurisdiction, AccessRules.RoutePrices> originating =
                element.rateNamed(Direction.ORIGINATING, "").prices();
        Map<Jurisdiction, AccessRules.RoutePrices> terminating =
                element.rateNamed(Direction.TERMINATING, "").prices();
        assertThat(originating.get(Jurisdiction.INTRASTATE).units())
                .isEqualTo(Map.of(TrunkRoute.OWN_TANDEM, dollars("0.002"), TrunkRoute.TRANSIT, dollars("0.002")));
        assertThat(terminating.get(Jurisdiction.INTRASTATE).units())
                .isEqualTo(Map.of(TrunkRoute.OWN_TANDEM, dollars("0.0007"), TrunkRoute.TRANSIT, dollars("0.001")));
        assertThat(terminating.get(Jurisdiction.INTERSTATE).unfiled()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            plan: {}                                             | unknown key 'plan'; did you mean 'plans'?
            plans: {basic: {local: mesage}}                      | did you mean 'message'?
            plans: {basic: {flat_bands: [3]}}                    | local_area has no band 3
            plans: {basic: {features: [hunting]}}                | unknown feature 'hunting'
            plans: {Gold: {name: Gold, monthly: 1, ref: §1}}     | lower-case letters, digits and hyphens
            toll_plans: {saver: {name: Saver, ref: §4}}          | saver has no rates
            local_area: {exchanges: {WV/Beta: [WV/Beta, WV/Beta]}} | WV/Beta stands twice under WV/Beta
            charges: {directory.locl: {price: 0.50, ref: §7}}    | did you mean 'directory.local'?
            access: {piu: {default: 50}}                         | access has no elements
            """)
    void reportsAFaultAtItsLine(String change, String fault) {
        read("  - {effective: 2026-07-01, " + change + "}\n");

        assertThat(files.faults())
                .singleElement()
                .asString()
                .startsWith("tariffs/small.yml:10: ")
                .contains(fault);
    }

    @Test
    void versionsMustBeInOrder() {
        read("  - effective: 2026-01-01\n");

        assertThat(files.faults()).singleElement().asString().contains("not later than the one before");
    }

    @Test
    void twoFilesMayNotShareAnId() {
        files.write("tariffs/z.yml", FIRST_VERSION);

        read("");

        assertThat(files.faults())
                .singleElement()
                .asString()
                .startsWith("tariffs/z.yml:1: another file has the id 'small'");
    }

    private Tariff read(String moreLines) {
        files.write("tariffs/small.yml", FIRST_VERSION + moreLines);
        return TariffReader.readAll(files.folder()).get("small");
    }
}
