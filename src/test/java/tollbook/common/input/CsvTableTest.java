package tollbook.common.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tollbook.testing.Site;

class CsvTableTest {
    @TempDir
    Path root;

    private ConfigFiles files;

    @BeforeEach
    void setUp() {
        files = new ConfigFiles(root);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "account,rate_center\nA-1,WV/Romney\n",
                "Rate Center;ACCOUNT\r\nWV/Romney;A-1\r\n",
                "\uFEFFRateCenter\taccount\nWV/Romney\tA-1",
                "Our accounts\n\naccount|rate-center\n|\nA-1|WV/Romney\n",
                "account,rate_center\n\u00A0A-1 , \"WV/Romney\",,\n"
            })
    void readsATableHoweverItWasSaved(String text) {
        assertThat(rows(text)).containsExactly("A-1 WV/Romney");
        assertThat(files.faults()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, 0", "UTF-16, 0", "UTF-16LE, 0", "windows-1252, 1"})
    void detectsTheEncodingAndWarnsWhenItIsAGuess(String charset, int warnings) {
        Site.write(root.resolve("t.csv"), "account,rate_center\nA-1,PR/Bayamón\n".getBytes(Charset.forName(charset)));

        assertThat(rows()).containsExactly("A-1 PR/Bayamón");
        assertThat(files.warnings()).hasSize(warnings);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            id,name                         | no header row was found
            account,rate_centre             | column 'rate_centre' looks like 'rate_center'
            account,rate_center,rate_center | the header has two 'rate_center' columns
            """)
    void aFaultyHeaderStopsTheReading(String header, String fault) {
        assertThat(rows(header + "\nA-1,WV/Romney\n")).isEmpty();
        assertThat(files.faults()).singleElement().asString().startsWith("t.csv:1: " + fault);
    }

    @Test
    void aRowWithTooManyCellsIsReportedAndTheRestAreRead() {
        assertThat(rows("account,rate_center\nA-1,\"two\nlines\"\nSmith, J,WV/Romney\nA-3,WV/Keyser\n"))
                .containsExactly("A-1 two\nlines", "A-3 WV/Keyser");
        assertThat(files.faults())
                .singleElement()
                .asString()
                .startsWith("t.csv:4: the row has 3 cells but the header has 2");
    }

    @Test
    void anUnclosedQuoteIsReportedWhereItOpens() {
        rows("account,rate_center\nA-1,WV/Romney\nA-2,\"WV/Keyser\nA-3,WV/Keyser\n");

        assertThat(files.faults())
                .singleElement()
                .asString()
                .startsWith("t.csv:3: a quote opens here and is never closed");
    }

    @ParameterizedTest
    @CsvSource({"0.45, 1", "0.45%, 0", "45, 0"})
    void aBareFractionIsNotTakenForAPercentage(String cell, int faults) {
        readColumn("x\n" + cell, ConfigValue::percent);

        assertThat(files.faults()).hasSize(faults);
    }

    @ParameterizedTest
    @CsvSource({"';', 1.200, 1", "';', '1,200', 1", "';', '1,20', 0", "|, '1,200', 1", "',', 1.200, 0"})
    void aSeparatorBeforeThreeDigitsIsAmbiguousWhereDecimalCommasAreUsed(char delimiter, String cell, int faults) {
        files.write("t.csv", "x" + delimiter + "y\n" + cell + delimiter + "1");
        CsvTable table = new CsvTable(files.folder(), "t.csv");
        ConfigValue x = table.column("x");
        table.column("y");

        table.forEachRow(x::moneyUnits);

        assertThat(files.faults()).hasSize(faults);
    }

    @Test
    void warnsOfADateThatMayHaveTheDayFirst() {
        readColumn("x\n3/4/2026\n", ConfigValue::date);

        assertThat(files.warnings())
                .singleElement()
                .asString()
                .startsWith("t.csv:2: x '3/4/2026' was read as 2026-03-04");
    }

    @Test
    void anotherDateCanProveThatTheMonthComesFirst() {
        readColumn("x\n3/4/2026\n3/13/2026\n", ConfigValue::date);

        assertThat(files.warnings()).isEmpty();
    }

    @Test
    void givesUpOnATableWithAThousandFaults() {
        assertThat(readColumn("x\n" + "soon\n".repeat(1500), ConfigValue::date)).isEqualTo(CsvTable.ReadResult.BROKEN);
        assertThat(files.faults()).hasSize(1001).first().asString().startsWith("t.csv: only the first 1,000");
    }

    @Test
    void warnsOfATableThatNothingRead() {
        files.write("charge.csv", "account\n");
        rows("account,rate_center\nA-1,WV/Romney\n");

        files.folder().warnOfUnreadTables();

        assertThat(files.warnings()).singleElement().asString().startsWith("charge.csv: no table has this name");
    }

    private List<String> rows(String text) {
        files.write("t.csv", text);
        return rows();
    }

    private List<String> rows() {
        CsvTable table = new CsvTable(files.folder(), "t.csv");
        ConfigValue account = table.column("account");
        ConfigValue center = table.column("rate_center");
        List<String> rows = new ArrayList<>();
        table.forEachRow(() -> rows.add(account.text() + " " + center.text()));
        return rows;
    }

    private CsvTable.ReadResult readColumn(String text, Consumer<ConfigValue> reader) {
        CsvTable table = new CsvTable(files.write("t.csv", text).folder(), "t.csv");
        ConfigValue x = table.column("x");
        return table.forEachRow(() -> reader.accept(x));
    }
}
