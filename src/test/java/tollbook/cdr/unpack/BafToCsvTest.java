package tollbook.cdr.unpack;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tollbook.testing.Baf;

/** Decoding BAF records, and finding them again after damage. */
class BafToCsvTest {
    /** Structure 0001 and call type 006: 304-530-0100 called 212-555-0100 on 17 November of a year ending in 6. */
    private static final String CALL = "00001 006 036 0012345 036 0012345 61117 00000 0000000 0 0 0 000"
            + " 304 5300100 0 00212 5550100 1500084 000002305";

    @Test
    void aStationCallIsDecoded() throws IOException {
        assertThat(convert(2026, Baf.record(CALL)).get(0))
                .containsAllEntriesOf(Map.of(
                        "state", "call",
                        "structure", "0001",
                        "call_type", "006",
                        "connect_time", "2026-11-17T15:00:08.4",
                        "elapsed", "000002305",
                        "answer", "0",
                        "originating", "3045300100",
                        "terminating", "2125550100",
                        "cic", ""));
    }

    @Test
    void anAccessCallHasItsCarrierAndTrunkAndItsModulesAreRead() throws IOException {
        String carrierFields = " 02881 61117 1500080 000002309 010 10042 0 1 3";
        String record = CALL.replace("00001 006", "40625 110") + carrierFields + " 306 027 000";

        assertThat(convert(2026, Baf.record(record)).get(0))
                .containsAllEntriesOf(Map.of("state", "call", "cic", "0288", "trunk", "0042", "oli", "27"));
    }

    @ParameterizedTest
    @CsvSource({"2025, 2026", "2026, 2026", "2034, 2026", "2035, 2036"})
    void theYearIsFromEightBeforeTheFilesToOneAfter(int fileYear, String callYear) throws IOException {
        assertThat(convert(fileYear, Baf.record(CALL)).get(0).get("connect_time"))
                .startsWith(callYear);
    }

    @Test
    void aRetransmittedRecordKeepsItsId() throws IOException {
        List<Map<String, String>> lines = convert(
                2026,
                Baf.record(CALL),
                Baf.record(CALL.replaceFirst("0012345", "1012345")),
                Baf.record(CALL.replace("5550100", "5550101")));

        assertThat(lines.get(0).get("id"))
                .isEqualTo(lines.get(1).get("id"))
                .isNotEqualTo(lines.get(2).get("id"));
    }

    @Test
    void eachRecordHasAState() throws IOException {
        byte[] markedInError = Baf.record(CALL);
        markedInError[4] = (byte) 0xAB;

        assertThat(convert(
                        2026,
                        markedInError,
                        Baf.record(CALL.replace("5300100", "53d0100")),
                        Baf.record(CALL.substring(0, CALL.indexOf(" 304"))),
                        Baf.record(CALL.replace("00000 0000000", "00000 0001000")),
                        Baf.record(CALL.replace("00001 006", "09013 092")),
                        Baf.record(CALL.replace("00001 006", "07777 006"))))
                .extracting(line -> line.get("state"))
                .containsExactly("error", "error", "error", "test", "tracer", "unknown");
    }

    @Test
    void fillerIsSkippedAndDamageCostsOnlyItself() throws IOException {
        List<Map<String, String>> lines = convert(
                2026, Baf.record(CALL), new byte[7], Baf.record(CALL), new byte[] {0x12, 0x34}, Baf.record(CALL));

        assertThat(lines).extracting(line -> line.get("state")).containsExactly("call", "call", "error", "call");
        assertThat(lines.get(2)).containsEntry("hex", "1234");
    }

    @Test
    void theTextOfAGrowingFileIsTheStartOfItsLaterText() throws IOException {
        byte[] record = Baf.record(CALL);

        String whileWriting = text(2026, record, Arrays.copyOf(record, 30));

        assertThat(whileWriting).endsWith(HexFormat.of().formatHex(record, 0, 30));
        assertThat(text(2026, record, record)).startsWith(whileWriting);
    }

    private static List<Map<String, String>> convert(int fileYear, byte[]... parts) throws IOException {
        List<String[]> lines =
                text(fileYear, parts).lines().map(line -> line.split(",", -1)).toList();
        String[] header = lines.get(0);
        return lines.stream()
                .skip(1)
                .map(cells -> IntStream.range(0, header.length)
                        .boxed()
                        .collect(Collectors.toMap(i -> header[i], i -> cells[i])))
                .toList();
    }

    private static String text(int fileYear, byte[]... parts) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(file::writeBytes);
        ByteArrayOutputStream csv = new ByteArrayOutputStream();
        new BafToCsv(new ByteArrayInputStream(file.toByteArray()), fileYear, true).writeTo(csv);
        return csv.toString(StandardCharsets.UTF_8);
    }
}
