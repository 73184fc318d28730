package tollbook.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tollbook.common.DurableFiles;

/**
 * The speed workload: a day of traffic on 200,000 lines of three tariffs and on four carriers, with one record in 200
 * repeated. The same seed always gives the same files.
 */
public final class Workload {
    public static final String HEADER =
            "call_id,answer_time,duration,calling,called,service,billed,oli,direction,cic,trunk\n";

    private static final Path REFERENCE = Path.of("src/test/resources/reference");
    private static final List<String> CICS = List.of("0288", "0222", "0432", "5102");
    private static final List<String> TRUNKS = List.of("1001", "2001", "3001");
    private static final List<String> IN_STATE =
            List.of("WV/Morgantown", "WV/Elkins", "WV/Martinsburg", "WV/Lewisburg", "WV/Hamlin", "WV/Princeton");
    private static final List<Home> HOMES = List.of(
            new Home(
                    "hardy,bus-basic,anytime",
                    "WV/Moorefield",
                    "Moorefield:1,Lost River:2,Petersburg:2,Maysville:3,Burlington:4,Wardensville:4,Augusta:5,Romney:5"),
            new Home(
                    "hardy,bus-basic,anytime",
                    "WV/Augusta",
                    "Augusta:1,Romney:2,Burlington:3,Levels:3,Wardensville:3,Paw Paw:4,Lost River:4,Moorefield:5"),
            new Home(
                    "fibernet,res-basic,",
                    "WV/Beckley",
                    "Beckley:1,Sophia:2,Mount Hope:2,Oak Hill:3,Hinton:4,Oceana:5"),
            new Home("citynet,bus-flat,switched", "WV/Bridgeport", "Bridgeport:1,Clarksburg:1,Salem:1,Fairmont:1"));

    private final SplittableRandom random;
    private final Map<String, List<String>> prefixesByCenter = new HashMap<>();
    private final List<String> farPrefixes = new ArrayList<>();
    private final List<String> inStatePrefixes;
    private final List<List<String>> numbersByHome = new ArrayList<>();
    private final List<List<String>> localPrefixesByHome = new ArrayList<>();
    private int nextId = 100_000_000;

    /** An exchange with 50,000 lines on one plan, and the band of each exchange that they call. */
    private record Home(String subscription, String center, String bands) {}

    /** Writes {@code config/} and, for the SQL, {@code bands.csv} into a folder. */
    public Workload(long seed, Path folder) throws IOException {
        random = new SplittableRandom(seed);
        Path config = Files.createDirectories(folder.resolve("config"));
        List<String> numbering = new ArrayList<>(Files.readAllLines(REFERENCE.resolve("numbering.csv")));
        Files.write(config.resolve("rate-centers.csv"), inventFarPlaces(numbering));
        inStatePrefixes = IN_STATE.stream()
                .flatMap(center -> prefixesByCenter.get(center).stream())
                .toList();
        writeLines(folder, numbering);
        Files.write(config.resolve("numbering.csv"), numbering);
        Files.write(config.resolve("local-areas.csv"), Files.readAllBytes(REFERENCE.resolve("local-areas.csv")));
        Files.writeString(
                config.resolve("carriers.csv"),
                CICS.stream()
                        .map(cic -> cic + ",IXC-" + cic + ",armstrong\n")
                        .collect(Collectors.joining("", "cic,account,tariff\n", "")));
        Files.writeString(
                config.resolve("trunks.csv"),
                "trunk,route,miles,billing_percent\n1001,direct,0,\n2001,own-tandem,23,\n3001,other-tandem,61,42\n");
        Files.writeString(
                config.resolve("factors.csv"), "cic,factor,percent,received\n*,pvu-terminating,30,2017-07-01\n");
        Path tariffs = Files.createDirectories(config.resolve("tariffs"));
        // Only the filed tariffs, which an earlier commit can read too.
        for (Path tariff : Stream.of("armstrong", "citizens", "citynet", "fibernet", "hardy")
                .map(id -> Path.of("config/tariffs", id + ".yml"))
                .toList()) {
            Files.copy(tariff, tariffs.resolve(tariff.getFileName()), StandardCopyOption.REPLACE_EXISTING);
        }
    }

    /** Gives each distant area code 45 towns and some 470 prefixes, as a licensed table would have. */
    private List<String> inventFarPlaces(List<String> numbering) throws IOException {
        List<String> centers = new ArrayList<>(Files.readAllLines(REFERENCE.resolve("rate-centers.csv")));
        for (String row : List.copyOf(numbering.subList(1, numbering.size()))) {
            String[] cells = row.split(",", -1);
            if (!cells[1].isEmpty()) {
                prefixesByCenter
                        .computeIfAbsent(cells[1], center -> new ArrayList<>())
                        .add(cells[0]);
            } else if (cells[3].equals("US")
                    && !List.of("WV", "VA", "OH", "MD", "IN").contains(cells[2])) {
                String town = cells[2] + "/Town " + cells[0];
                for (int i = 0; i < 45; i++) {
                    centers.add(town + i + "," + cells[0] + "," + (4000 + random.nextInt(5000)) + ","
                            + (1000 + random.nextInt(7000)) + ",America/Chicago");
                }
                IntStream.range(200, 680)
                        .filter(code -> code != 555 && code % 100 != 11)
                        .forEach(code -> {
                            numbering.add(cells[0] + code + "," + town + random.nextInt(45) + "," + cells[2] + ",US");
                            farPrefixes.add(cells[0] + code);
                        });
            }
        }
        return centers;
    }

