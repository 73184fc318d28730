package tollbook.document;

import java.util.List;
import tollbook.document.Canvas.Box;
import tollbook.document.Style.Ink;

/** Draws what has a fixed place on a PDF's first page: the letterhead, the address and the remittance stub. */
final class FrontPage {
    /** The tables start below the first fold, out of sight of the envelope's window. */
    static final int BODY_TOP = 258;

    static final int STUB_TOP = 648;

    /** What shows through the window of a No. 10 envelope, however a sheet folded in three slides in it. */
    private static final Box WINDOW = new Box(66, 176, 246, 52);

    private static final int SIDE = 392;
    private static final int SIDE_WIDTH = Canvas.RIGHT - SIDE;
    private static final int FACTS_LEFT = 350;
    private static final int LABEL_WIDTH = 76;
    private static final Style PLAIN = new Style(false, 9, Ink.BLACK);
    private static final Style LABEL = new Style(false, 9, Ink.GRAY);

    private final Canvas canvas;
    private final Document document;

    FrontPage(Canvas canvas, Document document) {
        this.canvas = canvas;
        this.document = document;
    }

    void drawHead() {
        Document.Parties parties = document.parties();
        int width = FACTS_LEFT - Canvas.LEFT - 16;
        int y = 42
                + canvas.fit(
                        List.of(parties.issuer()),
                        new Style(true, 14, Ink.NAVY),
                        new Box(Canvas.LEFT, 42, width, 32),
                        false);
        canvas.fit(parties.issuerDetails(), LABEL, new Box(Canvas.LEFT, y + 3, width, 137 - y), false);
        canvas.fit(
                List.of(document.title()),
                new Style(true, 18, Ink.NAVY),
                new Box(FACTS_LEFT, 38, Canvas.RIGHT - FACTS_LEFT, 20),
                true);
        facts(document.facts(), 68, 148);
        canvas.fit(parties.recipient(), PLAIN.sized(10), WINDOW, false);
        canvas.fill(new Box(SIDE, 168, SIDE_WIDTH, 66), Ink.PALE);
        inPanel(document.total().label(), PLAIN, 175);
        inPanel(document.total().value(), new Style(true, 20, Ink.NAVY), 188);
        inPanel(document.terms(), PLAIN, 215);
        if (document.draft()) {
            canvas.fit(
                    List.of("DRAFT – NOT AN INVOICE"),
                    new Style(true, 12, Ink.RED),
                    new Box(SIDE, 149, SIDE_WIDTH, 14),
                    true);
        }
    }

    void drawStub() {
        Document.Stub stub = document.stub();
        canvas.dashedRule(STUB_TOP);
        Style heading = new Style(true, 9, document.draft() ? Ink.RED : Ink.NAVY);
        canvas.fit(List.of(stub.instruction()), heading, new Box(Canvas.LEFT, STUB_TOP + 8, Canvas.WIDTH, 11), false);
        party("Remit to", document.parties().remitTo(), Canvas.LEFT);
        party("From", document.parties().recipient(), 202);
        int y = facts(stub.facts(), STUB_TOP + 26, STUB_TOP + 98);
        if (stub.payable()) {
            canvas.line("Amount enclosed", LABEL, FACTS_LEFT, y + 8, false);
            canvas.line("$", PLAIN, Canvas.RIGHT - 100, y + 8, false);
            canvas.rule(Canvas.RIGHT - 100, Canvas.RIGHT, y + 20, Ink.BLACK);
        }
    }

    private void inPanel(String text, Style style, int y) {
        canvas.fit(List.of(text), style, new Box(SIDE + 10, y, SIDE_WIDTH - 20, style.leading()), false);
    }

    private void party(String label, List<String> lines, int x) {
        canvas.line(label, Style.NOTE, x, STUB_TOP + 26, false);
        canvas.fit(lines, PLAIN, new Box(x, STUB_TOP + 38, 134, 78), false);
    }

    /** A long value may take the room that the facts below it leave. Returns where the last ends. */
    private int facts(List<Document.Fact> facts, int top, int bottom) {
        int step = PLAIN.leading() + 2;
        int x = FACTS_LEFT + LABEL_WIDTH;
        int y = top;
        for (int i = 0; i < facts.size(); i++) {
            canvas.line(facts.get(i).label(), LABEL, FACTS_LEFT, y, false);
            Box box = new Box(x, y, Canvas.RIGHT - x, bottom - y - (facts.size() - 1 - i) * step - 2);
            y += Math.max(step, canvas.fit(List.of(facts.get(i).value()), PLAIN, box, true) + 2);
        }
        return y;
    }
}
