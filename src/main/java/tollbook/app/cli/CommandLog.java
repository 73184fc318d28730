package tollbook.app.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.regex.Pattern;
import tollbook.common.DurableFiles;

/** The log file of one command: all that it tells and prints. A log that cannot be written does not fail the run. */
final class CommandLog implements AutoCloseable {
    private static final DateTimeFormatter FILE_NAME_TIME = DateTimeFormatter.ofPattern("yyyyMMdd'T'HHmmss");

    /** Ten digits, with or without a leading 1 and the usual punctuation. */
    private static final Pattern PHONE_NUMBER =
            Pattern.compile("(?<![\\d.,])1?[-. ]?\\(?[2-9]\\d\\d\\)?[-. ]?\\d{3}[-. ]?\\d{4}(?!\\d)");

    private final PrintWriter out;
    private final boolean showsPhoneNumbers;

    CommandLog(Path folder, String command, boolean showsNumbers) {
        this.showsPhoneNumbers = showsNumbers;
        out = new PrintWriter(open(folder.resolve(FILE_NAME_TIME.format(LocalDateTime.now(ZoneId.systemDefault())) + "-"
                + command + "-" + ProcessHandle.current().pid() + ".log")));
    }

    synchronized void write(String text) {
        String time = Instant.now().truncatedTo(ChronoUnit.MILLIS) + " ";
        String shown = showsPhoneNumbers
                ? text
                : PHONE_NUMBER.matcher(text).replaceAll(number -> number.group().replaceAll("\\d", "x"));
        shown.lines().filter(line -> !line.isBlank()).forEach(line -> out.println(time + line));
        out.flush();
    }

    private static Writer open(Path file) {
        try {
            Files.createDirectories(DurableFiles.parentFolder(file));
            return Files.newBufferedWriter(file, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        } catch (IOException e) {
            return Writer.nullWriter();
        }
    }

    @Override
    public void close() {
        out.close();
    }
}