    private void writeLines(Path folder, List<String> numbering) throws IOException {
        List<String> lines =
                new ArrayList<>(List.of("number,account,tariff,plan,toll_plan,features,rate_center,start,end"));
        List<String> accounts = new ArrayList<>(List.of("account,name"));
        List<String> bands = new ArrayList<>(List.of("home,target,band"));
        int code = 720;
        for (Home home : HOMES) {
            List<String> numbers = new ArrayList<>();
            for (int end = code + 10; code < end; code++) {
                numbering.add("681" + code + "," + home.center + ",WV,US");
                for (int i = 0; i < 5000; i++) {
                    String account = "A" + code + "-" + i / 2;
                    numbers.add("681" + code + digits(2 * i, 4));
                    lines.add(numbers.get(numbers.size() - 1) + "," + account + "," + home.subscription
                            + ",,,2020-03-01,");
                    if (i % 2 == 0) {
                        accounts.add(account + ",Account " + account);
                    }
                }
            }
            List<String> local = new ArrayList<>();
            for (String target : home.bands.split(",")) {
                local.addAll(prefixesByCenter.get("WV/" + target.split(":")[0]));
                bands.add(home.center + ",WV/" + target.replace(':', ','));
            }
            numbersByHome.add(numbers);
            localPrefixesByHome.add(local);
        }
        CICS.forEach(cic -> accounts.add("IXC-" + cic + ",Carrier " + cic));
        Files.write(folder.resolve("config/lines.csv"), lines);
        Files.write(folder.resolve("config/accounts.csv"), accounts);
        Files.write(folder.resolve("bands.csv"), bands);
    }

    /** Writes one day as the files of some switches, each in order of release. */
    public void writeDay(Path folder, LocalDate day, int records, int files) throws IOException {
        Files.createDirectories(folder);
        String[] dates = {day + "T", day.plusDays(1) + "T"};
        for (int file = 0; file < files; file++) {
            try (Writer out = Files.newBufferedWriter(folder.resolve("switch-" + file + ".csv"))) {
                out.write(HEADER);
                String[] recent = new String[4096];
                for (int i = 0, count = records / files; i < count; i++) {
                    if (i > recent.length && random.nextInt(200) == 0) {
                        out.write(recent[random.nextInt(recent.length)]);
                    } else {
                        recent[i % recent.length] =
                                "SW" + file + "-" + nextId++ + "," + call(dates, (int) (86_400L * i / count));
                        out.write(recent[i % recent.length]);
                    }
                }
            }
        }
    }

    private String call(String[] dates, int releaseSecond) {
        int seconds =
                random.nextInt(20) == 0 ? 0 : Math.min(7200, 1 + (int) (-170 * Math.log(1 - random.nextDouble())));
        int utc = Math.max(0, releaseSecond - seconds) + 5 * 3600;
        String time = dates[utc / 86_400] + digits(utc / 3600 % 24, 2) + ":" + digits(utc / 60 % 60, 2) + ":"
                + digits(utc % 60, 2);
        int home = random.nextInt(4);
        int kind = random.nextInt(100);
        String own = pick(numbersByHome.get(home));
        String other = station(pick(kind % 3 == 0 ? inStatePrefixes : farPrefixes));
        String parties;
        if (random.nextInt(10) < 3) {
            String access = ",,,," + (kind < 50 ? "terminating," : "originating,") + pick(CICS) + "," + pick(TRUNKS);
            parties = (kind < 50 ? other + "," + own : own + "," + (kind < 65 ? station("800555") : other)) + access;
        } else {
            parties = own + ","
                    + (kind < 65 ? station(pick(localPrefixesByHome.get(home))) : (kind < 90 ? "1" : "+1") + other)
                    + ",,,,,,";
        }
        return time + "Z," + seconds + "," + parties + "\n";
    }

    /** Deals the records of some files into as many others, in random order. */
    public void shuffle(Path from, Path to) throws IOException {
        List<Path> files = DurableFiles.list(from);
        Files.createDirectories(to);
        List<Writer> piles = new ArrayList<>();
        for (Path file : files) {
            piles.add(Files.newBufferedWriter(to.resolve(file.getFileName())));
        }
        for (Path file : files) {
            try (BufferedReader in = Files.newBufferedReader(file)) {
                in.readLine();
                for (String record = in.readLine(); record != null; record = in.readLine()) {
                    pick(piles).append(record).append('\n');
                }
            }
        }
        for (int i = 0; i < piles.size(); i++) {
            piles.get(i).close();
            Path pile = to.resolve(files.get(i).getFileName());
            List<String> records = Files.readAllLines(pile);
            Collections.shuffle(records, new Random(random.nextLong()));
            records.add(0, HEADER.strip());
            Files.write(pile, records);
        }
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private String station(String prefix) {
        return prefix + digits(random.nextInt(10_000), 4);
    }

    private static String digits(int value, int count) {
        return Integer.toString(100_000 + value).substring(6 - count);
    }
}
