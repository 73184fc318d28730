package tollbook.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Iterator;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import tollbook.common.DurableFiles;

/** Writes the workload's records again as a stock Asterisk would, with a source that names the carriers' channels. */
final class AsteriskFiles {
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("\"yyyy-MM-dd HH:mm:ss\"").withZone(ZoneOffset.UTC);

    private final Set<String> trunkRules = new TreeSet<>();

    /** Every so many calls, one is written as two records. 0 for none. */
    private final int splitEvery;

    private long calls;
    private long splits;

    private AsteriskFiles(int splitEvery) {
        this.splitEvery = splitEvery;
    }

    /** Returns the folder of the new files. */
    static Path write(Path nativeFiles, Path workload) throws IOException {
        return write(nativeFiles, workload, workload.resolve("asterisk"), 0);
    }

    /** The same calls, with a tenth of the records in calls of two: transferred, forked, or through a Local channel. */
    static Path writeWithLegs(Path nativeFiles, Path workload) throws IOException {
        // One call in 18 is chosen, and 19 in 20 of those were answered.
        return write(nativeFiles, workload, workload.resolve("legs/asterisk"), 18);
    }

    private static Path write(Path nativeFiles, Path workload, Path folder, int splitEvery) throws IOException {
        AsteriskFiles files = new AsteriskFiles(splitEvery);
        Files.createDirectories(folder);
        for (Path file : DurableFiles.list(nativeFiles)) {
            try (Stream<String> lines = Files.lines(file);
                    Writer out = Files.newBufferedWriter(folder.resolve(file.getFileName()))) {
                for (Iterator<String> records = lines.skip(1).iterator(); records.hasNext(); ) {
                    out.write(files.convert(records.next().split(",", -1)));
                }
            }
        }
        Files.writeString(
                workload.resolve("config/tollbook.yml"),
                "sources: [{files: asterisk/*, zone: UTC, trunks: " + files.trunkRules + "}]\n");
        if (splitEvery > 0) {
            System.out.printf(
                    "%,d records, of which %,d are in calls of two%n", files.calls + files.splits, 2 * files.splits);
        }
        return folder;
    }

    private String convert(String[] cells) {
        Instant answer = OffsetDateTime.parse(cells[1]).toInstant();
        int seconds = Integer.parseInt(cells[2]);
        Instant start = answer.minusSeconds(seconds > 0 ? 5 : 0);
        String carrier = "SIP/ixc" + cells[9] + "." + cells[10] + "-";
        if (!cells[8].isEmpty()) {
            trunkRules.add("{channel: " + carrier + "*, cic: " + cells[9] + ", trunk: " + cells[10] + "}");
        }
        String serial = cells[0].replace("-", "");
        String in = (cells[8].equals("terminating") ? carrier : "SIP/" + cells[3] + "-") + serial;
        String out = (cells[8].equals("originating") ? carrier : "SIP/local-") + serial;
        String id = start.getEpochSecond() + "." + cells[0];
        // The choice goes by the id, so that a repeated record is split as its original was.
        int choice = Math.floorMod(cells[0].hashCode() * 0x9E3779B1 >> 8, 3 * Math.max(1, splitEvery));
        calls++;
        if (splitEvery == 0 || choice >= 3 || seconds < 2) {
            return row(cells[3], cells[4], in + "\",\"" + out, start, answer, seconds, id);
        }
        splits++;
        if (choice == 0 && cells[8].isEmpty()) {
            String local = "Local/" + cells[4] + "@outbound-" + serial;
            return row(cells[3], cells[4], in + "\",\"" + local + ";1", start, answer, seconds, id)
                    + row(cells[3], cells[4], local + ";2\",\"" + out, start, answer, seconds, id + "1");
        }
        Instant then = answer.plusSeconds(seconds / 2);
        String first = row(cells[3], cells[4], in + "\",\"" + out, start, answer, seconds / 2, id);
        return first
                + (choice == 1 && cells[8].isEmpty()
                        ? row(
                                cells[4],
                                "102",
                                out + "\",\"SIP/102-" + serial,
                                then,
                                then,
                                seconds - seconds / 2,
                                id + "1")
                        : row(cells[3], cells[4], in + "\",\"" + out, then, then, seconds - seconds / 2, id));
    }

    private static String row(
            String src, String dst, String channels, Instant start, Instant answer, int seconds, String id) {
        return "\"\",\"" + src + "\",\"" + dst + "\",\"from-internal\",\"\"\"Subscriber\"\" <" + src
                + ">\",\"" + channels + "\",\"Dial\",\"SIP/"
                + dst + ",60\"," + STAMP.format(start) + "," + (seconds > 0 ? STAMP.format(answer) : "") + ","
                + STAMP.format(answer.plusSeconds(seconds)) + ","
                + (seconds + answer.getEpochSecond() - start.getEpochSecond()) + "," + seconds
                + (seconds > 0 ? ",\"ANSWERED\"" : ",\"NO ANSWER\"")
                + ",\"DOCUMENTATION\",\"" + id + "\",\"\"\n";
    }
}
