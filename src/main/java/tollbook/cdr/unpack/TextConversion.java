package tollbook.cdr.unpack;

import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.parse.RefusedFileException;

/**
 * A way to turn some content into plain text.
 *
 * @param format the name of the format that the text will be in, or null if that must still be detected
 */
record TextConversion(@Nullable String format, TextWriter writer) {
    /** Writes the converted text. */
    interface TextWriter {
        void writeTo(OutputStream out) throws IOException, RefusedFileException;
    }
}
