package tollbook.common.input;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/**
 * The encoding of a text file, as detected from its first bytes.
 *
 * @param bomBytes the length of the byte-order mark, or 0 if there is none
 */
public record TextEncoding(Charset charset, int bomBytes) {
    public static TextEncoding detect(byte[] head, int length) {
        int firstTwoBytes = length < 2 ? -1 : (head[0] & 0xFF) << 8 | (head[1] & 0xFF);
        if (firstTwoBytes == 0xEFBB && length > 2 && (head[2] & 0xFF) == 0xBF) {
            return new TextEncoding(StandardCharsets.UTF_8, 3);
        }
        if (firstTwoBytes == 0xFFFE || firstTwoBytes == 0xFEFF) {
            return new TextEncoding(firstTwoBytes == 0xFFFE ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE, 2);
        }
        // Without a byte-order mark, UTF-16 shows as ASCII with a zero byte beside each character.
        if (length >= 4 && head[0] > 0 && head[1] == 0 && head[2] > 0 && head[3] == 0) {
            return new TextEncoding(StandardCharsets.UTF_16LE, 0);
        }
        if (length >= 4 && head[0] == 0 && head[1] > 0 && head[2] == 0 && head[3] > 0) {
            return new TextEncoding(StandardCharsets.UTF_16BE, 0);
        }
        return new TextEncoding(StandardCharsets.UTF_8, 0);
    }
}
