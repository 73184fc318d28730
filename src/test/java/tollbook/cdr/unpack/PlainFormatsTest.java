package tollbook.cdr.unpack;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tollbook.common.Bytes;
import tollbook.testing.Site;

/** Formats that need no conversion, from the file to its calls. */
class PlainFormatsTest {
    private static final String SMDR = """
            syntax: fixed-width
            times: MM/dd [hh:mma][HH:mm]
            fields: {answer_time: 1-12, duration: 14-21, called: 23-25}
            """;
    private static final String FREEPBX = """
            calldate,src,dst,channel,dstchannel,lastdata,duration,billsec,disposition,amaflags,uniqueid
            2026-11-17 15:00:00,3045300101,2125550100,PJSIP/101-00000001,PJSIP/out-00000002,,75,60,ANSWERED,3,a
            2026-11-17 15:00:00,3045300101,2125550100,PJSIP/101-00000003,PJSIP/out-00000004,,9,2,BUSY,3,b
            2026-11-17 15:00:00,3045300101,2125550100,PJSIP/101-00000005,PJSIP/out-00000006,,75,60,ANSWERED,1,c
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "'12/31 16:20 ', 2026-01-01T18:00:00Z, 2025-12-31T16:20:00Z",
        "'01/02 18:00 ', 2026-01-01T18:00:00Z, 2026-01-02T18:00:00Z",
        "'01/02 18:01 ', 2026-01-01T18:00:00Z, 2025-01-02T18:01:00Z",
        "'01/01 00:05 ', 2026-12-31T23:00:00Z, 2027-01-01T00:05:00Z",
        "'02/29 10:00 ', 2029-01-15T00:00:00Z, 2028-02-29T10:00:00Z",
        "11/17  4:20P, 2026-11-18T00:00:00Z, 2026-11-17T16:20:00Z",
        "' 1/01 09:00 ', 2026-11-18T00:00:00Z, 2026-01-01T09:00:00Z",
        "' 1/ 2  9:00 ', 2026-11-18T00:00:00Z, 2026-01-02T09:00:00Z",
        "11/17 04:20P, 2026-11-18T00:00:00Z, 2026-11-17T16:20:00Z",
        "11/17 12:20a, 2026-11-18T00:00:00Z, 2026-11-17T00:20:00Z"
    })
    void aTimeWithNoYearIsAtMostADayAfterItsFile(String written, String modified, String read) throws IOException {
        assertThat(TestReader.withOwnFormat(folder, SMDR)
                        .modifiedAt(modified)
                        .read(written + " 00:02:30 411\n02/30 10:00  00:02:30 411\n")
                        .withoutIds())
                .containsExactly(read + " 150000  411", "BAD_TIME");
    }

    @Test
    void aZipEntryIsDatedByItsOwnTime() throws IOException {
        ByteArrayOutputStream zip = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(zip)) {
            out.putNextEntry(
                    new ZipEntry("smdr").setLastModifiedTime(FileTime.from(Instant.parse("2024-06-30T00:00:00Z"))));
            out.write(Bytes.utf8("06/15 10:00  00:02:30 411\n"));
        }

        assertThat(TestReader.withOwnFormat(folder, SMDR)
                        .read(zip.toByteArray())
                        .withoutIds())
                .containsExactly("2024-06-15T10:00:00Z 150000  411");
    }

    @Test
    void freepbxCallsAreAnsweredAfterTheirRinging() throws IOException {
        TestReader.Result result = new TestReader(folder).read(FREEPBX);

        assertThat(result.format()).isEqualTo("freepbx");
        assertThat(result.records())
                .containsExactly(
                        "a 2026-11-17T15:00:15Z 60000 3045300101 2125550100",
                        "b 2026-11-17T15:00:00Z 0 3045300101 2125550100",
                        "NOT_A_CALL");
    }

    @Test
    void aFreepbxExportNeedsNoAmaflags() throws IOException {
        assertThat(new TestReader(folder)
                        .read(FREEPBX.replace("amaflags", "userfield"))
                        .records())
                .endsWith("c 2026-11-17T15:00:15Z 60000 3045300101 2125550100");
    }

    @Test
    void quotesAndBackslashesAreOrdinaryTextInAFlatStore() throws IOException {
        assertThat(new TestReader(folder)
                        .read(TestRecords.kamailioRow("a", "INVITE", "486", "\"Busy\\"))
                        .records())
                .containsExactly("a 2026-11-17T15:00:00Z 0 3045300101 2125550100");
    }

    @Test
    void onlyARibbonTrailerNeedsNoLineFeed() throws IOException {
        String header = "Sonus Networks, Inc.00000000FF6\n";
        TestReader reader = new TestReader(folder).as("ribbon");

        assertThat(reader.read(header + "11/17/2026 16:00:00 File administratively closed.")
                        .records())
                .containsExactly("NOT_A_CALL", "NOT_A_CALL");
        assertThat(reader.read(header + "START,gw").records()).containsExactly("NOT_A_CALL", "UNFINISHED");
    }

    @Test
    void aTranslated911IsReadAsDialed() throws IOException {
        String cucm = """
                pkid,dateTimeOrigination,dateTimeConnect,duration,callingPartyNumber,originalCalledPartyNumber,finalCalledPartyNumber
                a,1794927595,1794927600,60,3045300101,911,7035550199
                """;
        String broadworks = "a,SP,Normal,3045300101,,Originating,3045300101,,7035550199,20261117145955.000,,Yes,"
                + "20261117150000.000,20261117150100.000,016,,,911\n";
        String xml = """
                <broadWorksCDR><cdrData>
                <headerModule><recordId><eventCounter>a</eventCounter></recordId><type>Normal</type></headerModule>
                <basicModule><userNumber>3045300101</userNumber><direction>Originating</direction>
                <calledNumber>7035550199</calledNumber><dialedDigits>911</dialedDigits>
                <answerIndicator>Yes</answerIndicator><answerTime>20261117150000.000</answerTime>
                <releaseTime>20261117150100.000</releaseTime></basicModule>
                <ipModule><route>gw04</route></ipModule></cdrData></broadWorksCDR>
                """;

        for (String file : List.of(cucm, broadworks, xml)) {
            assertThat(new TestReader(folder).read(file).records())
                    .containsExactly("a 2026-11-17T15:00:00Z 60000 3045300101 911");
        }
        assertThat(new TestReader(folder).read(xml).text()).contains(",gw04,");
    }

    @Test
    void aSitesFormatKeepsAnExportThatItReadsByPosition() throws IOException {
        assertThat(TestReader.withOwnFormat(
                                folder, "{skip_leading: [calldate*], fields: {answer_time: 1, duration: 8, called: 3}}")
                        .read(FREEPBX)
                        .format())
                .isEqualTo("own");
    }

    @Test
    void openSipsAndKamailioRowsAreToldApart() throws IOException {
        String openSips = "INVITE|f|t|a|200|OK|1794927600|3045300101|2125550100|5|1794927595|60|60000\n";
        assertThat(new TestReader(folder).read(openSips).format()).startsWith("refused");

        TestReader reader = TestReader.withOwnFormat(folder, Site.read(Path.of("config/formats/opensips.yml")));

        assertThat(reader.read(openSips).format()).isEqualTo("own");
        assertThat(reader.read(TestRecords.kamailioRow("a", "BYE", "200", "OK")).format())
                .isEqualTo("kamailio-flatstore");
        assertThat(reader.read(TestRecords.kamailioRow("a", "INVITE", "486", "Busy"))
                        .format())
                .isEqualTo("kamailio-flatstore");
    }

    @Test
    void aSitesFormatKeepsRowsThatItBillsThoughItReadsFewer() throws IOException {
        TestReader reader = TestReader.withOwnFormat(folder, """
                times: epoch-seconds
                fields: {answer_time: 7, duration: {value: 60}, called: 12}
                records: [{when: {1: INVITE}}]
                """);

        assertThat(reader.read(TestRecords.kamailioRow("a", "INVITE", "200", "OK")
                                + TestRecords.kamailioRow("a", "BYE", "200", "OK"))
                        .format())
                .isEqualTo("own");
    }

    @ParameterizedTest
    @ValueSource(strings = {"11/17/2026 16:00:00 ", "11/17/2026,16:00:00,"})
    void aRibbonFileMayHaveOnlyItsHeaderAndTrailer(String stamp) throws IOException {
        TestReader.Result result = new TestReader(folder)
                .read("Sonus Networks, Inc.00000000FF6\n" + stamp + "File administratively closed.\n");

        assertThat(result.format()).isEqualTo("ribbon");
        assertThat(result.records()).containsExactly("NOT_A_CALL", "NOT_A_CALL");
    }

    @Test
    void anEmiRecordThatWasSentBackIsNotBilled() throws IOException {
        String start = "110101261117103045300100000102125550100110010090100000150000000230502";
        String call = "2026-11-17T15:00:00Z 150500 3045300100 2125550100";

        assertThat(new TestReader(folder)
                        .read(Stream.of("00", "  ", "", "80", "72", "07", "AS")
                                .map(code -> start + code + "\n")
                                .collect(Collectors.joining()))
                        .withoutIds())
                .containsExactly(call, call, call, "NOT_A_CALL", "MARKED_DAMAGED", "MARKED_DAMAGED", "MARKED_DAMAGED");
    }
}
