package tollbook.operations.document;

import java.io.BufferedOutputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tollbook.billing.access.SplitsFile;
import tollbook.billing.invoice.Invoice;
import tollbook.billing.invoice.InvoiceLinesFile;
import tollbook.common.DurableFiles;
import tollbook.config.Configuration;

/** Writes a period's invoices as files. Threads may share one, if they write different accounts. */
public final class InvoiceWriter {
    private static final int BUFFER_BYTES = 64 * 1024;

    private final Source source;
    private final Target target;
    private final InvoiceComposer composer;
    private final Map<DocumentFormat, DocumentRenderer> renderers = new EnumMap<>(DocumentFormat.class);

    /**
     * What the invoices are made from.
     *
     * @param firstNumber the invoice number of the file's first account, or null for drafts
     * @param calls null to leave out call detail; the caller closes it
     */
    public record Source(
            YearMonth period,
            InvoiceLinesFile lines,
            @Nullable Long firstNumber,
            @Nullable CallDetail calls) {}

    /** Where the files go, and of which kinds. */
    public record Target(Path folder, Set<DocumentFormat> formats) {}

    /** {@code warnings} must be thread-safe, and may be given the same text many times. */
    public InvoiceWriter(
            Configuration configuration,
            InvoiceSettings settings,
            Source source,
            Target target,
            Consumer<String> warnings) {
        this.source = source;
        this.target = target;
        composer = new InvoiceComposer(
                configuration, settings, source.period, SplitsFile.read(source.lines.file()), warnings);
        for (DocumentFormat format : target.formats) {
            renderers.put(
                    format,
                    switch (format) {
                        case PDF -> new PdfRenderer(source.calls == null ? null : source.calls.tempFolder(), warnings);
                        case HTML -> new HtmlRenderer();
                    });
        }
        DurableFiles.createFolder(target.folder);
    }

    /** Writes an account's invoice in each format, replacing any earlier file. A file appears whole or not at all. */
    public List<Path> write(Invoice invoice) {
        InvoiceDocument document = composer.compose(
                invoice,
                source.firstNumber == null ? null : Math.addExact(source.firstNumber, invoice.index()),
                source.calls == null ? null : source.calls.tableOf(invoice.account()));
        List<Path> files = new ArrayList<>();
        renderers.forEach((format, renderer) -> {
            Path file = target.folder.resolve(InvoiceFileNames.of(source.period, invoice.account(), format));
            DurableFiles.writeDurably(file, channel -> {
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), BUFFER_BYTES);
                renderer.render(document, out);
                out.flush();
            });
            files.add(file);
        });
        return files;
    }
}
