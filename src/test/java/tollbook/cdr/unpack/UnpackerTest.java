package tollbook.cdr.unpack;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tollbook.cdr.format.FormatRegistry;
import tollbook.cdr.parse.FormatDetector;
import tollbook.cdr.parse.RefusedFileException;
import tollbook.common.Bytes;
import tollbook.common.input.ConfigFaults;
import tollbook.common.input.ConfigFolder;
import tollbook.testing.Baf;
import tollbook.testing.Site;

/** The plain text that each kind of file becomes, and the files that are refused. */
class UnpackerTest {
    private static final String CALLS =
            "call_id,answer_time,duration,calling,called\nid,2026-11-17T15:00:00Z,60,3045300100,411\n";
    private static final String XML_FORMAT = """
            syntax: xml
            xml: {record: Leg}
            fields: {call_id: "@id", answer_time: Times/Answer, duration: Seconds, called: To}
            """;

    /** For each entry, its format and text, or why it was refused. */
    private final Map<String, String> results = new LinkedHashMap<>();

    private final List<Path> spoolFiles = new ArrayList<>();

    @TempDir
    Path folder;

    @Test
    void plainTextIsReadWhereItIs() throws IOException {
        assertThat(unpack(Bytes.utf8(CALLS))).isEqualTo(Map.of("", "native: " + CALLS));
        assertThat(spoolFiles).isEmpty();
    }

    @Test
    void everyMemberOfAGzipFileIsRead() throws IOException {
        ByteArrayOutputStream members = new ByteArrayOutputStream();
        members.writeBytes(gzip(Bytes.utf8(CALLS)));
        members.writeBytes(gzip(Bytes.utf8("more\n")));

        assertThat(unpack(members.toByteArray())).isEqualTo(Map.of("", "native: " + CALLS + "more\n"));
    }

    @Test
    void zipEntriesAreTakenInOrderOfNameAndOneRefusalSparesTheOthers() throws IOException {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        entries.put("d.csv.gz", gzip(Bytes.utf8(CALLS)));
        entries.put("c.zip", zip(Map.of("inner.csv", Bytes.utf8(CALLS))));
        entries.put("b.csv", new byte[0]);
        entries.put("a.csv", Bytes.utf8(CALLS));
        entries.put("__MACOSX/a.csv", Bytes.utf8("metadata"));
        entries.put("folder/.hidden", Bytes.utf8("metadata"));

        assertThat(unpack(zip(entries)))
                .containsExactly(
                        Map.entry("a.csv", "native: " + CALLS),
                        Map.entry("b.csv", "harmless: is empty"),
                        Map.entry(
                                "c.zip",
                                "refused: it is a tar file, or an archive inside another; unpack it, and rate the folder"),
                        Map.entry("d.csv.gz", "native: " + CALLS));
    }

    @Test
    void aWorkbookIsNotTakenForAnArchive() throws IOException {
        assertThat(unpack(zip(Map.of("[Content_Types].xml", Bytes.utf8("<Types/>"))))
                        .get(""))
                .startsWith("refused: it is a workbook");
    }

    @Test
    void aTruncatedArchiveIsRefusedAndLeavesNoSpoolFile() throws IOException {
        // Long enough for spooling to start before the damage is met.
        byte[] whole = gzip(Bytes.utf8(CALLS.repeat(5000)));

        assertThat(unpack(Arrays.copyOf(whole, whole.length - 10)).get(""))
                .startsWith("refused: the archive is damaged");
        assertThat(spoolFiles).singleElement().matches(Files::notExists);
    }

    @Test
    void utf16BecomesUtf8() throws IOException {
        String text = CALLS.replace("\nid", "\ncafé");

        assertThat(unpack(("\uFEFF" + text).getBytes(StandardCharsets.UTF_16LE)))
                .containsEntry("", "native: " + text);
    }

    @Test
    void bareCarriageReturnsBecomeLineFeeds() throws IOException {
        assertThat(unpack(Bytes.utf8(CALLS.replace('\n', '\r')))).containsEntry("", "native: " + CALLS);
    }

    @Test
    void fixedWidthRecordsWithNoLineEndsGetThemExceptForAnUnfinishedOne() throws IOException {
        Site.write(folder.resolve("formats/own.yml"), """
                syntax: fixed-width
                record_length: 18
                times: yyMMddHHmmss
                fields: {answer_time: 1-12, duration: 13-15, called: 16-18}
                """);

        assertThat(unpack(Bytes.utf8("261117150000060411" + "261117160000030611" + "2611")))
                .containsEntry("", "own: 261117150000060411\n261117160000030611\n2611");
    }

    @Test
    void bafIsKnownByItsFirstRecord() throws IOException {
        assertThat(unpack(Baf.record("09013 092")).get("")).startsWith("baf: " + BafRecord.HEADER);
    }

    @Test
    void xmlBecomesALineForEachRecordAndAColumnForEachPath() throws IOException {
        Site.write(folder.resolve("formats/own.yml"), XML_FORMAT);

        assertThat(unpack(Bytes.utf8("""
                <File xmlns:x="urn:example">
                  <To>outside any record</To>
                  <Leg id="a&amp;b,c">
                    <Times><x:Answer> 2026-11-17T15:00:00Z </x:Answer></Times>
                    <Seconds>60</Seconds><To/><To>411</To><To>611</To>
                  </Leg>
                  <Leg/>
                </File>
                """))).containsEntry("", """
                own: @id,Times/Answer,Seconds,To
                "a&b,c",2026-11-17T15:00:00Z,60,411
                ?,,,
                """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <File><Leg id="1">                                  | its XML is damaged or not yet whole
            <!DOCTYPE File [<!ENTITY e "x">]><File><Leg/></File> | it has a DOCTYPE
            <html/>                                             | it is XML of no known format
            """)
    void xmlThatCannotBeTrustedIsRefused(String xml, String reason) throws IOException {
        Site.write(folder.resolve("formats/own.yml"), XML_FORMAT);

        assertThat(unpack(Bytes.utf8(xml)).get("")).startsWith("refused: " + reason);
        assertThat(spoolFiles).allMatch(Files::notExists);
    }

    private Map<String, String> unpack(byte[] content) throws IOException {
        FormatRegistry formats = FormatRegistry.read(new ConfigFolder(folder, new ConfigFaults()));
        Unpacker.Receiver receiver = new Unpacker.Receiver() {
            @Override
            public @Nullable String formatOf(String entry) {
                return null;
            }

            @Override
            public void accept(String entry, Path text, FormatDetector.DetectedLayout detected) {
                results.put(entry, detected.layout().format() + ": " + Site.read(text));
            }

            @Override
            public void refuse(String entry, RefusedFileException refusal) {
                results.put(entry, (refusal.isHarmless() ? "harmless: " : "refused: ") + refusal.getMessage());
            }
        };
        new Unpacker(formats, this::newSpoolFile).unpack(Site.write(folder.resolve("input"), content), receiver);
        return results;
    }

    private Path newSpoolFile() {
        Path file = folder.resolve("spool-" + spoolFiles.size());
        spoolFiles.add(file);
        return file;
    }

    private static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(content);
        }
        return bytes.toByteArray();
    }

    private static byte[] zip(Map<String, byte[]> entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                out.putNextEntry(new ZipEntry(entry.getKey()));
                out.write(entry.getValue());
            }
        }
        return bytes.toByteArray();
    }
}
