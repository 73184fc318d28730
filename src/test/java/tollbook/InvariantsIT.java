package tollbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import tollbook.common.TempFolder;
import tollbook.testing.Site;
import tollbook.testing.Table;
import tollbook.testing.Traffic;

/** What must hold of any traffic, however it is cut up and run. */
class InvariantsIT {
    private static final String PERIOD = "2026-11";

    @Property(tries = 8, seed = "20261101", shrinking = ShrinkingMode.OFF)
    void resultsDoNotDependOnThreadsChunksFileOrderOrHowRecordsAreSplit(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 6) int threads,
            @ForAll @IntRange(min = 25, max = 5000) int chunkSize,
            @ForAll @IntRange(min = 1, max = 7) int fileCount,
            @ForAll boolean inTwoRuns)
            throws IOException {
        List<String> records = Traffic.records(seed, 3000);
        try (TempFolder temp = TempFolder.create()) {
            Site plain = Traffic.site(temp.path().resolve("plain"));
            plain.tollbook("run", plain.calls("all.csv", String.join("", records)), "--threads", 1)
                    .expect(0);

            Site varied = Traffic.site(temp.path().resolve("varied"));
            List<Path> files = scatter(varied, records, fileCount, new Random(seed));
            int cut = inTwoRuns ? fileCount / 2 : 0;
            for (List<Path> batch : List.of(files.subList(0, cut), files.subList(cut, fileCount))) {
                if (!batch.isEmpty()) {
                    varied.tollbook(Stream.concat(
                                            Stream.of("run", "--threads", threads, "--chunk-size", chunkSize),
                                            batch.stream())
                                    .toArray())
                            .expect(0);
                }
            }

            assertThat(varied.exportLines(PERIOD))
                    .isEqualTo(plain.exportLines(PERIOD))
                    .contains("local.band5.peak", "access.");
            assertThat(sortedCalls(varied)).isEqualTo(sortedCalls(plain));
        }
    }

    @Property(tries = 4, seed = "20261102", shrinking = ShrinkingMode.OFF)
    void ratingAFileTwiceChangesNothing(@ForAll long seed) throws IOException {
        List<String> records = Traffic.records(seed, 1500);
        try (TempFolder temp = TempFolder.create()) {
            Site site = Traffic.site(temp.path());
            Path file = site.calls("first.csv", String.join("", records));
            site.tollbook("run", file).expect(0);
            String lines = site.exportLines(PERIOD);
            Table calls = site.exportCalls();

            site.tollbook("run", file).expect(0);
            site.tollbook("run", Files.move(file, site.inbox.resolve("moved.csv")))
                    .expect(0);
            assertThat(site.exportCalls()).isEqualTo(calls);

            // The same calls in another order are another file, all of whose readable records are duplicates.
            Collections.shuffle(records, new Random(seed));
            site.tollbook("run", site.calls("again.csv", String.join("", records)))
                    .expect(0);
            assertThat(site.exportLines(PERIOD)).isEqualTo(lines);
            assertThat(site.exportCalls().where("file", ".*again.csv").show("status", "reason"))
                    .hasSize(records.size())
                    .isSubsetOf("duplicate", "suspended bad-record");
        }
    }

    @Property(tries = 4, seed = "20261103", shrinking = ShrinkingMode.OFF)
    void recordsReadEqualTheSumOfTheFourStatuses(@ForAll long seed) throws IOException {
        try (TempFolder temp = TempFolder.create()) {
            Site site = Traffic.site(temp.path());
            List<Path> files = scatter(site, Traffic.records(seed, 4000), 3, new Random(seed));
            site.tollbook("rate", site.inbox, "--chunk-size", 300).expect(0);

            Table calls = site.exportCalls();
            String shown = site.tollbook("jobs", "show", 1).out().replace(",", "");
            for (Path file : files) {
                long written = Site.read(file).lines().count() - 1;
                Table own = calls.where("file", ".*/" + file.getFileName());
                List<Integer> counts = Stream.of("rated", "duplicate", "skipped", "suspended")
                        .map(status -> own.where("status", status).rows().size())
                        .toList();
                assertThat(counts.stream().mapToLong(count -> count).sum()).isEqualTo(written);
                assertThat(own.show("record"))
                        .isEqualTo(LongStream.rangeClosed(1, written)
                                .mapToObj(Long::toString)
                                .toList());
                assertThat(shown)
                        .containsPattern(written
                                + counts.stream().map(count -> " +" + count).collect(Collectors.joining()) + " .*"
                                + file.getFileName());
            }
        }
    }

    @Property(tries = 6, seed = "20261104", shrinking = ShrinkingMode.OFF)
    void theThreeAccessJurisdictionsAddUpToTheMinutes(
            @ForAll long seed, @ForAll @IntRange(max = 100) int piu, @ForAll @IntRange(max = 1000) int pvuTenths)
            throws IOException {
        try (TempFolder temp = TempFolder.create()) {
            Site site = Traffic.site(temp.path());
            String pvu = BigDecimal.valueOf(pvuTenths, 1).toPlainString() + "%";
            site.append(
                    "factors.csv",
                    "5102,piu-terminating," + piu + ",2026-01-01\n5102,piu-8yy," + piu + ",2026-01-01\n"
                            + "5102,pvu-terminating," + pvu + ",2026-01-01\n5102,pvu-originating," + pvu
                            + ",2026-01-01\n");
            site.rate(String.join("", Traffic.records(seed, 3000)));

            Table calls =
                    site.tollbook("export", "calls", "--period", PERIOD).table().where("class", "access");
            // Local switching is charged on every minute of these trunks, in all three jurisdictions.
            Table lines = site.bill(PERIOD).where("code", "access.*local-switching");
            for (String account : List.of("IXC-0222", "IXC-0288", "IXC-0432", "IXC-5102")) {
                for (String trunk : List.of("1001", "2001", "3001")) {
                    BigDecimal seconds =
                            calls.where("account", account).where("item", trunk).sum("duration");
                    BigDecimal minutes =
                            lines.where("account", account).where("item", trunk).sum("quantity");
                    // Up to six lines, each shown to a millionth of a minute.
                    assertThat(seconds).isPositive();
                    assertThat(minutes.multiply(BigDecimal.valueOf(60))
                                    .subtract(seconds)
                                    .abs())
                            .isLessThanOrEqualTo(new BigDecimal("0.00018"));
                }
            }
        }
    }

    /** Deals the records at random into files, and returns those in random order. */
    private static List<Path> scatter(Site site, List<String> records, int fileCount, Random random) {
        List<String> shuffled = new ArrayList<>(records);
        Collections.shuffle(shuffled, random);
        List<StringBuilder> texts =
                Stream.generate(StringBuilder::new).limit(fileCount).toList();
        shuffled.forEach(record -> texts.get(random.nextInt(fileCount)).append(record));
        List<Path> files = new ArrayList<>();
        texts.forEach(text -> files.add(site.calls("part-" + files.size() + ".csv", text.toString())));
        Collections.shuffle(files, random);
        return files;
    }

    private static List<String> sortedCalls(Site site) {
        return site
                .exportCalls()
                .show("call_id", "answer_time", "status", "reason", "account", "class", "band", "charge")
                .stream()
                .sorted()
                .toList();
    }
}
