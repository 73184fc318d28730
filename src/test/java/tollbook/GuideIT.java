package tollbook;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yaml.snakeyaml.Yaml;
import tollbook.common.DurableFiles;
import tollbook.testing.Site;
import tollbook.testing.Table;
import tools.jackson.databind.json.JsonMapper;

/** Follows "Write your own tariff" to the letter, and holds the JSON Schema to the real tariffs. */
class GuideIT {
    private static final String GUIDE = Site.read(Path.of("docs/write-your-own-tariff.md"));
    private static final Pattern FILE =
            Pattern.compile("(?s)([Ss]ave this as|Add this row to) `([^`]+)`.*?```\\w+\n(.*?)```");

    @Test
    void theExampleGivesTheAmountsThatTheGuideWorksOut(@TempDir Path folder) {
        Site site = new Site(folder).withTablesOf("worked");
        FILE.matcher(GUIDE).results().forEach(step -> {
            Path file = folder.resolve(step.group(2));
            Site.write(file, (step.group(1).startsWith("Add") ? Site.read(file) : "") + step.group(3));
        });
        List<String> worked = Pattern.compile("(?m)^\\| ([a-z-]+) \\| ?(\\d*) \\|.*\\| (\\d\\.\\d\\d) \\|$")
                .matcher(GUIDE)
                .results()
                .map(row -> (row.group(1) + " " + row.group(2)).strip() + " " + row.group(3) + "0000")
                .toList();

        site.tollbook("run", folder.resolve("ridgeline-calls.csv")).expect(0);

        assertThat(site.exportCalls().show("call_id", "miles", "charge"))
                .hasSize(6)
                .isEqualTo(worked);
        assertThat(GUIDE)
                .contains("is then $"
                        + Table.of(site.exportLines("2026-11"))
                                .where("account", "R-1")
                                .sum("amount") + ":");
    }

    @Test
    void theJsonSchemaAcceptsEveryTariffAndNotAMisspeltKey() {
        Schema schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
                .getSchema(Site.read(Path.of("config/tariff.schema.json")));
        List<String> tariffs = new ArrayList<>(DurableFiles.list(Path.of("config/tariffs")).stream()
                .filter(Files::isRegularFile)
                .map(Site::read)
                .toList());
        tariffs.add(FILE.matcher(GUIDE).results().findFirst().orElseThrow().group(3));

        assertThat(tariffs).hasSize(8).allSatisfy(tariff -> {
            assertThat(schema.validate(asJson(tariff), InputFormat.JSON)).isEmpty();
            assertThat(schema.validate(asJson(tariff.replaceFirst("monthly:", "monthy:")), InputFormat.JSON))
                    .isNotEmpty();
        });
    }

    /** As an editor reads it: with its anchors merged, and dates left as text. */
    private static String asJson(String yaml) {
        return JsonMapper.shared()
                .writeValueAsString(new Yaml().load(yaml.replaceAll("effective: (\\S+)", "effective: '$1'")));
    }

    @Test
    void anEmptyConfigurationHasNoFaultAndNoSample(@TempDir Path folder) {
        Site site = new Site(folder);
        Path config = folder.resolve("new/config");

        site.tollbook("init", "--empty", config.getParent()).expect(0);

        assertThat(site.tollbook("check", "--config", config).expect(0).out())
                .containsPattern("lines +0")
                .containsPattern("rate centers +0");
        assertThat(config.resolve("tariffs")).isEmptyDirectory();
        assertThat(Site.read(config.resolve("numbering.csv"))).contains("\n212,,NY,US\n");
    }
}
