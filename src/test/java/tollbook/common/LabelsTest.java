package tollbook.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.RoundingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LabelsTest {
    @Test
    void anEnumConstantIsWrittenInLowerCaseWithHyphens() {
        assertThat(Labels.of(RoundingMode.HALF_UP)).isEqualTo("half-up");
        assertThat(Labels.byLabel(RoundingMode.class)).containsEntry("half-up", RoundingMode.HALF_UP);
    }

    @ParameterizedTest
    @CsvSource({"0, 0 files", "1, 1 file", "999, 999 files", "1234567, '1,234,567 files'", "-100000, '-100,000 files'"})
    void aCountHasCommasAndAPlural(long count, String expected) {
        assertThat(Labels.count(count, "file")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "1, 0.001", "1500, 1.5", "60000, 60", "3600010, '3,600.01'", "-1, ''"})
    void secondsHaveNoTrailingZeros(long millis, String expected) {
        assertThat(Labels.seconds(millis)).isEqualTo(expected);
    }
}
