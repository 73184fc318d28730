package tollbook.document;

import java.io.IOException;
import java.io.OutputStream;

/** Writes documents in one format, the same bytes for the same document. Threads may share one. */
interface Renderer {
    /** Leaves the stream open. */
    void render(Document document, OutputStream out) throws IOException;
}
