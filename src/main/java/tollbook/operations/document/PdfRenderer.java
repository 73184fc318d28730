package tollbook.operations.document;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.io.MemoryUsageSetting;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.jspecify.annotations.Nullable;

/**
 * Writes an invoice as a PDF with PDFBox. Text is drawn as it is and never parsed, so it cannot fetch or run anything.
 */
final class PdfRenderer implements DocumentRenderer {
    private static final long MAX_BYTES_IN_MEMORY = 4 << 20;
    private static final int PAGE_NUMBER_WIDTH = 100;

    private final Typesetter typesetter;
    private final @Nullable Path tempFolder;

    /** {@code tempFolder} is a folder for the pages of long documents, or null to keep all pages in memory. */
    PdfRenderer(@Nullable Path tempFolder, Consumer<String> warnings) {
        typesetter = new Typesetter(warnings);
        this.tempFolder = tempFolder;
    }

    @Override
    public void render(InvoiceDocument document, OutputStream out) throws IOException {
        try (PDDocument pdf = tempFolder == null
                ? new PDDocument()
                : new PDDocument(MemoryUsageSetting.setupMixed(MAX_BYTES_IN_MEMORY)
                        .setTempDir(tempFolder.toFile())
                        .streamCache)) {
            PdfCanvas canvas = new PdfCanvas(pdf, typesetter);
            List<COSStream> bodies = layOut(document, canvas);
            PDResources resources = new PDResources();
            for (int i = 0; i < bodies.size(); i++) {
                drawFooter(document, canvas, i + 1, bodies.size());
                COSArray contents = new COSArray();
                contents.add(bodies.get(i));
                contents.add(canvas.takeContents());
                PDPage page = new PDPage(PDRectangle.LETTER);
                page.getCOSObject().setItem(COSName.CONTENTS, contents);
                page.setResources(resources);
                pdf.addPage(page);
            }
            resources.getCOSObject().setItem(COSName.FONT, canvas.embedFonts());
            pdf.getDocumentInformation().setTitle(InvoiceText.printable(document.footer()));
            pdf.getDocumentCatalog().setLanguage("en-US");
            // Without an id, PDFBox makes one from the clock, and the same invoice would not give the same bytes.
            pdf.setDocumentId((long) document.total().value().hashCode());
            pdf.save(out, CompressParameters.NO_COMPRESSION);
        }
    }

    private static List<COSStream> layOut(InvoiceDocument document, PdfCanvas canvas) throws IOException {
        FrontPage front = new FrontPage(canvas, document);
        front.drawHeader();
        front.drawStub();
        PageFlow flow = new PageFlow(canvas);
        flow.addTable(document.summary());
        for (String note : document.notes()) {
            flow.addNote(note);
        }
        for (DocumentTable section : document.sections()) {
            flow.addTable(section);
        }
        return flow.finish();
    }

    /** On the first page the footer is above the remittance stub, on the part that the customer keeps. */
    private static void drawFooter(InvoiceDocument document, PdfCanvas canvas, int page, int pages) {
        int y = (page == 1 ? PageFlow.FIRST_PAGE_BOTTOM : PageFlow.BOTTOM) + 8;
        TextStyle style = document.draft() ? new TextStyle(true, 8, TextStyle.Ink.RED) : TextStyle.NOTE;
        PdfCanvas.Box box =
                new PdfCanvas.Box(PdfCanvas.LEFT, y, PdfCanvas.WIDTH - PAGE_NUMBER_WIDTH, style.lineHeight());
        canvas.drawInBox(List.of(document.footer()), style, box, false);
        canvas.drawText("Page " + page + " of " + pages, TextStyle.NOTE, PdfCanvas.RIGHT, y, true);
    }
}
