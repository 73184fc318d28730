package tollbook.testing;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/** Seeded records for the lines and carriers of the acceptance cases: their calls, with new ids, times and lengths. */
public final class Traffic {
    private static final List<String> CASES = List.of("hardy", "armstrong", "citynet");

    private Traffic() {}

    /** A site that has the customers of several cases at once. */
    public static Site site(Path root) {
        Site site = new Site(root).withTablesOf("armstrong");
        return site.configure("accounts.csv", "account,name\n" + rowsOf("config/accounts.csv", CASES))
                .lines(rowsOf("config/lines.csv", List.of("hardy", "citynet")));
    }

    /** About one in twenty repeats an earlier record, and some are bad. Each ends with a line feed. */
    public static List<String> records(long seed, int count) {
        List<String> models = rowsOf("cdrs/switch-a.csv", CASES).lines().toList();
        Random random = new Random(seed);
        List<String> records = new ArrayList<>();
        while (records.size() < count) {
            if (!records.isEmpty() && random.nextInt(20) == 0) {
                records.add(records.get(random.nextInt(records.size())));
                continue;
            }
            String[] fields = models.get(random.nextInt(models.size())).split(",", -1);
            fields[0] = "t" + records.size();
            fields[1] = Instant.parse("2026-10-31T00:00:00Z")
                    .plusSeconds(random.nextInt(32 * 86_400))
                    .toString();
            fields[2] = random.nextInt(10) == 0 ? fields[2] : Integer.toString(random.nextInt(900));
            records.add(String.join(",", fields) + "\n");
        }
        return records;
    }

    private static String rowsOf(String file, List<String> cases) {
        return cases.stream()
                .map(name -> Site.read(Site.RESOURCES.resolve("cases/" + name + "/" + file)))
                .map(text -> text.substring(text.indexOf('\n') + 1).replace("\r", ""))
                .collect(Collectors.joining());
    }
}
