package tollbook.operations.document;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** Prepares text for a PDF: replaces characters that the fonts lack, and wraps lines to a width. Thread-safe. */
final class Typesetter {
    /** Widths of text are in thousandths of a point. */
    static final int WIDTH_UNITS_PER_POINT = 1000;

    private static final int MIN_FONT_SIZE = 6;

    private final Typeface regular = Typeface.regular();
    private final Typeface bold = Typeface.bold();
    private final Consumer<String> warnings;

    /** Lines, and the style in which they fit. */
    record FittedText(List<String> lines, TextStyle style) {}

    Typesetter(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    Typeface face(boolean isBold) {
        return isBold ? bold : regular;
    }

    /** The width of a line from {@link #wrap}, in thousandths of a point. */
    long width(String line, TextStyle style) {
        long width = 0;
        for (int i = 0; i < line.length(); i++) {
            width += face(style.bold()).width(line.charAt(i));
        }
        return width * style.size();
    }

    /**
     * Wraps text into one or more lines no wider than {@code points}. A word is broken only if it alone is too wide.
     */
    List<String> wrap(String anyText, TextStyle style, int points) {
        Typeface face = face(style.bold());
        String text = replaceMissingGlyphs(anyText, face);
        List<String> lines = new ArrayList<>(1);
        int start = 0;
        int space = -1;
        int width = 0;
        int at = 0;
        while (at < text.length()) {
            space = text.charAt(at) == ' ' ? at : space;
            width += face.width(text.charAt(at)) * style.size();
            if (width > points * WIDTH_UNITS_PER_POINT && at > start) {
                lines.add(text.substring(start, space > start ? space : at));
                start = space > start ? space + 1 : at;
                at = start;
                width = 0;
            } else {
                at++;
            }
        }
        if (start < text.length() || lines.isEmpty()) {
            lines.add(text.substring(start));
        }
        return lines;
    }

    /** Wraps texts into a box, in smaller type if need be. If the smallest type does not fit, the text ends in "…". */
    FittedText fit(List<String> texts, TextStyle wanted, int width, int height) {
        for (TextStyle style = wanted; ; style = style.withSize(style.size() - 1)) {
            List<String> lines = new ArrayList<>();
            for (String text : texts) {
                lines.addAll(wrap(text, style, width));
            }
            int room = Math.max(1, height / style.lineHeight());
            if (lines.size() <= room) {
                return new FittedText(lines, style);
            }
            if (style.size() <= MIN_FONT_SIZE) {
                warnings.accept("Some names, addresses or account ids are too long for their place in a PDF, and end"
                        + " in '…' there. Shorten them.");
                String last = lines.get(room - 1);
                lines.set(room - 1, last.substring(0, Math.max(0, last.length() - 2)) + "…");
                return new FittedText(lines.subList(0, room), style);
            }
        }
    }

    /** Writes a character that the font lacks as its code, such as [U+5C71], so that it is not silently lost. */
    private String replaceMissingGlyphs(String text, Typeface face) {
        int plain = 0;
        while (plain < text.length() && text.charAt(plain) >= ' ' && text.charAt(plain) <= '~') {
            plain++;
        }
        if (plain == text.length()) {
            return text;
        }
        StringBuilder out = new StringBuilder();
        Normalizer.normalize(InvoiceText.printable(text), Normalizer.Form.NFC)
                .codePoints()
                .forEach(character -> {
                    if (face.hasGlyph(character)) {
                        out.appendCodePoint(character);
                    } else {
                        String code = String.format(Locale.ROOT, "[U+%04X]", character);
                        warnings.accept("Some characters cannot be set in a PDF, and stand there as codes such as"
                                + " [U+5C71]. Write those names in Latin letters, or send the HTML.");
                        out.append(code);
                    }
                });
        return out.toString();
    }
}
