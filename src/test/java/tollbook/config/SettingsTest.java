package tollbook.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.ZoneId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tollbook.common.UsageException;
import tollbook.testing.Site;

class SettingsTest {
    @TempDir
    Path root;

    @Test
    void theFileIsOptional() {
        Settings settings = Settings.load(root.resolve("absent"));

        assertThat(settings.timeZone()).isEqualTo(ZoneId.of("America/New_York"));
        assertThat(settings.maxSuspense()).isNull();
        assertThat(settings.database().url()).isEmpty();
        assertThat(settings.nightly().isGrowing(Path.of("pbx/Master.csv"))).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "/in/east/a.csv, '', east",
        "/in/east/a.csv.gz, '', east",
        "/in/night.zip, east/a.csv, east",
        "/in/northeast/a.csv, '', other",
        "/in/east/a.txt, '',"
    })
    void theFirstSourceWhosePatternMatchesHasTheFile(Path file, String entry, String expected) {
        Settings settings = load("sources: [{name: east, files: east/*.csv}, {name: other, files: '*.csv'}]");

        CdrSource source = settings.sourceOf(file, entry);

        assertThat(source == null ? null : source.name()).isEqualTo(expected);
    }

    @Test
    void aCommandsFormatWinsOverTheSources() {
        CdrSource source =
                load("sources: [{files: '*.csv', format: asterisk}]").sources().get(0);

        assertThat(new ReadOptions("native", null).formatNameFor(source)).isEqualTo("native");
        assertThat(ReadOptions.NONE.formatNameFor(source)).isEqualTo("asterisk");
        assertThat(ReadOptions.NONE.formatNameFor(null)).isNull();
    }

    @Test
    void aRelativePathStartsBesideTheConfigurationFolder() {
        assertThat(load("nightly: {inboxes: [inbox, /var/cdr]}").nightly().inboxes())
                .containsExactly(root.resolve("inbox"), Path.of("/var/cdr"));
    }

    @Test
    void passwordsAreNeverPrinted() {
        assertThat(load("{database: {password: swordfish}, broker: {password: swordfish}}")
                        .toString())
                .doesNotContain("swordfish");
    }

    @ParameterizedTest
    @CsvSource({"500, 500, false", "500, 501, true", "0.5%, 50, false", "0.5%, 51, true"})
    void theSuspenseLimitIsACountOrAShareOfTenThousandRecords(String limit, long suspended, boolean exceeded) {
        assertThat(load("limits: {max_suspense: " + limit + "}").maxSuspense().isExceededBy(suspended, 10_000))
                .isEqualTo(exceeded);
    }

    @Test
    void reportsEveryFaultAtOnce() {
        assertThatThrownBy(() -> load("time_zone: Eastern\nbatch: {threads: 0}\nlimits: {max_suspense: few}\n"))
                .isInstanceOf(UsageException.class)
                .hasMessageContainingAll(
                        "3 faults",
                        "tollbook.yml:1: time_zone",
                        "tollbook.yml:2: threads",
                        "tollbook.yml:3: max_suspense");
    }

    /** Data folders store a hash of this text, so it must stay as the first release wrote it. */
    @Test
    void theTextForTheDigestKeepsItsStoredForm() {
        Settings settings = load("""
                time_zone: America/Chicago
                batch: {threads: 3}
                limits: {max_duration: 7200}
                sources: [{files: east/*.csv, dial_prefix: 9, home_area_code: 304}]
                """);

        assertThat(settings.digestText())
                .isEqualTo(
                        "America/Chicago 7200[east/*.csvDialing[dialPrefix=9, homeAreaCode=304, extensions={}, accountCodes={}, trunks=[]]]");
    }

    private Settings load(String yaml) {
        Site.write(root.resolve("config/tollbook.yml"), yaml);
        return Settings.load(root.resolve("config"));
    }
}
