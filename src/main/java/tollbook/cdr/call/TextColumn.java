package tollbook.cdr.call;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import tollbook.common.ByteSink;
import tollbook.common.Bytes;

/** A short text, such as a call id, for each row of a block. The texts lie end to end in one byte array. */
public final class TextColumn {
    private final ByteSink text;
    private final int[] starts;
    private int rows;

    public TextColumn(int capacity) {
        text = new ByteSink(capacity * 16);
        starts = new int[capacity + 1];
    }

    public void clear() {
        text.clear();
        rows = 0;
    }

    /** Adds the next row's text. {@code source} must have {@link Bytes#PADDING_BYTES} spare bytes after the text. */
    public void add(byte[] source, int from, int to) {
        int length = to - from;
        int at = text.size();
        byte[] bytes = text.reserve(length);
        // Always copy 16 bytes. For short texts that is faster than testing the length or calling arraycopy.
        Bytes.putLong(bytes, at, Bytes.longAt(source, from));
        Bytes.putLong(bytes, at + 8, Bytes.longAt(source, from + 8));
        if (length > 16) {
            System.arraycopy(source, from, bytes, at, length);
        }
        text.setSize(at + length);
        starts[++rows] = at + length;
    }

    /** Replaces the contents with {@code count} empty texts. */
    public void fillBlank(int count) {
        clear();
        Arrays.fill(starts, 0, count + 1, 0);
        rows = count;
    }

    /** The text of all rows, followed by {@link Bytes#PADDING_BYTES} spare bytes. */
    public byte[] bytes() {
        return text.array();
    }

    public int start(int row) {
        return starts[row];
    }

    public int end(int row) {
        return starts[row + 1];
    }

    public String text(int row) {
        return Bytes.text(bytes(), start(row), end(row));
    }

    /** Whether the text in a row equals the text in a row of another column. */
    public boolean equalsAt(int row, TextColumn other, int otherRow) {
        return Arrays.equals(bytes(), start(row), end(row), other.bytes(), other.start(otherRow), other.end(otherRow));
    }

    /** Converts to UTF-8 any text that the switch wrote in a Windows code page. */
    public void recodeAsUtf8() {
        if (!Bytes.isAscii(bytes(), 0, text.size())) {
            List<String> texts = IntStream.range(0, rows)
                    .mapToObj(row -> Bytes.decodeUtf8OrWindows1252(bytes(), start(row), end(row)))
                    .toList();
            clear();
            texts.forEach(recoded -> add(Bytes.paddedUtf8(recoded), 0, Bytes.utf8(recoded).length));
        }
    }
}
