package tollbook.operations.document;

import java.io.IOException;
import java.io.OutputStream;

/** Writes documents in one format, the same bytes for the same document. Threads may share one. */
interface DocumentRenderer {
    /** Leaves the stream open. */
    void render(InvoiceDocument document, OutputStream out) throws IOException;
}
