package tollbook.bench;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tollbook.common.DurableFiles;
import tollbook.common.TempFolder;
import tollbook.common.UsageException;

/** Times whole processes against each other, in turn, on the same cores. docs/performance.md explains each measure. */
@Command(name = "bench/run", mixinStandardHelpOptions = true)
public final class Bench implements Callable<Integer> {
    private static final LocalDate DAY = LocalDate.of(2026, 11, 17);
    private static final int EARLIER_NIGHTS = 30;
    private static final String LAUNCHER = "./tollbook";

    /** What to measure. */
    enum Measure {
        RACE,
        SHUFFLED,
        ASTERISK,
        LEGS,
        SUMMIT,
        SCALE,
        NIGHTS,
        BILLING,
        ALL
    }

    @Parameters(
            arity = "0..1",
            description = "race (the default), shuffled, asterisk, legs, summit, scale, nights, billing or all.")
    private Measure measure = Measure.RACE;

    @Option(
            names = "--records",
            description =
                    "Default: 20000000. Scale runs half and five times this; asterisk, a quarter; legs, half; a night, a tenth.")
    private int records = 20_000_000;

    @Option(names = "--files", description = "Default: 8.")
    private int files = 8;

    @Option(names = "--seed", description = "Default: 1.")
    private long seed = 1;

    @Option(names = "--rounds", description = "Default: 5.")
    private int rounds = 5;

    @Option(
            names = "--against",
            paramLabel = "COMMIT",
            description = "In the race and in billing, also time this earlier commit.")
    private String against;

