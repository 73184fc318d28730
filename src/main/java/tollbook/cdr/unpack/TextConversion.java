package tollbook.cdr.unpack;

import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.parse.RefusedFileException;

/**
 * A way to make plain text of some content.
 *
 * @param format the format that the text will be in, or null if it is to be detected
 */
record TextConversion(@Nullable String format, TextWriter writer) {
    interface TextWriter {
        void writeTo(OutputStream out) throws IOException, RefusedFileException;
    }
}
