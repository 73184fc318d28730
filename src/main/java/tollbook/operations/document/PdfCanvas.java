package tollbook.operations.document;

import java.io.IOException;
import java.io.OutputStream;
import java.util.BitSet;
import java.util.List;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import tollbook.common.ByteSink;
import tollbook.common.Bytes;
import tollbook.common.CsvCells;

/**
 * Draws text, lines and boxes for one PDF. Positions are whole points from a letter page's top left. For one thread.
 */
final class PdfCanvas {
    static final int PAGE_HEIGHT = 792;
    static final int LEFT = 48;
    static final int RIGHT = 564;
    static final int WIDTH = RIGHT - LEFT;

    private static final String HEX = "0123456789ABCDEF";

    private final PDDocument pdf;
    private final Typesetter typesetter;
    private final ByteSink operators = new ByteSink(16 * 1024);
    private final BitSet usedRegular = new BitSet();
    private final BitSet usedBold = new BitSet();

    /** A rectangle, by its top left corner and its size. */
    record Box(int x, int y, int width, int height) {}

    PdfCanvas(PDDocument pdf, Typesetter type) {
        this.pdf = pdf;
        this.typesetter = type;
    }

    List<String> wrap(String text, TextStyle style, int width) {
        return typesetter.wrap(text, style, width);
    }

    /** Draws texts one under another, wrapped and shrunk to fit a box. Returns the height used. */
    int drawInBox(List<String> texts, TextStyle style, Box box, boolean flushRight) {
        Typesetter.FittedText block = typesetter.fit(texts, style, box.width, box.height);
        int y = box.y;
        for (String line : block.lines()) {
            drawText(line, block.style(), flushRight ? box.x + box.width : box.x, y, flushRight);
            y += block.style().lineHeight();
        }
        return y - box.y;
    }

    /** Draws one line from {@link #wrap}, with its top at y. The line starts at x, or ends there if flush right. */
    void drawText(String line, TextStyle style, int x, int y, boolean flushRight) {
        if (line.isEmpty()) {
            return;
        }
        put("BT " + style.ink().rgb + " rg /" + fontName(style.bold()) + " " + style.size() + " Tf ");
        CsvCells.writeDecimal(
                operators,
                (long) x * Typesetter.WIDTH_UNITS_PER_POINT - (flushRight ? typesetter.width(line, style) : 0),
                3,
                0);
        put(" " + (PAGE_HEIGHT - y - style.size()) + " Td <");
        Typeface face = typesetter.face(style.bold());
        for (int i = 0; i < line.length(); i++) {
            usedCharacters(style.bold()).set(line.charAt(i));
            for (int shift = 12; shift >= 0; shift -= 4) {
                operators.put(HEX.charAt((face.glyph(line.charAt(i)) >> shift) & 15));
            }
        }
        put("> Tj ET\n");
    }

    void fill(Box box, TextStyle.Ink ink) {
        put(ink.rgb + " rg " + box.x + " " + (PAGE_HEIGHT - box.y - box.height) + " " + box.width + " " + box.height
                + " re f\n");
    }

    void drawRule(int fromX, int toX, int y, TextStyle.Ink ink) {
        put(ink.rgb + " RG .5 w " + fromX + " " + (PAGE_HEIGHT - y) + " m " + toX + " " + (PAGE_HEIGHT - y) + " l S\n");
    }

    void drawDashedRule(int y) {
        put("q [4 3] 0 d\n");
        drawRule(LEFT, RIGHT, y, TextStyle.Ink.GRAY);
        put("Q\n");
    }

    /** Returns all that was drawn since the last call, as a content stream for a page. */
    COSStream takeContents() throws IOException {
        COSStream stream = pdf.getDocument().createCOSStream();
        try (OutputStream out = stream.createOutputStream(COSName.FLATE_DECODE)) {
            out.write(operators.array(), 0, operators.size());
        }
        operators.clear();
        return stream;
    }

    /** Embeds the fonts. Call this after all drawing, as it needs to know which characters were used. */
    COSDictionary embedFonts() throws IOException {
        COSDictionary fonts = new COSDictionary();
        for (boolean bold : new boolean[] {false, true}) {
            fonts.setItem(fontName(bold), typesetter.face(bold).embed(pdf, usedCharacters(bold)));
        }
        return fonts;
    }

    private BitSet usedCharacters(boolean bold) {
        return bold ? usedBold : usedRegular;
    }

    private static String fontName(boolean bold) {
        return bold ? "B" : "R";
    }

    private void put(String text) {
        operators.put(Bytes.utf8(text));
    }
}
