package tollbook.config.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static tollbook.config.importing.Sources.lerg6;
import static tollbook.config.importing.Sources.lerg8;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tollbook.common.input.ConfigFiles;
import tollbook.testing.Site;

class NumberingImportTest {
    private static final ImportOptions EVERYTHING = new ImportOptions(Set.of(), Map.of(), null);

    @TempDir
    Path root;

    private ConfigFiles files;

    @BeforeEach
    void setUp() {
        files = new ConfigFiles(root);
    }

    @ParameterizedTest
    @CsvSource({"WV/St. Marys, WV/SAINT MARYS", "WV/Zone 01, WV/ZONE 1", "WV/Mount Storm, wv/mtstorm"})
    void namesMatchWhateverTheirSpelling(String ours, String theirs) {
        assertThat(RateCenterNames.comparisonKey(ours)).isEqualTo(RateCenterNames.comparisonKey(theirs));
    }

    @Test
    void aBlockGetsARowOnlyIfItIsElsewhereThanItsCode() {
        run(
                EVERYTHING,
                lerg8("25601", "WV", "MEADOWBRG", "MEADOW BRIDGE", 6100, 2000)
                        + lerg8("256", "WV", "BETA", "BETA", 5930, 1940),
                lerg6("", "304538A", "WV", "MEADOWBRG")
                        + lerg6("", "3045381", "WV", "MEADOWBRG")
                        + lerg6("", "3045382", "WV", "BETA"));

        assertThat(rows("rate-centers.csv"))
                .containsExactly(
                        "WV/Beta,256,5930,1940,America/New_York", "WV/Meadow Bridge,256,6100,2000,America/New_York");
        assertThat(rows("numbering.csv")).containsExactly("304538,WV/Meadow Bridge,WV,US", "3045382,WV/Beta,WV,US");
    }

    @Test
    void sharedPrefixesKeepTheNameThatTariffsUse() {
        files.write(
                        "rate-centers.csv",
                        "rate_center,lata,v,h,time_zone,notes\nWV/Old Town,256,1,1,America/New_York,ours\n")
                .write(
                        "numbering.csv",
                        "prefix,rate_center,state,country\n304538,WV/Old Town,WV,US\n304539,WV/Old Town,WV,US\n");

        NumberingImport result = run(
                EVERYTHING,
                lerg8("256", "WV", "ALPHA", "ALPHA", 5900, 1900),
                lerg6("", "304538A", "WV", "ALPHA") + lerg6("", "304539A", "WV", "ALPHA"));

        assertThat(rows("rate-centers.csv")).containsExactly("WV/Old Town,256,5900,1900,America/New_York,ours");
        assertThat(result.changes().notes().get(ImportChanges.Topic.MATCHED_BY_PREFIXES))
                .containsExactly("WV/ALPHA is WV/Old Town");
        assertThat(root.resolve("rate-centers.csv.1.bak")).content().contains("256,1,1");
        assertThat(root.resolve("numbering.csv.1.bak")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({", WV/Alpha", "2026-11-30, WV/Alpha", "2026-12-01, WV/Beta"})
    void anAnnouncedChangeAppliesFromItsDate(LocalDate asOf, String center) {
        run(
                new ImportOptions(Set.of(), Map.of(), asOf),
                lerg8("256", "WV", "ALPHA", "ALPHA", 5900, 1900) + lerg8("256", "WV", "BETA", "BETA", 5930, 1940),
                lerg6("M120126", "304538A", "WV", "BETA") + lerg6("", "304538A", "WV", "ALPHA"));

        assertThat(rows("numbering.csv")).containsExactly("304538," + center + ",WV,US");
    }

    @Test
    void aZoneForStatesWithSeveralDoesNotReachOtherStates() {
        ImportOptions options = new ImportOptions(
                Set.of(), Map.of(ImportOptions.MULTI_ZONE_STATES, ZoneId.of("America/Chicago")), null);

        assertThat(EVERYTHING.zoneOf("KY")).isNull();
        assertThat(options.zoneOf("KY")).isEqualTo("America/Chicago");
        assertThat(options.zoneOf("WV")).isEqualTo("America/New_York");
    }

    private NumberingImport run(ImportOptions options, String lerg8, String lerg6) {
        files.write("lerg8.dat", lerg8).write("lerg6.dat", lerg6);
        NumberingImport result =
                new NumberingImport(root, List.of(root.resolve("lerg8.dat"), root.resolve("lerg6.dat")), options);
        result.write(root, message -> {});
        return result;
    }

    private List<String> rows(String table) {
        return Site.read(root.resolve(table)).lines().skip(1).toList();
    }
}
