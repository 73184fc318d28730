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

    private AsteriskFiles() {}

    /** Returns the folder of the new files. */
    static Path write(Path nativeFiles, Path workload) throws IOException {
        AsteriskFiles files = new AsteriskFiles();
        Path folder = Files.createDirectories(workload.resolve("asterisk"));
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
        String in = (cells[8].equals("terminating") ? carrier : "SIP/" + cells[3] + "-") + cells[0];
        String out = (cells[8].equals("originating") ? carrier : "SIP/local-") + cells[0];
        return "\"\",\"" + cells[3] + "\",\"" + cells[4] + "\",\"from-internal\",\"\"\"Subscriber\"\" <" + cells[3]
                + ">\",\"" + in + "\",\"" + out
                + "\",\"Dial\",\"SIP/" + cells[4] + ",60\"," + STAMP.format(start) + ","
                + (seconds > 0 ? STAMP.format(answer) : "") + ","
                + STAMP.format(answer.plusSeconds(seconds)) + "," + (seconds + 5) + "," + seconds
                + (seconds > 0 ? ",\"ANSWERED\"" : ",\"NO ANSWER\"")
                + ",\"DOCUMENTATION\",\"" + start.getEpochSecond() + "." + cells[0] + "\",\"\"\n";
    }
}
