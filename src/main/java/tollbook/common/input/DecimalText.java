package tollbook.common.input;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parses numbers as people and spreadsheets write them: 1,200.50, 1.200,50, 1 200,5, 5E-05. */
final class DecimalText {
    private static final Pattern PLAIN = Pattern.compile("-?(\\d{1,15}(\\.\\d{0,20})?|\\.\\d{1,20})");
    private static final Pattern SCIENTIFIC = Pattern.compile("-?\\d([.,]\\d{1,20})?[Ee][-+]\\d\\d?");
    private static final Pattern COMMA_GROUPS = Pattern.compile("-?[1-9]\\d{0,2}(,\\d{3}){1,4}(\\.\\d*)?");
    private static final Pattern POINT_GROUPS = Pattern.compile("-?[1-9]\\d{0,2}(\\.\\d{3}){1,4}(,\\d*)?");
    private static final Pattern SPACE_GROUPS = Pattern.compile("-?[1-9]\\d{0,2}( \\d{3}){1,4}([.,]\\d*)?");
    private static final Pattern ONE_GROUP = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

    private DecimalText() {}

    /** The number, or null if the text is not one. A number that {@link #isAmbiguous} is read as in the US. */
    static @Nullable BigDecimal parse(String text) {
        if (PLAIN.matcher(text).matches()) {
            return new BigDecimal(text);
        }
        if (SCIENTIFIC.matcher(text).matches()) {
            return isRoundedBySpreadsheet(text) ? null : new BigDecimal(text.replace(',', '.'));
        }
        String plain = text;
        if (COMMA_GROUPS.matcher(text).matches()) {
            plain = text.replace(",", "");
        } else if (POINT_GROUPS.matcher(text).matches()) {
            plain = text.replace(".", "");
        } else if (SPACE_GROUPS.matcher(text).matches()) {
            plain = text.replace(" ", "");
        }
        plain = plain.replace(',', '.');
        return PLAIN.matcher(plain).matches() ? new BigDecimal(plain) : null;
    }

    /** Whether the only separator could mark either decimals or thousands, as in 1,200 and 1.200. */
    static boolean isAmbiguous(String text) {
        return ONE_GROUP.matcher(text).matches();
    }

    /** Whether digits before the point have been lost, as in 3.04538E+09. */
    static boolean isRoundedBySpreadsheet(String text) {
        return text.indexOf('+') > 0
                && SCIENTIFIC.matcher(text).matches()
                && new BigDecimal(text.replace(',', '.')).scale() < 0;
    }
}
