package tollbook.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class CsvCellsTest {
    @Test
    void quotesOnlyTheCellsThatNeedIt() {
        assertThat(encode("plain", "", "Smith, J", "6\" cable", "two\nlines"))
                .isEqualTo("plain,,\"Smith, J\",\"6\"\" cable\",\"two\nlines\",");
    }

    @Test
    void keepsASpreadsheetFromRunningAFormula() {
        assertThat(encode("=1+1", "+1304", "@a,b")).isEqualTo("'=1+1,'+1304,\"'@a,b\",");
    }

    @Test
    void convertsWindowsTextFromASwitchToUtf8() {
        ByteSink out = new ByteSink(0);

        CsvCells.writeSwitchText(out, new byte[] {'J', 'o', 's', (byte) 0xE9}, 0, 4);

        assertThat(out.toArray()).isEqualTo(Bytes.utf8("José"));
    }

    private static String encode(String... cells) {
        return new String(CsvCells.encodeCells(cells), StandardCharsets.UTF_8);
    }
}
