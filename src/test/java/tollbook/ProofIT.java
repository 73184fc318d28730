package tollbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.core.JdbcTemplate;
import tollbook.common.DurableFiles;
import tollbook.common.TempFolder;
import tollbook.store.DataFolder;
import tollbook.store.Store;
import tollbook.testing.Site;
import tollbook.testing.Table;
import tollbook.testing.Traffic;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Reconciling, tracing lines to calls, backing up and purging. */
class ProofIT {
    private static final String PERIOD = "2026-11";

    private Site site;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        site = Traffic.site(folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"armstrong", "citizens", "citynet", "fibernet", "hardy", "worked"})
    void everyAcceptanceCaseBalances(String name) {
        Site own = new Site(site.root.resolve("case")).withTablesOf(name);
        own.tollbook("run", Site.RESOURCES.resolve("cases/" + name + "/cdrs")).expect(0);

        assertThat(own.tollbook("reconcile", "--json").expect(0).out())
                .startsWith("{\"balances\":true,")
                .doesNotContain("on no draft");
    }

    @Test
    void showsRecordsAndSecondsByStatus() {
        Site own = new Site(site.root.resolve("own")).withTablesOf("worked");
        String call = "a,2026-11-17T10:00:00-05:00,150,3045380100,3043590150\n";
        own.rate(
                call + call
                        + "b,2026-11-17T10:00:00-05:00,7.5,3045389999,2125550100\nc,2026-11-17T10:00:00-05:00,0,3045380100,3043590150\n");
        assertThat(own.tollbook("reconcile").expect(0).out()).contains("on no draft yet");
        own.bill(PERIOD);

        assertThat(own.tollbook("reconcile", "--period", PERIOD).expect(0).out())
                .containsPattern("records +4 +1 +1 +1 +1 +\\S+calls-0.csv\nseconds +307.5 +150 +150 +0 +7.5\n")
                .containsPattern("2026-11 +draft +0.20 +0.00 +0.20 ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            DELETE FROM listed_segment WHERE id = 2                                           | do not cover it
            UPDATE outcome_count SET records = records + 1 WHERE outcome = 'RATED'            | are accounted for
            UPDATE listed_segment SET first_period = 1, last_period = 1 WHERE id = 2          | but its calls to
            UPDATE listed_segment SET first_period = 1, last_period = 1 WHERE id = 2          | seconds of access were billed
            UPDATE draft_total SET cents = cents + 1 WHERE line_class = 'monthly'             | but the database says
            """)
    void namesAnImbalance(String tampering, String message) {
        site.tollbook("rate", site.calls("a.csv", String.join("", Traffic.records(1, 2000))), "--chunk-size", 500)
                .expect(0);
        Runnable tamper = () -> Store.read(
                new DataFolder(site.data),
                site.database(),
                store -> new JdbcTemplate(store.dataSource()).update(tampering));
        boolean losesCallsAtBilling = tampering.contains("first_period");
        if (losesCallsAtBilling) {
            tamper.run();
        }
        site.bill(PERIOD);
        tamper.run();

        assertThat(site.tollbook("reconcile").expect(1).err()).contains(message);
    }

    @Test
    void namesADamagedFile() {
        site.rate(String.join("", Traffic.records(1, 500)));
        site.tollbook("bill", "--period", PERIOD, "--close").expect(0);

        for (Path file : Stream.of("segments/1", "ledgers", "closed")
                .flatMap(folder -> DurableFiles.list(site.data.resolve(folder)).stream())
                .toList()) {
            byte[] sound = Site.readBytes(file);
            byte[] damaged = sound.clone();
            damaged[damaged.length * 4 / 5] ^= 1;
            Site.write(file, damaged);
            assertThat(site.tollbook("reconcile").expect(1).err()).contains(file.toString());
            Site.write(file, sound);
        }
        site.tollbook("reconcile").expect(0);
    }

    @Test
    void pointsOutMissingAndQuietDays() {
        for (String source : List.of("east", "west")) {
            for (int day = 2; day <= 13; day++) {
                int count = source.equals("east") ? (day == 5 ? 0 : day == 9 ? 6 : 50) : day > 11 ? 0 : 30;
                String time = ",2026-11-%02dT15:00:00Z,60,3045380100,3043590150\n".formatted(day);
                site.calls(
                        "%s-202611%02d.csv".formatted(source, day),
                        IntStream.range(0, count)
                                .mapToObj(i -> source + i + time)
                                .collect(Collectors.joining()));
            }
        }
        site.tollbook("run", site.inbox).expect(0);

        assertThat(site.tollbook("reconcile")
                        .expect(0)
                        .out()
                        .lines()
                        .filter(line -> line.startsWith("Note"))
                        .map(line -> line.replace(site.inbox + "/", "")))
                .containsExactly(
                        "Note: east*.csv has no records on 2026-11-05; it usually has 50 a day.",
                        "Note: east*.csv has 6 records on 2026-11-09; it usually has 50.",
                        "Note: west*.csv has no records from 2026-11-12 to 2026-11-13; it usually has 30 a day.");
    }

    @Test
    void anyLineCanBeTracedToItsCalls() {
        site.rate(String.join("", Traffic.records(2, 3000)));
        Table lines = site.bill(PERIOD);

        for (String code : List.of("local.band5.off-peak", "toll", "directory.local")) {
            Map<String, String> line = lines.where("code", code).rows().get(0);
            BigDecimal parts = callsBehind(line).show("parts").stream()
                    .flatMap(cell -> Arrays.stream(cell.split(" ")))
                    .filter(part -> part.startsWith(code + "="))
                    .map(part -> new BigDecimal(part.substring(code.length() + 1)))
                    .reduce(BigDecimal.ZERO, BigDecimal::add);
            assertThat(parts.setScale(2, RoundingMode.HALF_UP)).isEqualTo(line.get("amount"));
        }
        assertThat(callsBehind(lines.where("code", "allowance.local").rows().get(0))
                        .show("class"))
                .isNotEmpty()
                .containsOnly("local");
        assertThat(callsBehind(lines.where("code", "access.originating.query")
                                .rows()
                                .get(0))
                        .show("called"))
                .isNotEmpty()
                .allMatch(number -> number.matches("8(00|22|33|44|55|66|77|88).*"));
    }

    @Test
    void jsonLinesHoldWhatTheCsvDoes() {
        site.rate("\"=a \"\"b\"\"\n\\\",2026-11-17T10:00:00-05:00,1.5,2125550100,2125550101\n"
                + String.join("", Traffic.records(3, 3000)));
        Table lines = site.bill(PERIOD);
        JsonMapper json = JsonMapper.builder()
                .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
                .build();

        List<JsonNode> calls = site.tollbook("export", "calls", "--format", "jsonl")
                .expect(0)
                .out()
                .lines()
                .map(json::readTree)
                .toList();
        assertThat(calls).hasSize(3001);
        assertThat(calls.get(0).get("call_id").asString()).isEqualTo("=a \"b\"\n\\");
        assertThat(calls.get(0).get("duration").decimalValue()).isEqualByComparingTo("1.5");
        assertThat(calls.get(0).get("charge").isNull()).isTrue();
        assertThat(site.tollbook("export", "lines", "--period", PERIOD, "--format", "jsonl")
                        .out()
                        .lines()
                        .map(line -> json.readTree(line).get("amount").decimalValue())
                        .reduce(BigDecimal.ZERO, BigDecimal::add))
                .isEqualByComparingTo(lines.sum("amount"));
        for (String report : List.of(
                "jobs list",
                "jobs show 1",
                "suspense list --records",
                "reconcile",
                "audit log",
                "audit piu",
                "simulate")) {
            assertThat(json.readTree(site.tollbook((Object[]) (report + " --json").split(" "))
                                    .expect(0)
                                    .out())
                            .isObject())
                    .as(report)
                    .isTrue();
        }
    }

    @Test
    void aRestoredBackupGoesOnAsTheOriginalDoes() {
        List<String> records = Traffic.records(4, 2000);
        site.rate(String.join("", records.subList(0, 1500)));
        site.tollbook("suspense", "write-off", "--reason", "test").expect(0);
        site.tollbook("bill", "--period", PERIOD, "--close").expect(0);
        Path backup = site.root.resolve("backups/one.zip");
        site.tollbook("backup", backup).expect(0);
        assertThat(site.tollbook("backup", backup).expect(2).err()).contains("exists already");
        assertThat(site.tollbook("restore", backup).expect(2).err()).contains("is not empty");

        Site restored = new Site(site.root.resolve("restored"));
        TempFolder.deleteRecursively(restored.config);
        restored.tollbook("restore", backup).expect(0);

        assertThat(restored.exportCalls()).isEqualTo(site.exportCalls());
        assertThat(Site.read(restored.data.resolve("invoices/2026-11.csv"))).isEqualTo(site.exportLines(PERIOD));
        for (Site one : List.of(site, restored)) {
            one.rate(String.join("", records.subList(1000, 2000)));
            one.tollbook("bill", "--period", "2026-12", "--close").expect(0);
            one.tollbook("reconcile").expect(0);
        }
        assertThat(restored.exportLines("2026-12"))
                .isEqualTo(site.exportLines("2026-12"))
                .contains("adjustment.");
        assertThat(restored.tollbook("audit", "log").out()).containsSubsequence("restore", "write-off");
    }

    @Test
    void aDamagedBackupIsRefusedAndLeavesNoStore() {
        site.rate(String.join("", Traffic.records(4, 2000)));
        Path backup = site.root.resolve("one.zip");
        site.tollbook("backup", backup).expect(0);
        byte[] damaged = Site.readBytes(backup);
        damaged[damaged.length * 3 / 4] ^= 1;
        Site restored = new Site(site.root.resolve("restored"));

        assertThat(restored.tollbook("restore", Site.write(site.root.resolve("two.zip"), damaged))
                        .expect(2)
                        .err())
                .contains("The backup is damaged");
        restored.tollbook("reconcile").expect(2);
        restored.tollbook("restore", backup).expect(0);
        restored.tollbook("reconcile").expect(0);
    }

    @Test
    void purgingKeepsInvoicesAndNeverLetsAnOldCallBeBilledAgain() {
        Site own = new Site(site.root.resolve("own")).withTablesOf("worked");
        String october = "o,2026-10-13T10:00:00-04:00,60,3045380100,3043590150\n";
        own.rate(october);
        own.rate(october.replace("10-13", "11-17"));
        own.rate(october.replace("3045380100", "3045389999"));
        assertThat(own.tollbook("purge", "--before", PERIOD).expect(2).err())
                .contains("2026-10 has calls but is not closed");
        own.tollbook("bill", "--period", "2026-10", "--close").expect(0);
        String lines = own.exportLines("2026-10");
        assertThat(own.tollbook("purge", "--before", PERIOD, "--dry-run")
                        .expect(0)
                        .out())
                .contains("Would remove 1 record");

        assertThat(own.tollbook("purge", "--before", PERIOD).expect(0).err()).contains("suspended ones are kept");

        assertThat(own.segments()).hasSize(2);
        assertThat(own.exportLines("2026-10")).isEqualTo(lines);
        assertThat(own.tollbook("rate", own.inbox).expect(0).out()).contains("No new files");
        assertThat(own.rate("\n" + october).show("status", "reason"))
                .containsExactly("rated", "suspended unknown-line", "suspended too-old");
        assertThat(own.edit("lines.csv", "smart-saver", "anytime")
                        .bill(PERIOD)
                        .where("code", "adjustment.*")
                        .rows())
                .isEmpty();
        assertThat(own.tollbook("rerate", "--period", "2026-10").expect(2).err())
                .contains("has been purged");
        assertThat(own.tollbook("reconcile").expect(0).out()).containsPattern("2026-10 +purged");
        own.tollbook("invoice", "--period", "2026-10", "--format", "html").expect(0);
    }

    private Table callsBehind(Map<String, String> line) {
        return site.tollbook(
                        "export",
                        "calls",
                        "--period",
                        PERIOD,
                        "--account",
                        line.get("account"),
                        "--item",
                        line.get("item"),
                        "--code",
                        line.get("code"),
                        "--jurisdiction",
                        line.get("jurisdiction"))
                .table();
    }
}
