package tollbook.operations.preview;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tollbook.common.input.ConfigFaults;
import tollbook.common.input.YamlFile;
import tollbook.common.input.YamlNode;

class YamlTextTest {
    @ParameterizedTest
    @ValueSource(strings = {"0101", "SIP/a-*", "null", "~", "*9", "a: b #c", "a,b}", "\"\\", "a\nb\u2028\0c", "é😀"})
    void anyTextIsReadBackAsItWasAndStaysOnItsLine(String text) {
        ConfigFaults faults = new ConfigFaults();
        String scalar = YamlText.scalar(text);

        YamlNode root = Objects.requireNonNull(
                YamlFile.parse("# " + scalar + "\nrule: {" + scalar + ": " + scalar + "}", "test.yml", faults));

        assertThat(root.get("rule").get(text).text()).isEqualTo(text);
        assertThat(faults.faults()).isEmpty();
    }
}
