package tollbook.common.input;

import java.util.ArrayList;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.provider.CsvSource;
import java.nio.file.Files;
import java.util.HexFormat;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.Test;
import tollbook.testing.Workbooks;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

class WorkbookTest {
    private Path root;
    private ConfigFiles files;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        root = folder;
        files = new ConfigFiles(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            n:0.30000000000000004                                 | 0.3
            n:0.0999999999999996                                  | 0.1
            n:5E-5                                                | 0.00005
            n:3.045300101E9                                       | 3045300101
            n:123456789012345680                                  | 1.23456789012346E+17
            date:46023                                            | 2026-01-01
            date:46023.854166666664                               | 2026-01-01 20:30:00
            percent:0.0045                                        | 0.45%
            percent:1                                             | 100%
            zeros:288                                             | 0288
            euro:0.2                                              | 0.2 €
            0042                                                  | 0042
            xml:<c t="b"><v>1</v></c>                             | true
            xml:<c><f>A1*2</f><v>0.4</v></c>                      | 0.4
            xml:<c t="str"><f>A1</f><v>text</v></c>               | text
            xml:<c t="str"><f>IF(A1,"",1)</f><v></v></c>          | ''
            """)
    void readsACellAsItIsMeant(String cell, String text) {
        Workbooks.write(root.resolve("a.xlsx"), false, "Title\n\nid|value\nx|" + cell);

        assertThat(values()).containsExactly("4 " + text);
        assertThat(files.faults()).isEmpty();
    }

    @Test
    void countsDaysFrom1904IfTheWorkbookDoes() {
        Workbooks.write(root.resolve("a.xlsx"), true, "id|value\nx|date:44561");

        assertThat(values()).containsExactly("2 2026-01-01");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <c t="e"><f>1/0</f><v>#DIV/0!</v></c> | a.xlsx:2: value is #DIV/0!
            <c t="e"><v>#N/A</v></c>              | a.xlsx:2: value is #N/A
            <c><f>A1*2</f><v></v></c>             | a.xlsx:2: value is #NOT CALCULATED!
            <c><v>1</c>                           | or it is damaged
            """)
    void aCellWithNoValueIsAFault(String cell, String fault) {
        Workbooks.write(root.resolve("a.xlsx"), false, "id|value\nx|xml:" + cell);
        values();

        assertThat(files.faults()).singleElement().asString().contains(fault);
    }

    @Test
    void readsTheOneSheetThatHasTheHeader() {
        Workbooks.write(root.resolve("a.xlsx"), false, "Cover", "id|value\nx|1", "");

        assertThat(values()).containsExactly("2 1");
        assertThat(files.warnings()).singleElement().asString().contains("sheet 'Sheet1' is not read");
    }

    @Test
    void twoSheetsForOneTableAreAFaultUnlessOneIsNamed() {
        Workbooks.write(root.resolve("a.xlsx"), false, "id|value\nx|1", "id|value\nx|2");

        assertThat(values(new CsvTable(files.folder(), TableFile.at("a.xlsx#Sheet2")))).containsExactly("2 2");
        assertThat(values()).isEmpty();
        assertThat(files.faults()).singleElement().asString().contains("Sheet1 and Sheet2 each have");
    }

    @Test
    void twoFilesForOneTableAreAFault() {
        Workbooks.write(root.resolve("a.xlsx"), false, "id|value\nx|1");
        files.write("a.csv", "id,value\n");
        values();

        assertThat(files.faults()).containsExactly("a.xlsx: a.csv is a file for the same table; remove one");
    }

    @Test
    void theOldFormatIsRefused() throws IOException {
        Files.write(root.resolve("a.xls"), HexFormat.of().parseHex("d0cf11e0a1b11ae1"));
        values();

        assertThat(files.faults()).singleElement().asString().contains("a.xls: ", "old .xls format");
    }

    @Test
    void limitsTheUnpackedSize() throws IOException {
        byte[] file = Files.readAllBytes(Workbooks.write(root.resolve("a.xlsx"), false, "x".repeat(2 << 20)));

        assertThatThrownBy(() -> new Workbook(file, 1 << 20)).hasMessageContaining("unpacks to over 1 MiB");
    }

    @Test
    void countsInDigestsAsItsTableAndIsMissedIfMisnamed() {
        Workbooks.write(root.resolve("a.xlsx"), false, "id|value\nx|1");
        files.write("b.xlsx", "").write("~$a.xlsx", "");
        String before = files.folder().digest("");
        values();
        files.folder().warnOfUnreadTables();

        assertThat(files.folder().digest("", "a.csv"::equals)).isNotEqualTo(before);
        assertThat(files.folder().namesFound()).containsExactly("a.xlsx");
        assertThat(files.warnings()).singleElement().asString().startsWith("b.xlsx: no table has this name");
    }

    private List<String> values() {
        return values(new CsvTable(files.folder(), "a.csv"));
    }

    private static List<String> values(CsvTable table) {
        table.column("id");
        ConfigValue value = table.column("value");
        List<String> values = new ArrayList<>();
        table.forEachRow(() -> values.add(table.line() + " " + value.text()));
        return values;
    }
}
