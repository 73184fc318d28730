package tollbook.config.tariff;

import tollbook.common.input.ConfigValue;
import java.util.List;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;
import java.util.Objects;
import java.util.regex.Pattern;
import tollbook.common.input.SpellingHints;

/**
 * The lines of a deck that are not rows: its title block, headings and footer. They may give the currency, and the
 * dates and increments of rows that have none. A line that starts with # is for people only.
 */
final class DeckNotes {
    private static final Pattern OTHER_MONEY = Pattern.compile("[\\p{Sc}&&[^$]]|(?<![A-Za-z])((?i:eur|euros?|gbp|cad|aud"
            + "|nzd|chf|jpy|cny|inr|mxn|brl|zar|sek|nok|dkk|pln|sgd|hkd|aed|cents|pence|sterling|(canadian|australian)"
            + " dollars?)|(C|CA|A|AU|NZ|HK|R)\\$)(?![A-Za-z])");
    private static final Pattern CURRENCY = Pattern.compile("(?i)^\\W*(?:\\w+ )?currency\\W*?[:= ]+(.+)|currency ?[:=] ?(.+)");
    private static final Pattern DOLLARS = Pattern.compile("(?i)(^|.*[^a-z])(usd|us ?\\$|u\\.?s\\.? dollars?|united states dollars?)([^a-z].*|$)|\\$|dollars?");
    private static final Pattern FEE = Pattern.compile("(?i)(connect(ion)?|set-? ?up|per[- ]call|minimum) (fee|charge)"
            + "|surcharge|flagfall|(rates?|prices?)( are)?( quoted)? per (\\d+ )?sec");
    private static final Pattern NO_FEE = Pattern.compile("(?i)\\b(no|none)\\b.*|:? ?\\$?0([.,]0+)?( usd)?$");
    private static final Pattern FIRST_DAY = Pattern.compile(
            "(?i)\\b(?:effective|in effect|valid (?:from|as of)|validity|start date|starting|activation date)\\b"
                    + "(?! (?:until|to|through|till))(?:[:= ]|date|from|on|as of|\\([a-z/-]+\\))*(.*)");
    private static final Pattern LAST_DAY = Pattern.compile(
            "(?i)\\b(?:(?:valid|effective) (?:until|to|through|till)|expires|expiry|expiration|end date)\\b"
                    + "(?:[:= ]|date|on|\\([a-z/-]+\\))*(.*)");
    /** Ends a date that has more after it on its line. */
    private static final Pattern NEXT_LABEL = Pattern.compile("(?i)[.;,)]? [a-z][a-z ]*:.*|[.;,)]$");
    private static final Pattern DATE_RANGE = Pattern.compile("(?i)(.+?) (?:to|until|through|-) (.+)");
    private static final Pattern INCREMENTS_NAMED = Pattern.compile("(?i)increment|interval|pulse|per[- ]second"
            + "|minimum (call )?duration|\\b(billing|billed|rounding)\\b.*(?<![-/\\d])\\d{1,3}[-/+]\\d{1,3}(?![-/\\d])");
    /** Any other word may restrict the increments to some destinations. */
    private static final Pattern INCREMENTS_WORDS = Pattern.compile("(?i)\\b(billing|billed|rounding|default|standard"
            + "|increments?|intervals?|pulse|all|calls|rates|prices|destinations|are|is|in|of|at|seconds?|secs?|s|usd"
            + "|currency|per minute)\\b|[:=().,;]");
    private static final Pattern INCREMENTS = Pattern.compile("(?i)(\\d{1,4})s?(?: ?[-/+:] ?(\\d{1,4}))? ?(s|secs?|seconds)?");

    final Term<Integer> firstDay = new Term<>("an effective date", "Effective: 2026-11-01");
    final Term<Integer> lastDay = new Term<>("an end date", "Valid until: 2026-11-30");
    final Term<Rate.Increments> increments = new Term<>("increments", "Increments: 30/6");
    private boolean isDayFirst;

