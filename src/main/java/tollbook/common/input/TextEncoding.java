package tollbook.common.input;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/**
 * How a text file is encoded, as far as its first bytes tell.
 *
 * @param bomBytes the length of its byte-order mark, or 0
 */
public record TextEncoding(Charset charset, int bomBytes) {
    public static TextEncoding detect(byte[] head, int length) {
        int first = length < 2 ? -1 : (head[0] & 0xFF) << 8 | (head[1] & 0xFF);
        if (first == 0xEFBB && length > 2 && (head[2] & 0xFF) == 0xBF) {
            return new TextEncoding(StandardCharsets.UTF_8, 3);
        }
        if (first == 0xFFFE || first == 0xFEFF) {
            return new TextEncoding(first == 0xFFFE ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE, 2);
        }
        // Without a mark, UTF-16 shows as ASCII with a zero byte beside each character.
        if (length >= 4 && head[0] > 0 && head[1] == 0 && head[2] > 0 && head[3] == 0) {
            return new TextEncoding(StandardCharsets.UTF_16LE, 0);
        }
        if (length >= 4 && head[0] == 0 && head[1] > 0 && head[2] == 0 && head[3] > 0) {
            return new TextEncoding(StandardCharsets.UTF_16BE, 0);
        }
        return new TextEncoding(StandardCharsets.UTF_8, 0);
    }
}
