package tollbook.config.numbering;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tollbook.common.input.ConfigFiles;
import tollbook.common.phone.PhoneNumber;

class NumberingPlanTest {
    private ConfigFiles files;

    @BeforeEach
    void writeRateCenters(@TempDir Path root) {
        files = new ConfigFiles(root);
        files.write("rate-centers.csv", """
                rate_center,lata,v,h,time_zone
                WV/Alpha,256,5900,1900,America/New_York
                WV/Beta,256,5930,1940,America/New_York
                WV/Gamma,254,6100,2100,America/New_York
                VA/Delta,256,5910,1880,America/New_York
                """);
    }

    @ParameterizedTest
    @CsvSource({"3045381000, WV/Beta", "3045382000, WV/Alpha", "3045391000,"})
    void theLongestPrefixGivesTheRateCenter(long number, String expected) {
        NumberingPlan plan = read("304,,WV,US\n304-538,WV/Alpha,WV,US\n3045381,WV/Beta,WV,US\n");

        long place = plan.placeOf(number);

        assertThat(Optional.ofNullable(plan.centerOf(place)).map(RateCenter::name))
                .isEqualTo(Optional.ofNullable(expected));
        assertThat(plan.states().get(Place.stateId(place))).isEqualTo("WV");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # from,     to,           toll,          by state
            3045380000, 3045390000,   INTRALATA,     INTRASTATE
            3045380000, 3043400000,   INTRASTATE,    INTRASTATE
            # Neither has a rate center, so they are not known to share a LATA.
            3042000000, 3042010000,   INTRASTATE,    INTRASTATE
            # One LATA, but two states.
            3045380000, 5408000000,   INTERSTATE,    INTERSTATE
            3045380000, 4165550100,   INTERNATIONAL, INTERNATIONAL
            3045380000, 011442079460, INTERNATIONAL, INTERNATIONAL
            3045380000, 2125550100,   UNKNOWN,       UNKNOWN
            anonymous,  3045380000,   UNKNOWN,       UNKNOWN
            """)
    void twoPlacesGiveTheJurisdiction(String from, String to, Jurisdiction toll, Jurisdiction byState) {
        NumberingPlan plan = read("""
                304,,WV,US
                304538,WV/Alpha,WV,US
                304539,WV/Beta,WV,US
                304340,WV/Gamma,WV,US
                540800,VA/Delta,VA,US
                416,,ON,CA
                """);
        long calling = plan.placeOf(PhoneNumber.parse(from));
        long called = plan.placeOf(PhoneNumber.parse(to));

        assertThat(Jurisdiction.ofToll(calling, called)).isEqualTo(toll);
        assertThat(Jurisdiction.byState(calling, called)).isEqualTo(byState);
    }

    @Test
    void aPlaceCarriesItsCoordinates() {
        NumberingPlan plan = read("304538,WV/Alpha,WV,US\n304539,WV/Beta,WV,US\n");

        // (30² + 40²) / 10 = 250, whose root is 15.8.
        assertThat(Mileage.DIRECT.between(plan.placeOf(3045380000L), plan.placeOf(3045390000L)))
                .isEqualTo(16);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            30453,WV/Alpha,WV,US            | prefix is '30453'; it must be 3, 6 or 7 digits
            304538,WV/Beta,WV,US            | prefix 304538 stands on an earlier line with another place
            304539,WV/Bet,WV,US             | unknown rate center 'WV/Bet'; add it to rate-centers.csv, or did you mean 'WV/Beta'?
            304539,WV/Beta,West Virginia,US | state is 'West Virginia'; it must be a two-letter code
            """)
    void reportsAFaultyRow(String row, String fault) {
        read("304538,WV/Alpha,WV,US\n" + row);

        assertThat(files.faults()).singleElement().asString().startsWith("numbering.csv:3: " + fault);
    }

    private NumberingPlan read(String rows) {
        files.write("numbering.csv", "prefix,rate_center,state,country\n" + rows);
        return NumberingTableReader.read(files.folder(), RateCenters.read(files.folder()));
    }
}
