package tollbook.common.input;

import java.text.Normalizer;
import java.util.regex.Pattern;

/**
 * Cleans a table cell of what spreadsheets and pasting add: odd spaces, invisible characters and text guards. Cells
 * that look alike are then equal.
 */
public final class CellText {
    private static final Pattern ODD_SPACE = Pattern.compile("[\\u00A0\\u2007\\u2009\\u202F]");
    private static final Pattern INVISIBLE = Pattern.compile("[\\x00\\u200B\\u200E\\u200F\\u202A-\\u202E\\uFEFF]");
    /** The two ways to make a spreadsheet keep text as text: ="0288" and '+1304. */
    private static final Pattern TEXT_GUARD = Pattern.compile("^=\"(.*)\"$|^'(?=[-=+@])");

    private CellText() {}

    public static String clean(String cell) {
        boolean printableAscii = true;
        for (int i = 0; i < cell.length(); i++) {
            printableAscii &= cell.charAt(i) >= ' ' && cell.charAt(i) <= '~';
        }
        String text = (printableAscii ? cell : normalize(cell)).trim();
        return text.startsWith("=") || text.startsWith("'")
                ? TEXT_GUARD.matcher(text).replaceFirst("$1")
                : text;
    }

    private static String normalize(String cell) {
        String visible =
                INVISIBLE.matcher(ODD_SPACE.matcher(cell).replaceAll(" ")).replaceAll("");
        return Normalizer.normalize(visible.replace("\r\n", "\n").replace('\r', '\n'), Normalizer.Form.NFC);
    }
}
