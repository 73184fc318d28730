package tollbook.common.input;

import static org.assertj.core.api.Assertions.assertThat;
import static tollbook.common.input.ConfigFiles.dollars;

import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConfigValueTest {
    private ConfigFiles files;

    @BeforeEach
    void setUp(@TempDir Path root) {
        files = new ConfigFiles(root);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.14       | 0.14
            $1,200.50  | 1200.50
            1.200,50   | 1200.50
            1 200,5    | 1200.50
            5E-05      | 0.00005
            $ -        | 0
            0.00000001 | 0.00000001
            """)
    void readsMoneyAsPeopleWriteIt(String text, String expected) {
        assertThat(value(text).moneyUnits()).isEqualTo(dollars(expected));
        assertThat(files.faults()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"free", "0.000000001", "10000000.01"})
    void moneyThatCannotBeHeldExactlyIsAFault(String text) {
        value(text).moneyUnits();

        assertThat(files.faults())
                .singleElement()
                .asString()
                .startsWith("a.yml:1: x is '" + text + "'; it must be dollars");
    }

    @Test
    void aWholeNumberMayHaveZeroDecimalsButMustBeInRange() {
        assertThat(value("28.0").integer(1, 28)).isEqualTo(28);
        assertThat(value("").integerOr(7, 1, 28)).isEqualTo(7);
        value("29").integer(1, 28);

        assertThat(files.faults()).containsExactly("a.yml:1: x is '29'; it must be a whole number from 1 to 28");
    }

    @ParameterizedTest
    @ValueSource(strings = {"304538", "304538.0", "304,538", "304.538", "3.04538E+05"})
    void recoversDigitsThatASpreadsheetFormatted(String text) {
        assertThat(value(text).digits()).isEqualTo("304538");
    }

    @Test
    void anIdThatASpreadsheetRoundedIsAFault() {
        value("3.04538E+09").identifier();

        assertThat(files.faults()).singleElement().asString().contains("a spreadsheet has rounded it");
    }

    @Test
    void aShareOfOneMayBeAHundredPercentSavedAsAFraction() {
        assertThat(value("1%").sharePercent()).isEqualByComparingTo("1");
        assertThat(files.warnings()).isEmpty();

        assertThat(value("1").sharePercent()).isEqualByComparingTo("1");
        assertThat(files.warnings()).singleElement().asString().contains("may be 100%");
    }

    @ParameterizedTest
    @CsvSource({"Yes, true, 0", "TRUE, true, 0", "no, false, 0", "'', false, 0", "maybe, false, 1"})
    void readsAFlag(String text, boolean expected, int faults) {
        assertThat(value(text).flag()).isEqualTo(expected);
        assertThat(files.faults()).hasSize(faults);
    }

    @Test
    void anUnknownNameIsAnsweredWithTheNearestOrWithAll() {
        Map<String, Integer> plans = new TreeMap<>(Map.of("res-basic", 1, "centrex", 2));

        assertThat(value("centrex").oneOf("plan", plans)).isEqualTo(2);
        assertThat(value("res-basik").oneOf("plan", plans)).isNull();
        assertThat(value("trunk").oneOf("plan", plans)).isNull();

        assertThat(files.faults())
                .containsExactly(
                        "a.yml:1: unknown plan 'res-basik'; did you mean 'res-basic'?",
                        "a.yml:1: unknown plan 'trunk'; use one of: centrex, res-basic");
    }

    private ConfigValue value(String text) {
        return files.yaml("x: '" + text + "'").get("x");
    }
}
