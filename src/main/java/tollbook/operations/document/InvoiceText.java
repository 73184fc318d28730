package tollbook.operations.document;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import tollbook.common.Labels;
import tollbook.common.money.Money;

/** Formats amounts, dates and telephone numbers for an invoice, in US style whatever the machine's locale. */
final class InvoiceText {
    static final String SEPARATOR = " · ";

    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("MMM d, uuuu", Locale.US);
    private static final Pattern TELEPHONE = Pattern.compile("[2-9]\\d{9}");
    private static final Pattern ADDRESS_BREAK = Pattern.compile("[|\\r\\n]");

    private InvoiceText() {}

    static String date(int day) {
        return DATE.format(LocalDate.ofEpochDay(day));
    }

    static String dateRange(int firstDay, int lastDay) {
        return date(firstDay) + " – " + date(lastDay);
    }

    static String dollars(long cents) {
        return (cents < 0 ? "-$" : "$") + Money.formatCents(Math.absExact(cents));
    }

    /** A number with commas between its thousands, and as many decimals as it needs within the limits: 1,234.50. */
    static String decimal(BigDecimal value, int minDecimals, int maxDecimals) {
        BigDecimal rounded = value.setScale(maxDecimals, RoundingMode.HALF_UP).stripTrailingZeros();
        BigDecimal magnitude = rounded.abs().setScale(Math.max(minDecimals, rounded.scale()), RoundingMode.UNNECESSARY);
        String plain = magnitude.toPlainString();
        return (rounded.signum() < 0 ? "-" : "")
                + Labels.withCommas(magnitude.longValue())
                + (magnitude.scale() > 0 ? plain.substring(plain.indexOf('.')) : "");
    }

    static String percent(BigDecimal percent) {
        return decimal(percent, 0, 6) + "%";
    }

    static boolean isTelephone(String item) {
        return TELEPHONE.matcher(item).matches();
    }

    /** Formats a ten-digit number as 304-530-0101, and returns any other text unchanged. */
    static String telephone(String item) {
        return isTelephone(item) ? item.substring(0, 3) + "-" + item.substring(3, 6) + "-" + item.substring(6) : item;
    }

    static String jurisdiction(String label) {
        return switch (label) {
            case "intralata" -> "intraLATA";
            case "intrastate-voip" -> "intrastate VoIP";
            case "unknown" -> "jurisdiction unknown";
            default -> label;
        };
    }

    static String capitalized(String words) {
        return words.isEmpty() ? words : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    static List<String> addressLines(String address) {
        return ADDRESS_BREAK
                .splitAsStream(address)
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
    }

    /** Replaces tabs, line breaks and other control characters with spaces, since neither format can show them. */
    static String printable(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            characters[i] = Character.isISOControl(characters[i]) ? ' ' : characters[i];
        }
        return new String(characters);
    }
}
