package tollbook.operations.document;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import tollbook.common.money.Money;

/**
 * A font: the widths of its characters, and the subset of it that a PDF embeds. Making a subset takes longer than all
 * the rest of an invoice. So two subsets are cached, one for ASCII and one for Latin letters, and only a document with
 * other characters has its own made. Thread-safe.
 */
final class Typeface {
    private static final String FOLDER = "/net/sf/jasperreports/fonts/dejavu/";
    private static final String PUNCTUATION = "§·–…’“”";
    /** The last character of ASCII, and of Latin Extended-A. */
    private static final List<Character> SUBSET_LAST_CHARACTERS = List.of('~', '\u017F');

    private final byte[] file;
    private final char[] glyphs = new char[Character.MAX_VALUE + 1];
    private final int[] widths;
    private final Map<Character, COSDictionary> subsetByLastCharacter = new HashMap<>();

    private Typeface(String name) {
        try (InputStream in = Objects.requireNonNull(Typeface.class.getResourceAsStream(FOLDER + name), name)) {
            file = in.readAllBytes();
            try (TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(file))) {
                CmapLookup map = font.getUnicodeCmapLookup();
                for (int character = ' '; character < glyphs.length; character++) {
                    glyphs[character] = readsLeftToRight(character) ? (char) map.getGlyphId(character) : 0;
                }
                widths = new int[font.getNumberOfGlyphs()];
                for (int glyph = 0; glyph < widths.length; glyph++) {
                    widths[glyph] =
                            (int) Money.multiplyByFraction(font.getAdvanceWidth(glyph), 1000, font.getUnitsPerEm());
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Typeface regular() {
        return new Typeface("DejaVuSansCondensed.ttf");
    }

    static Typeface bold() {
        return new Typeface("DejaVuSansCondensed-Bold.ttf");
    }

    boolean hasGlyph(int codePoint) {
        return codePoint < glyphs.length && glyphs[codePoint] != 0;
    }

    /** The character's glyph id, which is how a PDF's text is written. The id is the same in every subset. */
    char glyph(char character) {
        return glyphs[character];
    }

    /** The character's width, in thousandths of the font size. */
    int width(char character) {
        return widths[glyphs[character]];
    }

    /** Embeds a subset that has the {@code used} characters, and returns its font dictionary. */
    COSBase embed(PDDocument document, BitSet used) throws IOException {
        int highest = used.stream()
                .filter(character -> PUNCTUATION.indexOf(character) < 0)
                .max()
                .orElse(' ');
        for (char last : SUBSET_LAST_CHARACTERS) {
            if (highest <= last) {
                return copyOfCachedSubset(last, document);
            }
        }
        return subset(document, used);
    }

    private synchronized COSBase copyOfCachedSubset(char last, PDDocument into) throws IOException {
        COSDictionary subset = subsetByLastCharacter.get(last);
        if (subset == null) {
            BitSet characters = new BitSet();
            IntStream.concat(IntStream.rangeClosed(' ', last), PUNCTUATION.chars())
                    .filter(this::hasGlyph)
                    .forEach(characters::set);
            // This document is in memory, and is left open so that its streams can be copied later.
            subset = subset(new PDDocument(), characters);
            subsetByLastCharacter.put(last, subset);
        }
        return copy(subset, into);
    }

    /** Letters are always drawn from left to right, which would spell Hebrew and Arabic backwards. */
    private static boolean readsLeftToRight(int character) {
        byte direction = Character.getDirectionality(character);
        return direction != Character.DIRECTIONALITY_RIGHT_TO_LEFT
                && direction != Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC;
    }

    private COSDictionary subset(PDDocument document, BitSet characters) throws IOException {
        PDType0Font font = PDType0Font.load(document, new ByteArrayInputStream(file));
        characters.stream().forEach(font::addToSubset);
        font.subset();
        return font.getCOSObject();
    }

    /** A deep copy. Saving a PDF numbers its objects, so two documents cannot share an object. */
    private static COSBase copy(COSBase original, PDDocument into) throws IOException {
        if (original instanceof COSArray array) {
            COSArray copy = new COSArray();
            for (int i = 0; i < array.size(); i++) {
                copy.add(copy(array.getObject(i), into));
            }
            return copy;
        }
        if (!(original instanceof COSDictionary dictionary)) {
            return original;
        }
        COSDictionary copy = new COSDictionary();
        if (original instanceof COSStream stream) {
            COSStream bytes = into.getDocument().createCOSStream();
            try (InputStream in = stream.createRawInputStream();
                    OutputStream out = bytes.createRawOutputStream()) {
                in.transferTo(out);
            }
            copy = bytes;
        }
        for (Map.Entry<COSName, COSBase> entry : dictionary.entrySet()) {
            copy.setItem(entry.getKey(), copy(dictionary.getDictionaryObject(entry.getKey()), into));
        }
        return copy;
    }
}
