package tollbook.document;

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

/** Lays documents out with PDFBox. Nothing in them is markup, so nothing in them can be fetched or run. */
final class PdfRenderer implements Renderer {
    private static final long MOST_BYTES_IN_MEMORY = 4 << 20;
    private static final int PAGE_NUMBER_WIDTH = 100;

    private final Typesetter type;
    private final @Nullable Path scratch;

    /** Takes a folder for the pages of a long document, or null to keep them in memory. */
    PdfRenderer(@Nullable Path scratch, Consumer<String> warnings) {
        type = new Typesetter(warnings);
        this.scratch = scratch;
    }

    @Override
    public void render(Document document, OutputStream out) throws IOException {
        try (PDDocument pdf = scratch == null
                ? new PDDocument()
                : new PDDocument(
                        MemoryUsageSetting.setupMixed(MOST_BYTES_IN_MEMORY).setTempDir(scratch.toFile()).streamCache)) {
            Canvas canvas = new Canvas(pdf, type);
            List<COSStream> bodies = layOut(document, canvas);
            PDResources resources = new PDResources();
            for (int i = 0; i < bodies.size(); i++) {
                drawFoot(document, canvas, i + 1, bodies.size());
                COSArray contents = new COSArray();
                contents.add(bodies.get(i));
                contents.add(canvas.take());
                PDPage page = new PDPage(PDRectangle.LETTER);
                page.getCOSObject().setItem(COSName.CONTENTS, contents);
                page.setResources(resources);
                pdf.addPage(page);
            }
            resources.getCOSObject().setItem(COSName.FONT, canvas.fonts());
            pdf.getDocumentInformation().setTitle(Wording.printable(document.reference()));
            pdf.getDocumentCatalog().setLanguage("en-US");
            // PDFBox otherwise makes the file's id from the clock.
            pdf.setDocumentId((long) document.total().value().hashCode());
            pdf.save(out, CompressParameters.NO_COMPRESSION);
        }
    }

    private static List<COSStream> layOut(Document document, Canvas canvas) throws IOException {
        FrontPage front = new FrontPage(canvas, document);
        front.drawHead();
        front.drawStub();
        PageFlow flow = new PageFlow(canvas);
        flow.add(document.summary());
        for (String note : document.notes()) {
            flow.note(note);
        }
        for (DocumentTable section : document.sections()) {
            flow.add(section);
        }
        return flow.finish();
    }

    /** On the first page it stands above the stub, so that it stays with the part that is kept. */
    private static void drawFoot(Document document, Canvas canvas, int page, int pages) {
        int y = (page == 1 ? PageFlow.FIRST_BOTTOM : PageFlow.BOTTOM) + 8;
        Style style = document.draft() ? new Style(true, 8, Style.Ink.RED) : Style.NOTE;
        Canvas.Box box = new Canvas.Box(Canvas.LEFT, y, Canvas.WIDTH - PAGE_NUMBER_WIDTH, style.leading());
        canvas.fit(List.of(document.reference()), style, box, false);
        canvas.line("Page " + page + " of " + pages, Style.NOTE, Canvas.RIGHT, y, true);
    }
}
