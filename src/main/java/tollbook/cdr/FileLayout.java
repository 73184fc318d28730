package tollbook.cdr;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.List;
import tollbook.input.Encoding;
import tollbook.input.Header;
import tollbook.support.FileBytes;

/**
 * How one file's records are laid out.
 *
 * @param columns the header's names, in order
 * @param requiredWidth how many fields a record needs, to have all the required columns
 * @param firstRecordOffset the position just after the header
 * @param headerLines how many lines come before the first record
 */
public record FileLayout(
        char delimiter, List<String> columns, int requiredWidth, long firstRecordOffset, int headerLines) {
    public static final String NATIVE = "native";

    private static final List<String> REQUIRED = List.of("call_id", "answer_time", "duration", "calling", "called");
    private static final List<String> OPTIONAL =
            List.of("service", "billed", "oli", "direction", "cic", "trunk", "lrn");

    /** Reads the header of a file that is not empty. */
    public static FileLayout detect(FileChannel file, long size) throws IOException, RefusedFileException {
        byte[] head = new byte[(int) Math.min(size, Window.CAPACITY)];
        FileBytes.read(file, 0, head, 0, head.length);
        Encoding encoding = Encoding.detect(head, head.length);
        if (!encoding.charset().equals(StandardCharsets.UTF_8)) {
            throw new RefusedFileException("it is in UTF-16; save it as UTF-8");
        }
        // One character to a byte, so that positions in the text are positions in the file.
        String text =
                new String(head, encoding.markBytes(), head.length - encoding.markBytes(), StandardCharsets.ISO_8859_1);
        Header header = Header.find(text, REQUIRED);
        if (header == null) {
            throw new RefusedFileException((text.indexOf('\0') >= 0 ? "it is not text" : "it has no header row")
                    + "; a native file starts with " + String.join(",", REQUIRED));
        }
        List<String> problems = header.problems(REQUIRED, OPTIONAL);
        if (!problems.isEmpty()) {
            throw new RefusedFileException(String.join("; ", problems));
        }
        if (header.names().size() > Fields.MOST) {
            throw new RefusedFileException("its header has over 1,024 columns; remove those that are not needed");
        }
        if (header.end() < text.length() && text.charAt(header.end() - 1) == '\r') {
            throw new RefusedFileException("its lines end in a carriage return alone; save it with LF or CRLF");
        }
        return new FileLayout(
                header.delimiter(),
                header.names(),
                1 + REQUIRED.stream().mapToInt(header.names()::indexOf).max().orElseThrow(),
                encoding.markBytes() + (long) header.end(),
                header.line());
    }
}