    private Path folder;
    private Workload workload;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Bench())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    if (!(failure instanceof UsageException)) {
                        throw failure;
                    }
                    System.err.println(failure.getMessage());
                    return CommandLine.ExitCode.USAGE;
                })
                .execute(arguments));
    }

    @Override
    public Integer call() throws Exception {
        if (against != null
                && !EnumSet.of(Measure.RACE, Measure.BILLING, Measure.ALL).contains(measure)) {
            throw new UsageException("--against goes with the race and with billing.");
        }
        if (against == null && measure == Measure.BILLING) {
            throw new UsageException("Billing is timed against an earlier commit. Name one with --against.");
        }
        // Builds the program and its class-data archive, which is not part of a run.
        Timing.of(List.of(LAUNCHER, "--version"));
        System.out.printf(
                "Java %s, %d cores, seed %d, %d rounds%n",
                Runtime.version(), Runtime.getRuntime().availableProcessors(), seed, rounds);
        for (Measure one : measure == Measure.ALL ? EnumSet.range(Measure.RACE, Measure.NIGHTS) : EnumSet.of(measure)) {
            try (TempFolder temp = TempFolder.create()) {
                folder = temp.path();
                workload = new Workload(seed, folder);
                switch (one) {
                    case RACE -> race();
                    case SHUFFLED -> shuffled();
                    case ASTERISK -> asterisk();
                    case LEGS -> legs();
                    case SUMMIT -> summit();
                    case SCALE -> scale();
                    case BILLING -> billing();
                    default -> nights();
                }
            }
        }
        return 0;
    }

    private void race() throws Exception {
        EarlierBuild earlierBuild = against == null ? null : EarlierBuild.of(against);
        Path cdrs = day("cdrs", DAY, records);
        List<String> duckDb = List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                Peer.classPath(),
                Peer.class.getName(),
                "bench/rate.sql",
                folder.toString());
        Series ours = new Series("Tollbook");
        Series peer = new Series("DuckDB");
        Series read = new Series("bare read");
        Series earlier = new Series(earlierBuild == null ? "" : earlierBuild.commit());
        Path earlierData = folder.resolve("earlier-data");
        for (int round = 0; round < rounds; round++) {
            read.add(Timing.ofReading(DurableFiles.list(cdrs)));
            // The two builds take turns to go first, so that neither always follows DuckDB.
            if (round % 2 == 0) {
                ours.add(onEmptyData("run", cdrs));
            }
            if (earlierBuild != null) {
                TempFolder.deleteRecursively(earlierData);
                earlier.add(time(
                        earlierBuild.launcher(),
                        earlierBuild.withOwnTariffs(folder.resolve("config")),
                        "run",
                        cdrs,
                        earlierData));
            }
            if (round % 2 == 1) {
                ours.add(onEmptyData("run", cdrs));
            }
            peer.add(Timing.of(duckDb));
        }
        print(String.format("%,d records in %d file(s)", records, files), ours, peer, read);
        System.out.printf("  Tollbook is %.2f times as fast as DuckDB.%n", peer.medianSeconds() / ours.medianSeconds());
        requireEqual(Totals.of(invoiceLines()), Totals.of(folder.resolve("peer-lines.csv")));
        if (earlierBuild != null) {
            print("Against the earlier commit", ours, earlier);
            System.out.printf(
                    "  Tollbook is %.2f times as fast as %s.%n",
                    earlier.medianSeconds() / ours.medianSeconds(), earlierBuild.commit());
            requireEqual(Totals.of(invoiceLines()), Totals.of(invoiceLines(earlierData)));
            boolean same = extendsEachLine(invoiceLines(), invoiceLines(earlierData));
            System.out.println("  The invoice lines are "
                    + (same ? "the same in the earlier commit's columns." : "not the same."));
        }
    }

    /** A later build may add columns at the end. */
    private static boolean extendsEachLine(Path later, Path earlier) throws IOException {
        List<String> now = Files.readAllLines(later);
        List<String> before = Files.readAllLines(earlier);
        return now.size() == before.size()
                && IntStream.range(0, now.size()).allMatch(i -> (now.get(i) + ",").startsWith(before.get(i) + ","));
    }

    /** Rates once with each build, and then times only the command that bills the 200,000 lines. */
    private void billing() throws Exception {
        EarlierBuild earlierBuild = EarlierBuild.of(against);
        Path cdrs = day("cdrs", DAY, records / 10);
        Path earlierConfig = earlierBuild.withOwnTariffs(folder.resolve("config"));
        Path earlierData = folder.resolve("earlier-data");
        onEmptyData("rate", cdrs);
        time(earlierBuild.launcher(), earlierConfig, "rate", cdrs, earlierData);
        String period = "--period=" + YearMonth.from(DAY);
        Series ours = new Series("Tollbook");
        Series earlier = new Series(earlierBuild.commit());
        // The order is ours, earlier, earlier, ours, so that each build goes first as often.
        for (int turn = 0; turn < 2 * rounds; turn++) {
            if (turn % 4 == 0 || turn % 4 == 3) {
                ours.add(time(LAUNCHER, folder.resolve("config"), "bill", period, folder.resolve("data")));
            } else {
                earlier.add(time(earlierBuild.launcher(), earlierConfig, "bill", period, earlierData));
            }
        }
        print(String.format("Billing 200,000 lines with %,d records", records / 10), ours, earlier);
        System.out.printf(
                "  Tollbook is %.2f times as fast as %s.%n",
                earlier.medianSeconds() / ours.medianSeconds(), earlierBuild.commit());
        requireEqual(Totals.of(invoiceLines()), Totals.of(invoiceLines(earlierData)));
    }

    private void shuffled() throws Exception {
        Path cdrs = day("cdrs", DAY, records);
        workload.shuffle(cdrs, folder.resolve("shuffled"));
        Series ordered = new Series("ordered");
        Series shuffled = new Series("shuffled");
        Map<String, BigDecimal> orderedTotals = Map.of();
        for (int round = 0; round < rounds; round++) {
            ordered.add(onEmptyData("run", cdrs));
            orderedTotals = round == 0 ? Totals.of(invoiceLines()) : orderedTotals;
            shuffled.add(onEmptyData("run", folder.resolve("shuffled")));
        }
        print(String.format("%,d records in and out of order", records), ordered, shuffled);
        System.out.printf("  Shuffled takes %.2f times as long.%n", shuffled.medianSeconds() / ordered.medianSeconds());
        requireEqual(Totals.of(invoiceLines()), orderedTotals);
    }

    /** Asterisk's records are some four times as long, so the native files hold four times as many, for as many bytes. */
    private void asterisk() throws Exception {
        Path same = day("same", DAY, records / 4);
        Path master = AsteriskFiles.write(same, folder);
        Path cdrs = day("cdrs", DAY, records);
        onEmptyData("run", same);
        Map<String, BigDecimal> expected = Totals.of(invoiceLines());
        compareByBytes("run", "native", cdrs, "Asterisk", master);
        requireEqual(Totals.of(invoiceLines()), expected);
    }

    /** The same calls twice: one record for each, and with a tenth of the records in calls of two. */
    private void legs() throws Exception {
        Path calls = day("calls", DAY, records / 40 * 19);
        Path plainFiles = AsteriskFiles.write(calls, folder);
        Path splitFiles = AsteriskFiles.writeWithLegs(calls, folder);
        TempFolder.deleteRecursively(calls);
        compareByBytes("rate", "plain", plainFiles, "with legs", splitFiles);
        onEmptyData("run", splitFiles);
        Map<String, BigDecimal> totals = Totals.of(invoiceLines());
        onEmptyData("run", plainFiles);
        requireEqual(totals, Totals.of(invoiceLines()));
    }

    /** Times {@link SummitFiles} against the standard workload, and the loading of their deck against none. */
    private void summit() throws Exception {
        Path cdrs = day("cdrs", DAY, records);
        SummitFiles summit = new SummitFiles(folder.resolve("config"), cdrs, folder.resolve("summit"));
        Series standard = new Series("standard");
        Series bundled = new Series("Summit");
        Series withDeck = new Series("with the deck");
        Series withNone = new Series("with none");
        for (int round = 0; round < rounds; round++) {
            for (boolean used : List.of(false, true)) {
                summit.useDeck(used);
                (used ? withDeck : withNone)
                        .add(Timing.of(List.of(LAUNCHER, "check", "--config", summit.config.toString())));
            }
            standard.add(onEmptyData("run", cdrs));
            TempFolder.deleteRecursively(folder.resolve("data"));
            bundled.add(time(LAUNCHER, summit.config, "run", summit.cdrs, folder.resolve("data")));
        }
        print(String.format("'check' with a deck of %,d prefixes", SummitFiles.DECK_PREFIXES), withNone, withDeck);
        System.out.printf("  The deck adds %.2f s.%n", withDeck.medianSeconds() - withNone.medianSeconds());
        print(String.format("%,d records", records), standard, bundled);
        System.out.printf("  Summit takes %.2f times as long.%n", bundled.medianSeconds() / standard.medianSeconds());
        Map<String, BigDecimal> expected = summit.expectedCredits();
        requireEqual(Totals.ofAccounts(invoiceLines(), "allowance.minutes", expected.keySet()), expected);
    }

    /** Runs a command on two sets of files in turn, the second set last, and compares their megabytes a second. */
    private void compareByBytes(String command, String firstName, Path firstFiles, String secondName, Path secondFiles)
            throws Exception {
        Series first = new Series(firstName);
        Series second = new Series(secondName);
        for (int round = 0; round < rounds; round++) {
            first.add(onEmptyData(command, firstFiles));
            second.add(onEmptyData(command, secondFiles));
        }
        long firstMegabytes = megabytesIn(firstFiles);
        long secondMegabytes = megabytesIn(secondFiles);
        print(
                String.format("%s: %,d MB; %s: %,d MB", firstName, firstMegabytes, secondName, secondMegabytes),
                first,
                second);
        System.out.printf(
                "  %s: %.2f times the megabytes a second.%n",
                secondName, secondMegabytes / second.medianSeconds() / (firstMegabytes / first.medianSeconds()));
    }

    private static long megabytesIn(Path files) {
        return DurableFiles.list(files).stream()
                        .mapToLong(file -> file.toFile().length())
                        .sum()
                / 1_000_000;
    }

    private void scale() throws Exception {
        Path few = day("few", DAY, records / 2);
        Path many = day("many", DAY, records * 5);
        Series small = new Series(String.format("%,d", records / 2));
        Series large = new Series(String.format("%,d", records * 5));
        for (int round = 0; round < rounds; round++) {
            small.add(onEmptyData("run", few));
            large.add(onEmptyData("run", many));
        }
        print("Ten times the records", small, large);
        System.out.printf(
                "  Each record takes %.2f times as long.%n", large.medianSeconds() / 10 / small.medianSeconds());
    }

    /** Each round rates one more night, first on an empty data folder and then on top of all the nights before. */
    private void nights() throws Exception {
        Series first = new Series("first night");
        Series later = new Series("after " + EARLIER_NIGHTS + " or more");
        Path history = folder.resolve("history");
        for (int night = 0; night < EARLIER_NIGHTS + rounds; night++) {
            Path cdrs = day("night-" + night, DAY.plusDays(night), records / 10);
            if (night < EARLIER_NIGHTS) {
                tollbook("rate", cdrs, history);
            } else {
                first.add(onEmptyData("rate", cdrs));
                later.add(tollbook("rate", cdrs, history));
            }
            TempFolder.deleteRecursively(cdrs);
        }
        print(String.format("A night of %,d records", records / 10), first, later);
        System.out.printf(
                "  With history it takes %.2f times as long.%n", later.medianSeconds() / first.medianSeconds());
    }

    private Path day(String name, LocalDate date, int count) throws IOException {
        workload.writeDay(folder.resolve(name), date, count, files);
        return folder.resolve(name);
    }

    private Timing onEmptyData(String command, Path cdrs) throws Exception {
        TempFolder.deleteRecursively(folder.resolve("data"));
        return tollbook(command, cdrs, folder.resolve("data"));
    }

    private Timing tollbook(String command, Path cdrs, Path data) throws Exception {
        return time(LAUNCHER, folder.resolve("config"), command, cdrs, data);
    }

    private Timing time(String launcher, Path config, String command, Object argument, Path data) throws Exception {
        return Timing.of(List.of(
                launcher, command, argument.toString(), "--config", config.toString(), "--data", data.toString()));
    }

    private Path invoiceLines() {
        return invoiceLines(folder.resolve("data"));
    }

    private static Path invoiceLines(Path data) {
        return data.resolve("invoices/" + YearMonth.from(DAY) + ".csv");
    }

    private static void print(String title, Series... series) {
        System.out.println("\n" + title);
        Arrays.stream(series).forEach(one -> System.out.println("  " + one));
    }

    private static void requireEqual(Map<String, BigDecimal> totals, Map<String, BigDecimal> expected) {
        if (totals.isEmpty() || !totals.equals(expected)) {
            throw new IllegalStateException("The totals differ: " + totals + " against " + expected);
        }
        System.out.println("  The totals agree to the cent: " + totals);
    }
}
