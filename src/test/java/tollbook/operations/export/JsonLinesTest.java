package tollbook.operations.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import tollbook.common.Bytes;

/** A CSV export, converted to JSON Lines. */
class JsonLinesTest {
    @Test
    void numbersAreExactAndAnEmptyCellIsNull() {
        assertThat(convert("item,rate,amount,unit\n3045380100,0.00000050,-1.10,\n", 100))
                .isEqualTo("{\"item\":\"3045380100\",\"rate\":0.00000050,\"amount\":-1.10,\"unit\":null}\n");
    }

    @Test
    void textLosesItsFormulaGuardAndControlCharactersAreEscaped() {
        assertThat(convert("call_id,file\n'=1+1,\"a/\"\"b\"\"\n\u001b\"\n", 100))
                .isEqualTo("{\"call_id\":\"=1+1\",\"file\":\"a/\\\"b\\\"\\u000a\\u001b\"}\n");
    }

    @Test
    void aWriteMayEndAnywhereEvenInsideACharacterOrAQuotedLineBreak() {
        String csv = "call_id,duration\n\"café\nau lait\",1.5\nb,2\n";

        for (int bytesPerWrite = 1; bytesPerWrite <= csv.length() + 1; bytesPerWrite++) {
            assertThat(convert(csv, bytesPerWrite))
                    .isEqualTo(
                            "{\"call_id\":\"café\\u000aau lait\",\"duration\":1.5}\n{\"call_id\":\"b\",\"duration\":2}\n");
        }
    }

    private static String convert(String csv, int bytesPerWrite) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        JsonLines converter = new JsonLines((bytes, length) -> out.write(bytes, 0, length));
        byte[] input = Bytes.utf8(csv);
        for (int from = 0; from < input.length; from += bytesPerWrite) {
            byte[] part = Arrays.copyOfRange(input, from, Math.min(input.length, from + bytesPerWrite));
            converter.write(part, part.length);
        }
        return out.toString(StandardCharsets.UTF_8);
    }
}
