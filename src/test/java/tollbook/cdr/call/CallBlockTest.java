package tollbook.cdr.call;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tollbook.common.Bytes;

/** Filling a block, and copying rows between blocks. */
class CallBlockTest {
    @Test
    void aRecordKeepsItsFirstFault() {
        CallBlock calls = new CallBlock(1);

        calls.setOutcomeIfAbsent(0, Outcome.BAD_TIME);
        calls.setOutcomeIfAbsent(0, Outcome.BAD_OLI);

        assertThat(Outcome.ALL.get(calls.presetOutcome[0])).isEqualTo(Outcome.BAD_TIME);
    }

    @Test
    void aTextColumnHoldsTextsOfAnyLength() {
        List<String> texts = List.of("", "a", "x".repeat(16), "y".repeat(17), "z".repeat(500), "b");
        TextColumn column = new TextColumn(texts.size());

        texts.forEach(text -> add(column, text));

        assertThat(IntStream.range(0, texts.size()).mapToObj(column::text)).isEqualTo(texts);
    }

    @Test
    void windowsTextIsRecodedAndUtf8IsKept() {
        TextColumn column = new TextColumn(2);
        column.add(Arrays.copyOf("café".getBytes(StandardCharsets.ISO_8859_1), 4 + Bytes.PADDING_BYTES), 0, 4);
        add(column, "naïve");

        column.recodeAsUtf8();

        assertThat(List.of(column.text(0), column.text(1))).containsExactly("café", "naïve");
    }

    @Test
    void aCopiedRowOutlivesTheBlockThatItCameFrom() {
        CallBlock source = new CallBlock(2);
        source.source = Bytes.utf8("first\nsecond\n");
        List.of("id-1", "id-2").forEach(id -> add(source.callId, id));
        List.of("", "0042").forEach(trunk -> add(source.trunk, trunk));
        source.durationMillis[1] = 61_000;
        source.fingerprints[2] = 11;
        source.fingerprints[3] = 12;
        source.sourceStart[1] = 6;
        source.sourceEnd[1] = 13;
        source.lineNumber[1] = 2;
        CallBlockBuilder builder = new CallBlockBuilder();

        assertThat(builder.add(source, 1)).isZero();
        Arrays.fill(source.source, (byte) 0);

        CallBlock copy = builder.calls;
        assertThat(copy.rows).isOne();
        assertThat(copy.callId.text(0)).isEqualTo("id-2");
        assertThat(copy.trunk.text(0)).isEqualTo("0042");
        assertThat(copy.durationMillis[0]).isEqualTo(61_000);
        assertThat(copy.fingerprints).startsWith(11, 12);
        assertThat(copy.lineNumber[0]).isEqualTo(2);
        assertThat(Bytes.text(copy.source, copy.sourceStart[0], copy.sourceEnd[0]))
                .isEqualTo("second\n");
    }

    private static void add(TextColumn column, String text) {
        column.add(Bytes.paddedUtf8(text), 0, Bytes.utf8(text).length);
    }
}
