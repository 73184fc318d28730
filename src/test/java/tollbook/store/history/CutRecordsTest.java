package tollbook.store.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import tollbook.store.StoreFixture;
import tollbook.testing.PlainCall;
import tollbook.testing.Site;
import tollbook.testing.SwitchWriter;

/** A copy that is cut anywhere in a record adds nothing to the whole file, and leaves nothing in suspense. */
class CutRecordsTest {
    private static final Map<String, String> CELLS = Map.of(
            "call_id", "call-%d",
            "answer_time", "2026-11-17T1%d:30:15-08:00",
            "duration", "60%d",
            "calling", "3045380100",
            "called", "1212555010%d",
            "billed", "3045380100");

    @ParameterizedTest
    @ValueSource(strings = {"call_id", "answer_time", "duration", "calling", "called", "billed"})
    void whicheverColumnIsLast(String lastColumn, @TempDir Path root) throws IOException {
        List<String> columns = Stream.concat(
                        CELLS.keySet().stream().sorted().filter(name -> !name.equals(lastColumn)),
                        Stream.of(lastColumn))
                .toList();
        String row = columns.stream().map(CELLS::get).collect(Collectors.joining(",", "", "\n"));
        String whole = String.join(",", columns) + "\n" + row.replace("%d", "1") + row.replace("%d", "2");

        assertEveryCutAddsNothing(whole, root);
    }

    @ParameterizedTest
    @EnumSource(names = {"ASTERISK_16", "ASTERISK_18", "FREESWITCH", "CUCM", "RIBBON"})
    void inASwitchFormat(SwitchWriter writer, @TempDir Path root) throws IOException {
        List<PlainCall> calls = List.of(
                PlainCall.retail(1, 300, "3045380100", "2125550100"),
                PlainCall.retail(2, 600, "3045380100", "2125550101"));
        assertEveryCutAddsNothing(new String(writer.file(calls), StandardCharsets.ISO_8859_1), root);
    }

    /** Cuts the last record at each of its last twelve bytes, and before that at every seventh. */
    private static void assertEveryCutAddsNothing(String whole, Path root) throws IOException {
        int lastRecordLength = whole.length() - whole.lastIndexOf('\n', whole.length() - 2) - 1;
        try (StoreFixture fixture = new StoreFixture(root)) {
            fixture.rate(Site.write(fixture.inbox.resolve("whole.csv"), whole));
            List<String> expected = fixture.records();
            assertThat(expected).hasSize(2).allMatch(record -> record.contains(" RATED "));
            for (int cut = 1; cut < lastRecordLength; cut += cut < 12 ? 1 : 7) {
                String copy = whole.substring(0, whole.length() - cut);
                fixture.rate(Site.write(fixture.inbox.resolve(cut + ".csv"), copy));

                assertThat(fixture.records())
                        .filteredOn(record -> !record.endsWith(" DUPLICATE"))
                        .as("after %s", copy)
                        .isEqualTo(expected);
            }
        }
    }
}
