package tollbook.config.tariff;

import static org.assertj.core.api.Assertions.assertThat;
import static tollbook.common.input.ConfigFiles.day;
import static tollbook.common.input.ConfigFiles.dollars;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tollbook.common.input.ConfigFiles;
import tollbook.common.phone.PhoneNumber;
import tollbook.config.numbering.Jurisdiction;

class RateDeckReaderTest {
    private ConfigFiles files;

    @BeforeEach
    void setUp(@TempDir Path root) {
        files = new ConfigFiles(root);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            011441134960000, 2026-11-01, 0.02
            # Before the longer prefix takes effect, and after it ends, the shorter prefix applies.
            011447700900123, 2026-10-31, 0.02
            011447700900123, 2026-11-01, 0.12
            011447700900123, 2026-12-01, 0.15
            011442079460000, 2026-12-31, 0.01
            011442079460000, 2027-01-01, 0.02
            """)
    void theLongestPrefixInEffectPricesTheCall(String number, String date, String rate) {
        RateDeck deck = read("", """
                prefix,rate,effective,end
                +44,0.02,,
                4420,0.01,,2026-12-31
                4477,0.15,2026-12-01,
                4477,0.12,2026-11-01,
                """);

        RateDeck.Row row = deck.find(PhoneNumber.parse(number), PhoneNumber.NONE, day(date));

        assertThat(perMinute(row.rateFor(Jurisdiction.INTERNATIONAL))).isEqualTo(dollars(rate));
    }

    @Test
    void aBlankCellTakesTheGeneralRateOrTheRulesIncrements() {
        RateDeck deck = read(", national_prefixes: true", """
                prefix,rate,intrastate,increments
                304,0.01,0.05,
                540,0.02,,6/6
                """);
        RateDeck.Row westVirginia = deck.find(3045380101L, PhoneNumber.NONE, day("2026-11-17"));

        assertThat(perMinute(westVirginia.rateFor(Jurisdiction.INTRALATA))).isEqualTo(dollars("0.05"));
        assertThat(perMinute(westVirginia.rateFor(Jurisdiction.INTERSTATE))).isEqualTo(dollars("0.01"));
        assertThat(westVirginia.rateFor(Jurisdiction.INTERSTATE).increments()).isEqualTo(new Rate.Increments(60, 60));
        assertThat(deck.find(5408000101L, PhoneNumber.NONE, day("2026-11-17")).rateFor(Jurisdiction.INTERSTATE).increments())
                .isEqualTo(new Rate.Increments(6, 6));
        assertThat(deck.find(2125550101L, PhoneNumber.NONE, day("2026-11-17"))).isNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            44,0.03,,                     | prefix 44 stands on an earlier line
            33,,,                         | the row has no price
            33,0.03,2026-11-02,2026-11-01 | the row ends before it takes effect
            France,0.03,,                 | it must be up to 15 digits
            """)
    void reportsAFaultyRow(String row, String fault) {
        read("", "prefix,rate,effective,end\n44,0.02,,\n" + row);

        assertThat(files.faults())
                .singleElement()
                .asString()
                .startsWith("tariffs/deck.csv:3: ")
                .contains(fault);
    }

    @ParameterizedTest
    @CsvSource({"absent.csv, there is no file tariffs/absent.csv", "../lines.csv, inside the tariffs folder"})
    void theDeckMustBeAFileInTheTariffsFolder(String name, String fault) {
        RateDeckReader.read(files.folder(), files.yaml("{deck: " + name + ", increments: 60/60, ref: §2}"));

        assertThat(files.faults()).singleElement().asString().contains(fault);
    }

    private RateDeck read(String moreKeys, String csv) {
        files.write("tariffs/deck.csv", csv);
        return RateDeckReader.read(
                files.folder(), files.yaml("{deck: deck.csv, increments: 60/60, ref: §2" + moreKeys + "}"));
    }

    private static long perMinute(Rate.Timed rate) {
        return rate.pricesByPeriod().get(0).laterUnitsPerMinute();
    }
}
