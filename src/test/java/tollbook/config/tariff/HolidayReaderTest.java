package tollbook.config.tariff;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.BitSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tollbook.common.input.ConfigFaults;
import tollbook.common.input.YamlFile;

class HolidayReaderTest {
    @ParameterizedTest
    @CsvSource({
        "easter, 2026-04-05",
        "easter, 2027-03-28",
        "easter, 2038-04-25",
        "easter, 2049-04-18",
        "good friday, 2026-04-03",
        "Easter Monday, 2024-04-01",
        "39 days after easter, 2026-05-14",
        "day after fourth thursday in november, 2024-11-29"
    })
    void aHolidayMayFollowAnother(String holiday, LocalDate date) {
        ConfigFaults faults = new ConfigFaults();

        BitSet days = HolidayReader.read(YamlFile.parse("{dates: [" + holiday + "]}", "tariff", faults));

        assertThat(faults.faults()).isEmpty();
        assertThat(days.stream().mapToObj(LocalDate::ofEpochDay).filter(day -> day.getYear() == date.getYear()))
                .containsExactly(date);
    }
}
