package tollbook.operations.document;

import java.io.IOException;
import java.io.OutputStream;

/** Writes documents in one file format. The same document always gives the same bytes. Threads may share a renderer. */
interface DocumentRenderer {
    /** Leaves the stream open. */
    void render(InvoiceDocument document, OutputStream out) throws IOException;
}
