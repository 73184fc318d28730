package tollbook.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import tollbook.common.DurableFiles;

/**
 * The standard workload as Summit would carry it. Every call is retail, names a supplier, and lasts three times as long,
 * so that nearly every line runs out of included minutes. A quarter of the lines are on each of four plans.
 */
final class SummitFiles {
    static final int DECK_PREFIXES = 200_000;

    private static final List<String> PLANS = List.of("home-500", "business", "trunk", "wholesale");

    /** The trunk numbers whose block of minutes is also worked out here. Each pair of them is an account. */
    private static final String CHECKED_NUMBERS = "68174000";

    final Path config;
    final Path cdrs;
    private final Map<String, List<Call>> checkedCalls = new TreeMap<>();

    private record Call(String time, String calling, long tenthsOfMinutes, boolean isInState) {}

    SummitFiles(Path standardConfig, Path standardCdrs, Path folder) throws IOException {
        config = folder.resolve("config");
        cdrs = Files.createDirectories(folder.resolve("cdrs"));
        writeConfiguration(standardConfig);
        for (Path file : DurableFiles.list(standardCdrs)) {
            try (BufferedReader in = Files.newBufferedReader(file);
                    Writer out = Files.newBufferedWriter(cdrs.resolve(file.getFileName()))) {
                in.readLine();
                out.write("call_id,answer_time,duration,calling,called,supplier\n");
                String newestId = "";
                for (String record = in.readLine(); record != null; record = in.readLine()) {
                    String[] cells = record.split(",", 6);
                    int seconds = 3 * Integer.parseInt(cells[2]);
                    out.write(String.join(
                            ",", cells[0], cells[1], Integer.toString(seconds), cells[3], cells[4], "north\n"));
                    // Ids rise, so a lower one is a repeat.
                    if (cells[0].compareTo(newestId) > 0) {
                        newestId = cells[0];
                        keepIfChecked(cells, seconds);
                    }
                }
            }
        }
    }

    private void writeConfiguration(Path standard) throws IOException {
        Files.createDirectories(config.resolve("tariffs/decks"));
        for (String name : List.of("tariffs/summit.yml", "tariffs/decks/summit-international.csv")) {
            Files.copy(Path.of("config", name), config.resolve(name));
        }
        for (String name : List.of("accounts.csv", "numbering.csv", "rate-centers.csv")) {
            Files.copy(standard.resolve(name), config.resolve(name));
        }
        List<String> rows = Files.readAllLines(standard.resolve("lines.csv"));
        List<String> lines = new ArrayList<>(List.of("number,account,tariff,plan,start"));
        List<String> services = new ArrayList<>(List.of("account,service,start"));
        for (int i = 0; i < rows.size() - 1; i++) {
            String[] cells = rows.get(i + 1).split(",", 3);
            String plan = PLANS.get(i * PLANS.size() / (rows.size() - 1));
            lines.add(cells[0] + "," + cells[1] + ",summit," + plan + ",2026-01-01");
            if (plan.equals("trunk") && i % 2 == 0) {
                services.add(cells[1] + ",block-1000,2026-01-01");
            }
        }
        Files.write(config.resolve("lines.csv"), lines);
        Files.write(config.resolve("services.csv"), services);
        SplittableRandom random = new SplittableRandom(1);
        List<String> deck = new ArrayList<>(List.of("NPANXX,Inter,Intra,Indeterminate"));
        for (int areaCode = 200; deck.size() <= DECK_PREFIXES; areaCode++) {
            for (int code = 480; code < 730; code++) {
                deck.add("%d%d,0.00%d,0.00%d,0.0099"
                        .formatted(areaCode, code, 1000 + random.nextInt(9000), 1000 + random.nextInt(9000)));
            }
        }
        Files.write(config.resolve("tariffs/decks/north.csv"), deck);
        useDeck(true);
    }

    void useDeck(boolean used) throws IOException {
        Files.writeString(
                config.resolve("suppliers.csv"),
                "supplier,deck,increments\n" + (used ? "north,decks/north.csv,6/6\n" : ""));
    }

    private void keepIfChecked(String[] cells, int seconds) {
        String called = cells[4].substring(cells[4].length() - 10);
        if (cells[3].startsWith(CHECKED_NUMBERS) && seconds > 0 && !called.startsWith("800")) {
            checkedCalls
                    .computeIfAbsent(
                            "A740-" + Integer.parseInt(cells[3].substring(6)) / 4, account -> new ArrayList<>())
                    .add(new Call(cells[1], cells[3], (seconds + 5) / 6, called.matches("(304|681).*")));
        }
    }

    /** What each checked account's block gives back, where its calls run past it: the first 1,000 minutes at 0.018 or 0.012. */
    Map<String, BigDecimal> expectedCredits() {
        return checkedCalls.entrySet().stream()
                .filter(account -> account.getValue().stream()
                                .mapToLong(Call::tenthsOfMinutes)
                                .sum()
                        > 10_000)
                .collect(Collectors.toMap(
                        Map.Entry::getKey, account -> creditOf(account.getValue()), BigDecimal::add, TreeMap::new));
    }

    private static BigDecimal creditOf(List<Call> calls) {
        calls.sort(Comparator.comparing(Call::time).thenComparing(Call::calling).thenComparing(Call::tenthsOfMinutes));
        long left = 10_000;
        long tenThousandths = 0;
        for (Call call : calls) {
            tenThousandths += Math.min(left, call.tenthsOfMinutes) * (call.isInState ? 18 : 12);
            left = Math.max(0, left - call.tenthsOfMinutes);
        }
        return BigDecimal.valueOf(-(tenThousandths + 50) / 100, 2);
    }
}
