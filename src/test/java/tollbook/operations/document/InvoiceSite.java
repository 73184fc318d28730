package tollbook.operations.document;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.unbescape.html.HtmlEscape;
import tollbook.billing.invoice.InvoiceLinesFile;
import tollbook.billing.invoice.InvoiceReader;
import tollbook.config.Configuration;
import tollbook.testing.BilledLines;
import tollbook.testing.Site;

/** Writes a site's invoices in both formats, and reads back their words. */
final class InvoiceSite {
    final Set<String> warnings = ConcurrentHashMap.newKeySet();
    final Path out;
    Long firstNumber = 7001L;
    CallDetail calls;

    private final Path config;

    /** An account's two files. */
    record Written(Path pdf, Path html) {
        List<String> pages() {
            try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
                List<String> pages = new ArrayList<>();
                for (int page = 1; page <= document.getNumberOfPages(); page++) {
                    PDFTextStripper stripper = new PDFTextStripper();
                    stripper.setStartPage(page);
                    stripper.setEndPage(page);
                    pages.add(stripper.getText(document).replaceAll("\\s+", " "));
                }
                return pages;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        String pdfText() {
            return String.join(" ", pages());
        }

        String htmlText() {
            String markup = Site.read(html);
            String body = markup.substring(markup.indexOf("<body>"));
            return HtmlEscape.unescapeHtml(body.replaceAll("<[^>]*>", " ")).replaceAll("\\s+", " ");
        }

        List<String> texts() {
            return List.of(pdfText(), htmlText());
        }
    }

    InvoiceSite(Path config) {
        this.config = config;
        out = config.resolveSibling("out");
    }

    InvoiceWriter writer(InvoiceLinesFile lines) {
        Configuration configuration = Configuration.load(config);
        return new InvoiceWriter(
                configuration,
                InvoiceSettings.load(config, configuration.tariffs().keySet()),
                new InvoiceWriter.Source(BilledLines.NOVEMBER, lines, firstNumber, calls),
                new InvoiceWriter.Target(out, EnumSet.allOf(DocumentFormat.class)),
                warnings::add);
    }

    Written write(InvoiceLinesFile lines, String account) {
        List<Path> files =
                writer(lines).write(InvoiceReader.find(lines, account).orElseThrow());
        return new Written(files.get(0), files.get(1));
    }
}
