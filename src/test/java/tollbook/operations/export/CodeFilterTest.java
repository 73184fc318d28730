package tollbook.operations.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.billing.BillingScenario;
import tollbook.config.tariff.CodePattern;

/** Which usage an invoice code stands for. */
class CodeFilterTest {
    private BillingScenario scenario;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        scenario = new BillingScenario(folder).tariff("""
                allowances:
                  allowance.usage: {name: Included, dollars: 2.00, covers: [local.*, toll], ref: §3}
                access:
                  piu: {default: 50}
                  elements:
                    switching: {name: Switching, per: minute, intrastate: {originating: 0.03, ref: §12}}
                    query: {name: Query, per: query, intrastate: {originating: 0.003, ref: §12}}
                """);
    }

    @Test
    void takesAnAdjustmentAsTheCodeThatItCorrects() {
        assertThat(CodeFilter.of("adjustment.toll", scenario.configuration()).patterns())
                .containsExactly(new CodePattern("toll"));
    }

    @Test
    void takesAnAllowanceAsTheCodesThatItCovers() {
        assertThat(CodeFilter.of("allowance.usage", scenario.configuration())
                        .ofRules()
                        .byTariff()
                        .get("example")
                        .get(0)
                        .covers())
                .contains(new CodePattern("local.*"), new CodePattern("toll"));
    }

    @Test
    void takesAnAccessCodeAsItsRateElementsInOneDirection() {
        assertThat(elementsOf("access.originating.query")).containsExactly("ORIGINATING query");
        assertThat(elementsOf("access.terminating.*")).containsExactly("TERMINATING switching", "TERMINATING query");
        assertThat(elementsOf("toll")).isEmpty();
    }

    private List<String> elementsOf(String code) {
        return CodeFilter.of(code, scenario.configuration()).elements().stream()
                .map(found -> found.direction() + " " + found.element().id())
                .toList();
    }
}
