package tollbook.operations.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.channels.Channels;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.billing.invoice.Invoice;
import tollbook.billing.invoice.InvoiceLinesFile;
import tollbook.billing.invoice.InvoiceReader;
import tollbook.common.Bytes;
import tollbook.common.DurableFiles;
import tollbook.common.Parallel;
import tollbook.common.StorageException;
import tollbook.config.Configuration;
import tollbook.testing.BilledLines;
import tollbook.testing.Site;

/** The files themselves, and the call detail that is sorted into them. */
class InvoiceFilesIT {
    private Site site;
    private InvoiceSite office;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        site = new Site(folder).withTablesOf("worked");
        office = new InvoiceSite(site.config);
    }

    @Test
    void namesAreSafeAndDifferEvenWhereCaseDoesNot() {
        List<String> names = Stream.of(
                        "H-1",
                        "h-1",
                        "H_1",
                        "H/1",
                        "H 1",
                        "../H-1",
                        "..",
                        "CON",
                        "é",
                        "e\u0301",
                        "山",
                        "A".repeat(300),
                        "A".repeat(301))
                .map(id -> InvoiceFileNames.of(BilledLines.NOVEMBER, id, DocumentFormat.PDF))
                .toList();

        assertThat(names).startsWith("2026-11_H-1.pdf").allMatch(name -> name.matches("2026-11_[\\w-]{1,64}\\.pdf"));
        assertThat(names).map(name -> name.toLowerCase(Locale.ROOT)).doesNotHaveDuplicates();
        String lookalike = names.get(2).replaceAll("^2026-11_|\\.pdf$", "").toUpperCase(Locale.ROOT);
        assertThat(InvoiceFileNames.of(BilledLines.NOVEMBER, lookalike, DocumentFormat.PDF))
                .isNotEqualToIgnoringCase(names.get(2));
    }

    @Test
    void threadsAndRestartsWriteTheSameBytes() {
        DurableFiles.delete(site.config.resolve("accounts.csv"));
        site.lines(IntStream.range(10, 50)
                .mapToObj(i -> "30453801" + i + "," + (i % 9 == 0 ? "Ł" : i % 13 == 0 ? "Ж" : "A") + i
                        + ",hardy,bus-basic,,,,,\n")
                .collect(Collectors.joining()));
        InvoiceLinesFile lines = BilledLines.at(site);
        readFrom(lines, 0).forEach(office.writer(lines)::write);
        Map<Path, byte[]> alone =
                DurableFiles.list(office.out).stream().collect(Collectors.toMap(file -> file, Site::readBytes));
        alone.keySet().forEach(DurableFiles::delete);

        readFrom(lines, 0).subList(0, 7).forEach(office.writer(lines)::write);
        InvoiceWriter shared = office.writer(lines);
        Parallel.forEach(readFrom(lines, 7), 4, () -> shared, InvoiceWriter::write);

        assertThat(DurableFiles.list(office.out))
                .hasSize(80)
                .allSatisfy(file -> assertThat(file).hasBinaryContent(alone.get(file)));
    }

    /** Each call is 61 seconds, billed as two minutes at 0.14. */
    @Test
    void callsAreListedByTimeUnderHeadingsOnEveryPage() {
        rateCalls(120);
        try (CallDetail calls = sortCalls(null)) {
            office.calls = calls;
            InvoiceSite.Written written = office.write(BilledLines.at(site), "BUS-1");

            assertThat(written.texts())
                    .allSatisfy(text -> assertThat(text)
                            .containsSubsequence(
                                    "Calls and usage 33.60",
                                    "Nov 17, 10:00:00 AM 304-538-0100 212-555-0100 Toll, interstate 1:01 2:00 0.2800",
                                    "Nov 17, 10:01:00 AM",
                                    "Nov 17, 11:59:00 AM",
                                    "120 calls")
                            .doesNotContain("304-496-0101"));
            List<String> pages = written.pages();
            assertThat(pages).hasSizeGreaterThan(3);
            for (int i = 2; i < pages.size(); i++) {
                assertThat(pages.get(i))
                        .startsWith(
                                "Call detail (continued) Answered From To Kind Length Billed Charge 304-538-0100 (continued)")
                        .contains("Invoice 7001 · Account BUS-1", "Page " + (i + 1) + " of " + pages.size());
            }
            assertThat(calls.tableOf("BUS-2").rows()).hasSize(3);
            assertThat(calls.tableOf("RES-1")).isNull();
        }
        try (CallDetail one = sortCalls("BUS-2")) {
            assertThat(one.tableOf("BUS-1")).isNull();
            assertThat(one.tableOf("BUS-2")).isNotNull();
        }
        assertThat(DurableFiles.list(site.root.resolve("scratch"))).isEmpty();
    }

    @Test
    void aFailureHalfwayLeavesTheEarlierFiles() {
        rateCalls(500);
        InvoiceLinesFile lines = BilledLines.at(site);
        InvoiceSite.Written earlier = office.write(lines, "BUS-1");
        byte[] bytes = Site.readBytes(earlier.pdf());
        office.calls = sortCalls(null);
        DocumentTable unreadable = office.calls.tableOf("BUS-1");
        office.calls.close();

        assertThatThrownBy(() -> office.write(lines, "BUS-1")).isInstanceOf(StorageException.class);
        Configuration configuration = Configuration.load(site.config);
        InvoiceSettings settings = InvoiceSettings.load(site.config, Set.of());
        InvoiceDocument document = new InvoiceComposer(
                        configuration, settings, BilledLines.NOVEMBER, List.of(), warning -> {})
                .compose(readFrom(lines, 0).get(0), 1L, unreadable);
        for (DocumentRenderer renderer : List.of(new PdfRenderer(null, warning -> {}), new HtmlRenderer())) {
            assertThatThrownBy(() -> DurableFiles.writeDurably(
                            earlier.pdf(), channel -> renderer.render(document, Channels.newOutputStream(channel))))
                    .isInstanceOf(StorageException.class);
        }
        assertThat(DurableFiles.list(office.out)).hasSize(2);
        assertThat(earlier.pdf()).hasBinaryContent(bytes);
    }

    @Test
    void anExportMayBeCutAnywhereAndHoldAnyText() {
        String account = "=Ł \"x\",\ny";
        byte[] csv = Bytes.utf8(LargeRun.CALLS_HEADER
                + LargeRun.call("\"'=Ł \"\"x\"\",\ny\"", 0).repeat(5000));
        try (CallDetail calls = CallDetail.sort(
                out -> IntStream.range(0, csv.length).forEach(i -> out.write(new byte[] {csv[i], '"'}, 1)),
                site.root,
                null)) {
            assertThat(calls.tableOf(account).rows()).hasSize(5002);
        }
    }

    @Test
    void moreRunsThanCanBeMergedAtOnceAreStillSorted() {
        Random random = new Random(1);
        List<byte[]> records = new ArrayList<>();
        List<byte[]> sorted = new ArrayList<>();
        try (DiskSorter sorter = new DiskSorter(site.root, 100)) {
            for (int i = 0; i < 5000; i++) {
                byte[] record = new byte[i % 1000 == 0 ? 20_000 : random.nextInt(20)];
                random.nextBytes(record);
                records.add(record);
                sorter.add(record);
            }
            sorter.drainTo(sorted::add);
        }
        records.sort(Arrays::compareUnsigned);
        assertThat(sorted).containsExactlyElementsOf(records);
    }

    /** The calls come latest first, and one of them is another account's. */
    private void rateCalls(int count) {
        site.rate(IntStream.range(0, count)
                        .map(i -> count - 1 - i)
                        .mapToObj(i -> "c%d,2026-11-17T%02d:%02d:00-05:00,61,3045380100,2125550100,,,,,,\n"
                                .formatted(i, 10 + i / 60, i % 60))
                        .collect(Collectors.joining())
                + "o,2026-11-25T10:00:00-05:00,61,3044960101,2125550100,,,,,,\n");
    }

    private CallDetail sortCalls(String account) {
        byte[] csv = Bytes.utf8(site.tollbook("export", "calls", "--period", "2026-11", "--status", "rated")
                .expect(0)
                .out());
        return CallDetail.sort(out -> out.write(csv, csv.length), site.root.resolve("scratch"), account);
    }

    private static List<Invoice> readFrom(InvoiceLinesFile lines, long position) {
        try (InvoiceReader reader = InvoiceReader.open(lines, position)) {
            return Stream.generate(reader::read)
                    .takeWhile(invoice -> invoice != null)
                    .toList();
        }
    }
}
