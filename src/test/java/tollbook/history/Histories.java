package tollbook.history;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.sessions.JqwikSession;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tollbook.common.Parallel;

/** The long form of {@link HistoryIT}, which {@code bench/run histories} starts. */
@Command(name = "bench/run histories", description = "Check the books after random histories.")
public final class Histories implements Callable<Integer> {
    @Parameters(arity = "0..1", paramLabel = "N", description = "How many histories. Default: 2000.")
    private int count = 2000;

    @Option(names = "--seed", paramLabel = "S", description = "Default: 1.")
    private long seed = 1;

    @Option(names = "--keep-going", description = "Go on after a failure.")
    private boolean keepsGoing;

    @Option(names = "--shrink", paramLabel = "N", description = "How many failures of each rule to shrink. Default: 1.")
    private int shrunkPerRule = 1;

    @Option(names = "--processes", paramLabel = "N", description = "How many to play at once. Default: one a core.")
    private int processes = Runtime.getRuntime().availableProcessors();

    /** Set in a child process, which plays every Nth history from this one. */
    @Option(names = "--share", hidden = true)
    private int share = -1;

    @Option(
            names = "--steps",
            paramLabel = "STEP,...",
            description = "Play only this history, as a failure printed it.")
    private String steps = "";

    @Option(names = "--help", usageHelp = true, description = "Show this help.")
    boolean help;

    private final Map<Step.Kind, Integer> effective = new EnumMap<>(Step.Kind.class);
    private final Map<String, List<Integer>> failuresByRule = new TreeMap<>();
    private int played;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Histories()).execute(arguments));
    }

    @Override
    public Integer call() throws IOException {
        if (!steps.isEmpty()) {
            History.Result result = History.play(
                    Arrays.stream(steps.split(",")).map(Step::parse).toList());
            System.out.print(result);
            return result.difference() == null ? 0 : 1;
        }
        List<List<Step>> histories = generate();
        if (share >= 0) {
            playShare(histories);
            return 0;
        }
        long start = System.nanoTime();
        playInChildren();
        long seconds = (System.nanoTime() - start) / 1_000_000_000;
        failuresByRule.forEach((rule, failures) -> failures.stream()
                .limit(shrunkPerRule)
                .forEach(index -> System.out.println(
                        "History " + (index + 1) + ", shrunk:\n" + Shrinker.report(histories.get(index), rule))));
        System.out.println("Steps that took effect:");
        for (Step.Kind kind : Step.Kind.values()) {
            System.out.printf("  %-16s%,7d%n", kind, effective.getOrDefault(kind, 0));
        }
        failuresByRule.forEach(
                (rule, failures) -> System.out.printf("%,d failed because %s.%n", failures.size(), rule));
        int failed = failuresByRule.values().stream().mapToInt(List::size).sum();
        System.out.printf(
                "%,d of %,d histories from seed %d in %d s: %,d failed.%n", played, count, seed, seconds, failed);
        return failed == 0 && played == count ? 0 : 1;
    }

    private List<List<Step>> generate() {
        List<List<Step>> histories = new ArrayList<>();
        JqwikSession.run(() -> {
            RandomGenerator<List<Step>> generator = Step.histories().generator(1000);
            Random random = new Random(new SplittableRandom(seed).nextLong());
            while (histories.size() < count) {
                histories.add(generator.next(random).value());
            }
        });
        return histories;
    }

    /** Threads will not do, because Spring Batch keeps running steps in a static map by id, and ids start at 1 in each folder. */
    private void playInChildren() throws IOException {
        List<CompletableFuture<Long>> readers = new ArrayList<>();
        for (int i = 0; i < processes; i++) {
            List<String> command = new ArrayList<>();
            command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
            command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
            command.addAll(List.of("-cp", System.getProperty("java.class.path"), Histories.class.getName()));
            command.addAll(List.of("" + count, "--seed=" + seed, "--processes=" + processes, "--share=" + i));
            Process child = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            readers.add(Parallel.start("histories", () -> readResults(child)));
        }
        readers.forEach(Parallel::await);
    }

    private long readResults(Process child) {
        try (BufferedReader results = child.inputReader(StandardCharsets.UTF_8)) {
            return results.lines().takeWhile(this::tally).count();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Prints a line for each history: its index, the rule that it broke, and its steps. Ends when nobody reads them. */
    private void playShare(List<List<Step>> histories) {
        for (int i = share; i < count && !System.out.checkError(); i += processes) {
            History.Result result = History.play(histories.get(i));
            StringBuilder line =
                    new StringBuilder(i + "\t" + (result.difference() == null ? "" : result.difference().rule));
            result.effective().forEach(step -> line.append('\t').append(step));
            System.out.println(line);
        }
    }

    /** Counts a child's line, and returns whether to go on. */
    private synchronized boolean tally(String line) {
        List<String> cells = List.of(line.split("\t", -1));
        cells.stream().skip(2).forEach(step -> effective.merge(Step.parse(step).kind(), 1, Integer::sum));
        if (!cells.get(1).isEmpty()) {
            System.err.println("History " + (Integer.parseInt(cells.get(0)) + 1) + " failed: " + cells.get(1));
            failuresByRule
                    .computeIfAbsent(cells.get(1), rule -> new ArrayList<>())
                    .add(Integer.valueOf(cells.get(0)));
        }
        if (++played % 100 == 0) {
            System.err.println(played + " of " + count);
        }
        return keepsGoing || failuresByRule.isEmpty();
    }
}
