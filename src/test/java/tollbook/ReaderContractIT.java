package tollbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tollbook.common.Bytes;
import tollbook.config.Configuration;
import tollbook.config.ReadOptions;
import tollbook.operations.intake.FilePreview;
import tollbook.operations.intake.InputFile;
import tollbook.testing.Archives;
import tollbook.testing.PlainCall;
import tollbook.testing.Site;
import tollbook.testing.SwitchWriter;
import tollbook.testing.Table;
import tollbook.testing.Traffic;

/** What every format must do. The native format, which the acceptance cases check, is the standard. */
class ReaderContractIT {
    private static final List<PlainCall> CALLS = PlainCall.ofCases();
    private static final Map<List<PlainCall>, String> NATIVE_LINES = new HashMap<>();
    private static final FileTime WRITTEN = FileTime.from(Instant.parse("2026-12-01T00:00:00Z"));

    @TempDir
    private Path folder;

    @ParameterizedTest
    @EnumSource
    void theSameCallsGiveTheSameLines(SwitchWriter type) throws IOException {
        List<PlainCall> calls = callsOf(type);
        List<PlainCall> withRepeat = new ArrayList<>(calls);
        withRepeat.add(calls.get(0));
        Site site = site("whole");
        write(site, "records", type.file(withRepeat));

        site.tollbook("run", site.inbox, "--period", "2026-11", "--chunk-size", 97, "--threads", 2)
                .expect(0);

        assertThat(site.exportLines("2026-11")).isEqualTo(nativeLines(calls));
        Table exported = site.exportCalls();
        assertThat(exported.rows()).hasSize(withRepeat.size() + type.otherRecords());
        assertThat(exported.where("status", "duplicate").rows()).hasSize(1);
        assertThat(exported.where("reason", "bad-record").rows()).isEmpty();
    }

    /** The file is rated while a record is half written, then whole, then again in two kinds of archive. */
    @ParameterizedTest
    @EnumSource
    void aFileThatGrowsAndIsSentAgainBillsEachCallOnce(SwitchWriter type) throws IOException {
        List<PlainCall> calls = callsOf(type);
        byte[] whole = type.file(calls);
        Site site = site("grown");
        int cut = type.file(calls.subList(0, calls.size() / 2)).length - 9;
        write(site, "records", Arrays.copyOf(whole, cut));
        site.tollbook("rate", site.inbox, "--format", type.format).expect(type == SwitchWriter.METASWITCH ? 3 : 0);
        write(site, "records", whole);
        site.tollbook("rate", site.inbox, "--format", type.format).expect(0);
        write(site, "again.gz", Archives.gzip(whole));
        write(site, "again.zip", Archives.zip(Map.of("a/records", whole)));

        Site.Result last =
                site.tollbook("run", site.inbox, "--period", "2026-11").expect(0);

        assertThat(last.out()).contains("Passed over 3 files");
        assertThat(site.exportLines("2026-11")).isEqualTo(nativeLines(calls));
        assertThat(site.exportCalls().show("record"))
                .containsExactlyElementsOf(IntStream.rangeClosed(1, calls.size() + type.otherRecords())
                        .mapToObj(Integer::toString)
                        .toList());
    }

    /** People write native files with no last line feed, so a cut within the last field shows only when the file grows. */
    @ParameterizedTest
    @EnumSource(names = "NATIVE", mode = EnumSource.Mode.EXCLUDE)
    void aRecordThatIsCutAnywhereIsNeverReadShort(SwitchWriter type) throws IOException {
        List<PlainCall> calls = callsOf(type).stream()
                .filter(call -> call.seconds() > 99)
                .limit(4)
                .toList();
        byte[] whole = type.file(calls);
        Site site = site("cut");
        Configuration configuration = Configuration.load(site.config);
        List<FilePreview.Row> sound = read(site, configuration, type, whole);

        for (int cut = type.file(calls.subList(0, 3)).length; cut < whole.length; cut += 1 + (whole.length / 1000)) {
            assertThat(sound)
                    .as("cut at %d", cut)
                    .containsAll(read(site, configuration, type, Arrays.copyOf(whole, cut)).stream()
                            .filter(row -> row.fault() == null)
                            .toList());
        }
    }

