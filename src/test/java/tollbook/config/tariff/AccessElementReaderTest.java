package tollbook.config.tariff;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tollbook.cdr.call.Direction;
import tollbook.common.input.ConfigFiles;

class AccessElementReaderTest {
    private static final String PRICES = "interstate: 0.01, intrastate: 0.02";

    private ConfigFiles files;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        files = new ConfigFiles(folder);
    }

    /** A dollar sign stands for a rate's prices. */
    private AccessRules read(String plu, String elements) {
        files.write("tariffs/small.yml", """
            id: small
            name: Small
            versions:
              - effective: 2026-01-01
                access: {piu: {default: 50}, %s elements: {%s}}
            """.formatted(plu, elements.replace("$", PRICES)));
        return TariffReader.readAll(files.folder())
                .get("small")
                .versions()
                .get(0)
                .access();
    }

    private static String element(String id, String per, String rates) {
        return id + ": {name: E, ref: R, per: " + per + ", rates: [" + rates + "]}";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        minute | {name: a, to: interstate, $}                                 | factors decide the jurisdiction
        minute | {name: a, except: {to: domestic}, $}                         | factors decide the jurisdiction
        minute | {name: a, miles: 0-10, $}                                    | its trunk's miles
        minute | {to: toll-free, $}                                           | add a name
        minute | {interstate: 0.01}                                           | no intrastate price
        minute | {$, local: 0.001}                                            | add 'plu' under access
        minute | {direction: originating, $, local: 0.001}                    | only terminating minutes are local
        minute | {direction: originating, $}, {direction: terminating, $}, {name: a, service: card, $} | move it up
        minute | {name: a, service: card, $}, {name: a, to: toll-free, $}     | the same name
        minute | {name: a, to: toll-free, states: WV, $}                      | in no state
        minute | {charged: false, $}                                          | remove one or the other
        query  | {direction: terminating, $}                                  | only originating toll-free calls
        query  | {name: a, prefixes: 1304, $}                                 | no toll-free number has these prefixes
        query  | {name: a, to: toll-free, $}, {$}                             | move it up
        """)
    void reportsARateThatCannotApply(String per, String rates, String fault) {
        read("", element("e", per, rates));

        assertThat(files.faults())
                .singleElement()
                .asString()
                .startsWith("tariffs/small.yml:5: ")
                .contains(fault);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ref: R, rates: [{$}]", "intrastate: {terminating: 0.01, ref: R}"})
    void underAPluTerminatingMinutesNeedALocalPrice(String prices) {
        read("plu: {default: 0},", "e: {name: E, per: minute, " + prices + "}");

        assertThat(files.faults()).singleElement().asString().contains("add 'local'");
    }

    @Test
    void elementsThatSelectAlikeShareTheirClasses() {
        String free = "{name: free, direction: originating, to: toll-free, $}, ";
        AccessRules rules = read(
                "",
                element("one", "minute", free + "{$}") + ", "
                        + element("two", "minute", free + "{name: short, seconds: {up_to: 6}, $}, {charged: false}"));

        assertThat(files.faults()).isEmpty();
        assertThat(new TrafficClasses(rules.elements(), Direction.ORIGINATING).rateNames())
                .containsExactly(Map.of("one", "free", "two", "free"), Map.of("two", "short"), Map.of());
        assertThat(new TrafficClasses(rules.elements(), Direction.TERMINATING).rateNames())
                .containsExactly(Map.of("two", "short"), Map.of());
    }
}
