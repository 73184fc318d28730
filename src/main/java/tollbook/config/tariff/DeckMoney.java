package tollbook.config.tariff;

import java.util.Currency;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import tollbook.common.input.ConfigValue;
import tollbook.common.input.SpellingHints;

/** Finds what a deck's free text says of money: another currency, or a fee. */
final class DeckMoney {
    /** Currency codes that are also words. They count only where a currency would stand. */
    private static final String WORD_CODES = "ALL|TOP|TRY|CUP|PEN|MAD|SOS|BOB|GEL|MOP|STD";

    private static final Set<String> NOT_OTHER_MONEY = Set.of("USD", "XXX");
    private static final String CODES = Currency.getAvailableCurrencies().stream()
            .map(Currency::getCurrencyCode)
            .filter(code -> !NOT_OTHER_MONEY.contains(code) && !code.matches(WORD_CODES))
            .collect(Collectors.joining("|"));
    private static final Pattern OTHER_MONEY = Pattern.compile("[\\p{Sc}&&[^$]]|(?<![A-Za-z])(" + CODES
            + "|(?i:(?<=\\bin )(" + CODES + ")|eur|euros?|gbp|cad|aud|nzd|chf|jpy|cny|inr|mxn|brl|zar|sek|nok|dkk|pln"
            + "|sgd|hkd|aed|cents|pence|pounds|sterling|ro?ubles?|rupees?|pesos?|francs|yen|yuan|dirhams?"
            + "|(canadian|australian) dollars?)"
            + "|(?<=\\b(?i:in) |\\()(" + WORD_CODES + ")(?! (?!(?i:per|excl|incl))[A-Za-z])"
            + "|(C|CA|A|AU|NZ|HK|R)\\$)(?![A-Za-z])");
    private static final Pattern CURRENCY =
            Pattern.compile("(?i)^\\W*(?:\\w+ )?currency\\W*?[:= ]+(.+)|currency ?[:=] ?(.+)");
    private static final Pattern DOLLARS = Pattern.compile(
            "(?i)(^|.*[^a-z])(usd|us ?\\$|u\\.?s\\.? dollars?|united states dollars?)([^a-z].*|$)|\\$|dollars?");

    private static final String FEE_NAME =
            "((connect(ion)?|set-? ?up|per[- ]call|minimum) (fee|charge|cost)|surcharge|flagfall)s?";
    private static final Pattern FEE = Pattern.compile("(?i)" + FEE_NAME
            + "|[\\d.]*[1-9]0*( usd)?( per |/)call|(rates?|prices?)( are)?( quoted)? per (\\d+ )?sec");
    private static final Pattern NO_FEE = Pattern.compile("(?i)\\bno (\\w+ )?" + FEE_NAME + "((,|,? n?or|,? and) "
            + FEE_NAME + ")*|" + FEE_NAME + "( is| are)?[:= ]+((none|no|nil|n/a|waived)\\b"
            + "|(usd |\\$ ?)?0([.,]0+)?(?![.,]?\\d))");
    /** Beside "no fee", these show that some calls have one. */
    private static final Pattern EXCEPTION =
            Pattern.compile("(?i)\\b(except|unless|but|other than|only)\\b|\\$ ?[1-9]|\\d[.,]0*[1-9]");

    private DeckMoney() {}

    /** The words that name a fee which some call pays, or "". */
    static String feeIn(String text) {
        String rest = NO_FEE.matcher(text).replaceAll(" ");
        Matcher fee = FEE.matcher(EXCEPTION.matcher(rest).find() ? text : rest);
        return fee.find() ? fee.group() : "";
    }

    /** Reports a line of a title or footer that names another currency. */
    static void checkLine(ConfigValue line) {
        Matcher currency = CURRENCY.matcher(line.text());
        if (checkDollars(line.text(), line) && currency.find()) {
            checkCurrency(Objects.requireNonNullElse(currency.group(1), currency.group(2)), line);
        }
    }

    /** Reports a text that names money other than US dollars. */
    static boolean checkDollars(String text, ConfigValue place) {
        Matcher money = OTHER_MONEY.matcher(text);
        boolean isOther = money.find();
        if (isOther) {
            reportCurrency(money.group(), place);
        }
        return !isOther;
    }

    /** Reports the name of a currency, unless it is the US dollar. */
    static void checkCurrency(String name, ConfigValue place) {
        if (!name.equals("USD") && !DOLLARS.matcher(name).matches()) {
            reportCurrency(name, place);
        }
    }

    private static void reportCurrency(String name, ConfigValue place) {
        place.fault("prices are in " + SpellingHints.quote(name) + ", but a deck's currency must be US dollars (USD);"
                + " convert them, or start a line that is not about prices with #");
    }
}