    @ParameterizedTest
    @EnumSource(names = "BAF", mode = EnumSource.Mode.EXCLUDE)
    void readsTheFileHoweverItWasSaved(SwitchWriter type) throws IOException {
        Site site = site("saved");
        Configuration configuration = Configuration.load(site.config);
        byte[] clean = type.file(callsOf(type).subList(0, 40));
        String text = new String(clean, StandardCharsets.ISO_8859_1);
        List<FilePreview.Row> expected = read(site, configuration, type, clean);
        assertThat(expected).hasSize(40 + type.otherRecords());

        for (byte[] saved : List.of(
                Bytes.utf8("\uFEFF" + text),
                Bytes.utf8(text.replace("\n", "\r\n")),
                Bytes.utf8(text.replace("\n", "\r")),
                Bytes.utf8(text + "\n\n"),
                ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_16LE),
                text.getBytes(StandardCharsets.UTF_16BE),
                Archives.concat(
                        Archives.gzip(Arrays.copyOf(clean, 99)),
                        Archives.gzip(Arrays.copyOfRange(clean, 99, clean.length))),
                Archives.zip(Map.of("x.gz", Archives.gzip(text.getBytes(StandardCharsets.UTF_16)))))) {
            assertThat(read(site, configuration, null, saved)).isEqualTo(expected);
        }
    }

    /** A mutation may spoil the record that it hits and, by hitting a line end, one more. XML is all or nothing. */
    @ParameterizedTest
    @EnumSource
    @Timeout(60)
    void damageCostsOnlyTheRecordsItTouches(SwitchWriter type) throws IOException {
        Site site = site("damaged");
        Configuration configuration = Configuration.load(site.config);
        List<PlainCall> calls = callsOf(type).subList(0, 60);
        byte[] clean = type.file(calls);
        List<FilePreview.Row> sound = read(site, configuration, type, clean);
        int firstRecord = type.file(calls.subList(0, 1)).length;
        Random random = new Random(type.ordinal());

        for (int trial = 0; trial < 40; trial++) {
            int mutations = 1 + random.nextInt(5);
            byte[] damaged = clean;
            for (int i = 0; i < mutations; i++) {
                damaged = mutate(damaged, firstRecord, random);
            }
            List<FilePreview.Row> rows = read(site, configuration, type, damaged);
            if (type != SwitchWriter.METASWITCH || !rows.isEmpty()) {
                assertThat(rows.size())
                        .as("trial %d", trial)
                        .isBetween(sound.size() - mutations, sound.size() + 2 * mutations);
                assertThat(sound.stream().filter(row -> !rows.contains(row)))
                        .as("trial %d", trial)
                        .hasSizeLessThanOrEqualTo(2 * mutations);
            }
        }
    }

    private static byte[] mutate(byte[] file, int from, Random random) {
        int at = from + random.nextInt(file.length - from - 1);
        byte[] inserted = List.of(
                        "",
                        "\"",
                        ",",
                        "\n",
                        "\0",
                        "\\",
                        "<",
                        "ÿ",
                        "-",
                        "9".repeat(30),
                        "9".repeat(40_000),
                        String.valueOf((char) random.nextInt(256)))
                .get(random.nextInt(12))
                .getBytes(StandardCharsets.ISO_8859_1);
        if (inserted.length > 1000 && file[4] == (byte) 0xAA) {
            inserted = Arrays.copyOf(inserted, 1000);
        }
        return Archives.concat(
                Arrays.copyOf(file, at), inserted, Arrays.copyOfRange(file, at + random.nextInt(2), file.length));
    }

    private static List<FilePreview.Row> read(Site site, Configuration configuration, SwitchWriter type, byte[] file)
            throws IOException {
        InputFile input =
                new InputFile(write(site, "records", file), new ReadOptions(type == null ? null : type.format, null));
        return FilePreview.of(input, configuration, 1000).contents().stream()
                .flatMap(contents -> contents.firstRows().stream())
                .toList();
    }

    private static List<PlainCall> callsOf(SwitchWriter type) {
        return CALLS.stream().filter(type::canRecord).toList();
    }

    private String nativeLines(List<PlainCall> calls) {
        return NATIVE_LINES.computeIfAbsent(calls, unused -> {
            Site site = site("native");
            site.tollbook(
                            "run",
                            Site.write(site.inbox.resolve("calls.csv"), SwitchWriter.NATIVE.file(calls)),
                            "--period",
                            "2026-11")
                    .expect(0);
            assertThat(site.exportCalls().where("status", "rated").rows()).hasSizeGreaterThan(200);
            return site.exportLines("2026-11");
        });
    }

    private Site site(String name) {
        String trunks = CALLS.stream()
                .filter(PlainCall::isAccess)
                .map(call -> "{channel: '*%s*', cic: %s, trunk: '%s'}"
                        .formatted(call.carrierChannel(), call.cic(), call.trunk()))
                .distinct()
                .collect(Collectors.joining(", "));
        return Traffic.site(folder.resolve(name))
                .configure("formats/opensips.yml", Site.read(Path.of("config/formats/opensips.yml")))
                .configure("tollbook.yml", "sources: [{files: 'inbox/**', zone: UTC, trunks: [" + trunks + "]}]");
    }

    private static Path write(Site site, String name, byte[] bytes) throws IOException {
        return Files.setLastModifiedTime(Site.write(site.inbox.resolve(name), bytes), WRITTEN);
    }
}
