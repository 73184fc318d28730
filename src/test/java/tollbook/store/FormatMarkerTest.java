package tollbook.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tollbook.common.StorageException;
import tollbook.common.UsageException;

class FormatMarkerTest {
    private static final Path FILE = Path.of("data/format");

    @Test
    void givesTheVersionAndTheStoresId() {
        FormatMarker marker = FormatMarker.parse("tollbook-data 2 abc-123\n", FILE);

        assertThat(marker).isEqualTo(new FormatMarker(2, "abc-123"));
        assertThat(marker.isCurrent()).isFalse();
    }

    @Test
    void refusesANewerFormat() {
        assertThatThrownBy(() -> FormatMarker.parse("tollbook-data 99 abc-123\n", FILE))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining("99");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "tollbook-data 4", "other-data 4 abc-123"})
    void reportsOtherTextAsDamage(String text) {
        assertThatThrownBy(() -> FormatMarker.parse(text, FILE))
                .isInstanceOf(StorageException.class)
                .hasMessageContaining("it does not name a format");
    }
}
