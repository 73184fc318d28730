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

/**
 * The log file of one command, which holds everything that the command prints, with a time on each line. Telephone
 * numbers are masked unless {@code --verbose} is given. If the log cannot be written, the command goes on without it.
 */
final class CommandLog implements AutoCloseable {
    private static final DateTimeFormatter FILE_NAME_TIME = DateTimeFormatter.ofPattern("yyyyMMdd'T'HHmmss");

    /** Matches ten digits, with or without a leading 1 and the usual punctuation, such as 1 (304) 530-0101. */
    private static final Pattern PHONE_NUMBER =
            Pattern.compile("(?<![\\d.,])1?[-. ]?\\(?[2-9]\\d\\d\\)?[-. ]?\\d{3}[-. ]?\\d{4}(?!\\d)");

    private final PrintWriter out;
    private final boolean showsPhoneNumbers;

    CommandLog(Path folder, String command, boolean showsPhoneNumbers) {
        this.showsPhoneNumbers = showsPhoneNumbers;
        String time = FILE_NAME_TIME.format(LocalDateTime.now(ZoneId.systemDefault()));
        String fileName = time + "-" + command + "-" + ProcessHandle.current().pid() + ".log";
        out = new PrintWriter(open(folder.resolve(fileName)));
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
