package tollbook.common.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class YamlFileTest {
    private ConfigFiles files;

    @BeforeEach
    void setUp(@TempDir Path root) {
        files = new ConfigFiles(root);
    }

    @Test
    void aScalarKeepsItsTextAndItsLine() {
        YamlNode root = files.yaml("name: Basic\nprice: 0.10\ncic: 0288\n");

        assertThat(root.get("price").text()).isEqualTo("0.10");
        assertThat(root.get("cic").text()).isEqualTo("0288");
        assertThat(root.get("cic").origin()).hasToString("a.yml:3");
    }

    @Test
    void aMissingKeyIsReportedAtItsParent() {
        files.yaml("id: a\nplan:\n  name: Basic\n").get("plan").get("ref").requiredText();

        assertThat(files.faults()).containsExactly("a.yml:2: ref is missing; fill it in");
    }

    @Test
    void aSingleValueIsAListOfOne() {
        assertThat(files.yaml("to: interstate").get("to").texts()).containsExactly("interstate");
    }

    @Test
    void changesMergeMappingsReplaceListsAndRemoveKeys() {
        YamlNode base = files.yaml("{plan: {name: Basic, monthly: 10}, states: [WV, VA], old: 1}");

        YamlNode merged =
                files.yaml("{plan: {monthly: 12}, states: [KY], old: remove}").mergedOver(base);

        assertThat(merged.get("plan").mapChildren(YamlNode::text)).isEqualTo(Map.of("name", "Basic", "monthly", "12"));
        assertThat(merged.get("states").texts()).containsExactly("KY");
        assertThat(merged.has("old")).isFalse();
    }

    @Test
    void aMappingsOwnKeysWinOverThoseThatItCopiesIn() {
        YamlNode root = files.yaml("a: &base {x: 1, y: 2}\nb: {x: 3, <<: *base}");

        assertThat(root.get("b").mapChildren(YamlNode::text)).isEqualTo(Map.of("x", "3", "y", "2"));
    }

    @Test
    void reportsEveryFaultInOrderOfLine() {
        files.yaml("""
                monthy: 10
                name: A
                name: B
                rate: {price: 0,50}
                """).allowKeys("monthly", "name", "rate");

        assertThat(files.faults())
                .satisfiesExactly(
                        fault -> assertThat(fault).isEqualTo("a.yml:1: unknown key 'monthy'; did you mean 'monthly'?"),
                        fault -> assertThat(fault).startsWith("a.yml:3: key 'name' stands twice"),
                        fault -> assertThat(fault).startsWith("a.yml:4: a comma ends a value inside { }"));
    }

    @Test
    void anAbsentFileIsBlankButAnInvalidFileIsAFault() {
        files.write("bad.yml", "a: 1\nb: c: d\n");

        assertThat(YamlFile.read(files.folder(), "absent.yml").isBlank()).isTrue();
        assertThat(YamlFile.read(files.folder(), "bad.yml")).isNull();
        assertThat(files.faults()).singleElement().asString().startsWith("bad.yml:2: this is not valid YAML");
    }
}
