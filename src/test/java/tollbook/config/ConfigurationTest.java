package tollbook.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tollbook.common.input.ConfigFiles;

class ConfigurationTest {
    private static final String TARIFF = """
            id: small
            name: Small Telephone
            versions:
              - effective: 2026-01-01
                local_area: {exchanges: {WV/Alpha: [WV/Alpha, WV/Nowhere]}}
                plans: {basic: {name: Basic, monthly: 20.00, ref: §1}}
            """;

    @TempDir
    Path root;

    private ConfigFiles files;

    @BeforeEach
    void setUp() {
        files = new ConfigFiles(root);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tollbook.yml | batch: {threads: 1}        | false
            tollbook.yml | limits: {max_suspense: 5}  | false
            notes.txt    | Ask about the new rates    | false
            tollbook.yml | time_zone: America/Chicago | true
            tollbook.yml | limits: {max_duration: 60} | true
            accounts.csv | account,name               | true
            """)
    void theDigestChangesOnlyWithWhatCanChangeAnAmount(String file, String text, boolean changes) {
        files.write("tariffs/small.yml", TARIFF);
        String before = Configuration.load(root).digest();

        files.write(file, text);

        assertThat(!Configuration.load(root).digest().equals(before)).isEqualTo(changes);
    }

    @Test
    void aTariffsRateCentersMustExistOnlyOnceALineUsesIt() {
        files.write("tariffs/small.yml", TARIFF)
                .write("rate-centers.csv", "rate_center,lata,v,h,time_zone\nWV/Alpha,256,5900,1900,America/New_York\n");
        assertThat(Configuration.load(root).tariffs()).containsOnlyKeys("small");

        files.write("lines.csv", "number,account,tariff,plan,rate_center\n3045380101,A-1,small,basic,WV/Alpha\n");

        assertThatThrownBy(() -> Configuration.load(root))
                .hasMessageContaining("small.yml:5: unknown rate center 'WV/Nowhere'");
    }

    @Test
    void needsAFolderWithATariff() {
        assertThatThrownBy(() -> Configuration.load(root.resolve("absent")))
                .hasMessageStartingWith("There is no configuration folder");
        assertThatThrownBy(() -> Configuration.load(root)).hasMessageContaining("no tariff was found");
    }
}
