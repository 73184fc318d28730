package tollbook.cdr.unpack;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tollbook.testing.Baf;

/** The calls that BAF records become. */
class BafRecordTest {
    private static final String START = " 036 0012345 036 0012345 61117 00000 0000000 0 0 0 000 304 5300100 ";
    private static final String END = " 1500000 000002305";
    private static final String CALL = "00001 006" + START + "0 00212 5550100" + END;
    private static final String FROM = "2026-11-17T15:00:00Z 150500 3045300100 ";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"0, 150500", "7, 150500", "1, 0", "5, 0", "8, 0", "2,", "3,", "4,", "6,", "9,"})
    void onlyAnAnswerIndicatorOfKnownMeaningIsTaken(String indicator, @Nullable String millis) throws IOException {
        assertThat(read(CALL.replace("0000000 0 ", "0000000 " + indicator + " "))
                        .withoutIds())
                .containsExactly(millis == null ? "UNKNOWN_KIND" : FROM.replace("150500", millis) + "2125550100");
    }

    @ParameterizedTest
    @CsvSource({
        "2 03000 0000911, 911",
        "1 07000 5380199, 3045380199",
        "0 10212 5550100, 2125550100",
        "0 03212 5550100, 32125550100",
        "7 04420 7946000, 01144207946000"
    })
    void aCountOfDigitsIsNoPartOfTheNumber(String fields, String called) throws IOException {
        assertThat(read("00001 006" + START + fields + END).withoutIds()).containsExactly(FROM + called);
    }

    @Test
    void theCountStaysInTheFingerprintAsItIsInThoseOfStoredCalls() throws IOException {
        TestReader.Result baf = read("00001 006" + START + "0 10212 5550100" + END);
        String id = baf.records().get(0).substring(0, 16);

        assertThat(new TestReader(folder)
                        .read("call_id,answer_time,duration,calling,called\n" + id
                                + ",2026-11-17T15:00:00Z,150.5,3045300100,102125550100\n")
                        .fingerprints())
                .isEqualTo(baf.fingerprints());
    }

    @Test
    void messageRateAndDirectoryCallsAreRead() throws IOException {
        assertThat(read(
                                "40020 005" + START + "1 00304 5380199" + END + " 0 001 042 0000002 000",
                                "00028 009" + START + "1500000",
                                "00028 033" + START + "1500000",
                                "00001 033" + START + "0 00212 5551212" + END,
                                "00028 006" + START + "1500000")
                        .withoutIds())
                .containsExactly(
                        FROM + "3045380199",
                        FROM.replace("150500", "1000") + "411",
                        FROM.replace("150500", "1000") + "3045551212",
                        FROM + "2125551212",
                        "BAD_DURATION");
    }

    @ParameterizedTest
    @CsvSource({
        "030 006 001 204 001 306 027 000, call, 27",
        "998 12345 306 027 000, unknown-module, ''",
        "998 12345 720, unknown-module, ''",
        "306 027 998 12306 000, call, 27",
        "000 306 027, call, ''"
    })
    void anUnknownModuleMattersIfItMayHideOneThatBills(String modules, String state, String oli) throws IOException {
        TestReader.Result result = read("4" + CALL.substring(1) + " " + modules);

        assertThat(result.text()).contains("," + state + ",0001,").endsWith("," + oli + ",\n");
        assertThat(result.withoutIds()).containsExactly(state.equals("call") ? FROM + "2125550100" : "UNKNOWN_KIND");
    }

    @ParameterizedTest
    @ValueSource(strings = {"006", "110", "119", "141", "142"})
    void thePartsOfALongCallAreMarked(String callType) throws IOException {
        String call = CALL.replace(" 006 ", " " + callType + " ");

        TestReader.Result result = read(call.replace(" 00000 ", " 00100 "), call.replace(" 00000 ", " 00200 "));

        assertThat(result.text()).containsSubsequence(",first-part,", ",next-part,");
        assertThat(result.withoutIds())
                .containsExactly(FROM + "2125550100 AWAITING_PART as FIRST", FROM + "2125550100 AWAITING_PART as NEXT");
    }

    @Test
    void aSitesFormatThatJoinsNoPartsStillSeesCalls() throws IOException {
        assertThat(TestReader.withOwnFormat(folder, "{extends: baf, records: [{when: {state: call}}]}")
                        .read(Baf.record(CALL.replace(" 00000 ", " 00100 ")))
                        .withoutIds())
                .containsExactly(FROM + "2125550100");
    }

    @Test
    void noDamageToARecordCrashesTheDecoder() {
        Random random = new Random(1);
        List<String> records = List.of(
                "40028 009" + START + "1500000 030 006 001 306 027 000",
                "40020 001" + START + "0 10212 5550100" + END + " 0 001 998 021");
        for (int i = 0; i < 2000; i++) {
            byte[] whole = Baf.record(records.get(i % 2));
            byte[] bytes = Arrays.copyOf(whole, Math.min(whole.length, 10 + random.nextInt(2 * whole.length)));
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);

            assertThat(new BafRecord(bytes, 2026).toCsvLine(true).split(",", -1))
                    .hasSize(15);
        }
    }

    private TestReader.Result read(String... records) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        Arrays.stream(records).map(Baf::record).forEach(file::writeBytes);
        return new TestReader(folder).read(file.toByteArray());
    }
}