    /** Something that the notes give for every row that lacks it. An unclear note matters only if a row does. */
    static final class Term<T> {
        private final String what;
        private final String sample;
        private @Nullable T value;
        private @Nullable ConfigValue unclearLine;
        private @Nullable ConfigValue lastLine;

        private Term(String what, String sample) {
            this.what = what;
            this.sample = sample;
        }

        private void give(ConfigValue line, @Nullable T given) {
            lastLine = line;
            if (given == null || (value != null && !value.equals(given))) {
                unclearLine = line;
            }
            value = given;
        }

        T valueOr(T fallback) {
            return value == null ? fallback : value;
        }

        /** The value for a row that has none. A note between two rows may be for only some of them. */
        @Nullable
        T forRow(int rowLine, int firstRowLine, int lastRowLine) {
            int noteLine = lastLine == null ? 0 : lastLine.origin().line();
            ConfigValue unclear = noteLine > firstRowLine && noteLine < lastRowLine ? lastLine : unclearLine;
            if (unclear != null) {
                unclear.fault("this may give " + what + " for line " + rowLine + ", but is not clear; write it once,"
                        + " above the header, as '" + sample + "', or start this line with # to pass it over");
                unclearLine = null;
                lastLine = null;
            }
            return value;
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

    /** Reads 30/6, 30-6 or 30+6, or 6 for 6/6. A first increment of 0 is no minimum. Null for any other text. */
    static Rate.@Nullable Increments parseIncrements(String text) {
        Matcher seconds = INCREMENTS.matcher(text);
        if (!seconds.matches()) {
            return null;
        }
        int first = Integer.parseInt(seconds.group(1));
        int later = seconds.group(2) == null ? first : Integer.parseInt(seconds.group(2));
        return later == 0 ? null : new Rate.Increments(first == 0 ? later : first, later);
    }

    boolean isDayFirst() {
        return isDayFirst;
    }

    void readTitle(List<ConfigValue> lines) {
        isDayFirst = lines.stream().anyMatch(line -> DeckDates.saysDayFirst(line.text()));
        lines.forEach(this::read);
    }

    void read(ConfigValue line) {
        String text = line.text();
        if (text.startsWith("#")) {
            return;
        }
        Matcher currency = CURRENCY.matcher(text);
        if (checkDollars(text, line) && currency.find()) {
            checkCurrency(Objects.requireNonNullElse(currency.group(1), currency.group(2)), line);
        }
        Matcher fee = FEE.matcher(text);
        if (fee.find() && !NO_FEE.matcher(text).find()) {
            line.fault("this line names a charge that is not read (" + fee.group() + "); put it in a 'connection fee'"
                    + " column or in the tariff, and start this line with #");
        }
        readDates(line);
        if (INCREMENTS_NAMED.matcher(text).find()) {
            String rest = INCREMENTS_WORDS.matcher(text).replaceAll(" ");
            increments.give(line, parseIncrements(rest.strip()));
        }
    }

    private void readDates(ConfigValue line) {
        Matcher last = LAST_DAY.matcher(line.text());
        boolean hasLast = last.find();
        Matcher first = FIRST_DAY.matcher(line.text());
        if (first.find()) {
            String dates = hasLast && last.start() > first.start(1)
                    ? line.text().substring(first.start(1), last.start()).strip()
                    : first.group(1);
            Matcher range = DATE_RANGE.matcher(dates);
            give(firstDay, line, DeckDates.ofFirstDays(dateIn(line, range.matches() ? range.group(1) : dates), isDayFirst));
            if (range.matches()) {
                give(lastDay, line, DeckDates.ofLastDays(dateIn(line, range.group(2)), isDayFirst));
            }
        }
        if (hasLast) {
            give(lastDay, line, DeckDates.ofLastDays(dateIn(line, last.group(1)), isDayFirst));
        }
    }

    private static ConfigValue dateIn(ConfigValue line, String text) {
        String date = NEXT_LABEL.matcher(text).replaceFirst("");
        return line.rewritten(whole -> date);
    }

    private static void give(Term<Integer> term, ConfigValue line, DeckDates date) {
        term.give(line, date.isReadable() ? Integer.valueOf(date.day()) : null);
    }
}
