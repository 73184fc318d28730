package tollbook.operations.document;

import java.util.List;
import tollbook.operations.document.PdfCanvas.Box;
import tollbook.operations.document.TextStyle.Ink;

/** Draws what has a fixed place on a PDF's first page: the letterhead, the address and the remittance stub. */
final class FrontPage {
    /** The tables start below the first fold, out of sight of the envelope's window. */
    static final int BODY_TOP = 258;

    static final int STUB_TOP = 648;

    /** The area that shows in the window of a No. 10 envelope, even when the folded sheet shifts inside. */
    private static final Box ENVELOPE_WINDOW = new Box(66, 176, 246, 52);

    private static final int PANEL_LEFT = 392;
    private static final int PANEL_WIDTH = PdfCanvas.RIGHT - PANEL_LEFT;
    private static final int DETAILS_LEFT = 350;
    private static final int LABEL_WIDTH = 76;
    private static final TextStyle PLAIN = new TextStyle(false, 9, Ink.BLACK);
    private static final TextStyle LABEL = new TextStyle(false, 9, Ink.GRAY);

    private final PdfCanvas canvas;
    private final InvoiceDocument document;

    FrontPage(PdfCanvas canvas, InvoiceDocument document) {
        this.canvas = canvas;
        this.document = document;
    }

    void drawHeader() {
        InvoiceDocument.Parties parties = document.parties();
        int width = DETAILS_LEFT - PdfCanvas.LEFT - 16;
        int y = 42
                + canvas.drawInBox(
                        List.of(parties.issuer()),
                        new TextStyle(true, 14, Ink.NAVY),
                        new Box(PdfCanvas.LEFT, 42, width, 32),
                        false);
        canvas.drawInBox(parties.issuerDetails(), LABEL, new Box(PdfCanvas.LEFT, y + 3, width, 137 - y), false);
        canvas.drawInBox(
                List.of(document.title()),
                new TextStyle(true, 18, Ink.NAVY),
                new Box(DETAILS_LEFT, 38, PdfCanvas.RIGHT - DETAILS_LEFT, 20),
                true);
        drawDetails(document.details(), 68, 148);
        canvas.drawInBox(parties.recipient(), PLAIN.withSize(10), ENVELOPE_WINDOW, false);
        canvas.fill(new Box(PANEL_LEFT, 168, PANEL_WIDTH, 66), Ink.PALE);
        drawInPanel(document.total().label(), PLAIN, 175);
        drawInPanel(document.total().value(), new TextStyle(true, 20, Ink.NAVY), 188);
        drawInPanel(document.paymentTerms(), PLAIN, 215);
        if (document.draft()) {
            canvas.drawInBox(
                    List.of("DRAFT – NOT AN INVOICE"),
                    new TextStyle(true, 12, Ink.RED),
                    new Box(PANEL_LEFT, 149, PANEL_WIDTH, 14),
                    true);
        }
    }

    void drawStub() {
        InvoiceDocument.RemittanceStub stub = document.stub();
        canvas.drawDashedRule(STUB_TOP);
        TextStyle heading = new TextStyle(true, 9, document.draft() ? Ink.RED : Ink.NAVY);
        canvas.drawInBox(
                List.of(stub.instruction()),
                heading,
                new Box(PdfCanvas.LEFT, STUB_TOP + 8, PdfCanvas.WIDTH, 11),
                false);
        drawParty("Remit to", document.parties().remitTo(), PdfCanvas.LEFT);
        drawParty("From", document.parties().recipient(), 202);
        int y = drawDetails(stub.details(), STUB_TOP + 26, STUB_TOP + 98);
        if (stub.payable()) {
            canvas.drawText("Amount enclosed", LABEL, DETAILS_LEFT, y + 8, false);
            canvas.drawText("$", PLAIN, PdfCanvas.RIGHT - 100, y + 8, false);
            canvas.drawRule(PdfCanvas.RIGHT - 100, PdfCanvas.RIGHT, y + 20, Ink.BLACK);
        }
    }

    private void drawInPanel(String text, TextStyle style, int y) {
        canvas.drawInBox(
                List.of(text), style, new Box(PANEL_LEFT + 10, y, PANEL_WIDTH - 20, style.lineHeight()), false);
    }

    private void drawParty(String label, List<String> lines, int x) {
        canvas.drawText(label, TextStyle.NOTE, x, STUB_TOP + 26, false);
        canvas.drawInBox(lines, PLAIN, new Box(x, STUB_TOP + 38, 134, 78), false);
    }

    /**
     * Draws labeled values one under another, and returns the y below the last. A long value may wrap, as far as that
     * leaves a line for each value below it.
     */
    private int drawDetails(List<InvoiceDocument.LabeledValue> details, int top, int bottom) {
        int step = PLAIN.lineHeight() + 2;
        int x = DETAILS_LEFT + LABEL_WIDTH;
        int y = top;
        for (int i = 0; i < details.size(); i++) {
            canvas.drawText(details.get(i).label(), LABEL, DETAILS_LEFT, y, false);
            Box box = new Box(x, y, PdfCanvas.RIGHT - x, bottom - y - (details.size() - 1 - i) * step - 2);
            y += Math.max(step, canvas.drawInBox(List.of(details.get(i).value()), PLAIN, box, true) + 2);
        }
        return y;
    }
}
