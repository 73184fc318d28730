package tollbook.config.tariff;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tollbook.common.input.ConfigValue;

/**
 * The lines of a deck that are not rows: its title block, headings and footer. They may give the currency, and the
 * dates and increments of rows that have none. A line that starts with # is for people only.
 */
final class DeckNotes {
    private static final Pattern FIRST_DAY = Pattern.compile(
            "(?i)\\b(?:effective|eff|w\\.?e\\.?f|(?:in|into|with|takes?) (?:effect|force)|validity|starting|commencing"
                    + "|(?:start|activation|commencement) date"
                    + "|(?:valid|apply|applies|applicable|active|starts?|begins?)(?= (?:from|as of|as from|on \\d)))\\b"
                    + "(?! (?:until|to|through|till))(?:[.:= ]|date|from|on|as of|as from|\\([a-z/-]+\\))*(.*)");
    private static final Pattern ANY_DATE = Pattern.compile("(?i)\\b\\d{1,4}([-/.])\\d\\d?\\1\\d{1,4}\\b"
            + "|\\b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\\.?[- ](\\d\\d?[a-z]{0,2},? )?\\d{4}");
    private static final Pattern DATE_OF_ISSUE =
            Pattern.compile("(?i)^date\\b|\\b(issued?|sent|generated|created|printed|exported|updated)\\b");
    private static final Pattern LAST_DAY = Pattern.compile(
            "(?i)\\b(?:(?:valid|effective|apply|applies|applicable) (?:until|to|through|till)|expires|expiry|expiration|end date)\\b"
                    + "(?:[:= ]|date|on|\\([a-z/-]+\\))*(.*)");
    /** Ends a date that has more after it on its line. */
    private static final Pattern NEXT_LABEL = Pattern.compile("(?i)[.;,)]? [a-z][a-z ]*:.*|[.;,)]$");

    private static final Pattern DATE_RANGE = Pattern.compile("(?i)(.+?) (?:to|until|through|-) (.+)");
    private static final Pattern INCREMENTS_NAMED = Pattern.compile(
            "(?i)increment|interval|pulse|per[- ]second|\\d[- ]?sec|(whole|full) minute"
                    + "|minimum (call )?duration|\\b(billing|billed|rounding)\\b.*(?<![-/\\d])\\d{1,3}[-/+]\\d{1,3}(?![-/\\d])");
    /** Any other word may restrict the increments to some destinations. */
    private static final Pattern INCREMENTS_WORDS = Pattern.compile("(?i)\\b(billing|billed|rounding|default|standard"
            + "|increments?|intervals?|pulse|all|calls|rates|prices|destinations|are|is|in|of|at|seconds?|secs?|s|usd"
            + "|currency|per minute)\\b|[:=().,;]");

    private static final Pattern PAIR =
            Pattern.compile("(?i)(?<![-/+\\d.]|page )(\\d{1,3})s? ?[-/+] ?(\\d\\d?)(?![-/\\d]|\\.\\d)");
    private static final Pattern INCREMENTS =
            Pattern.compile("(?i)(\\d{1,4})s?(?: ?[-/+:] ?(\\d{1,4}))? ?(s|secs?|seconds)?");

    final Term<Integer> firstDay = new Term<>("an effective date", "Effective: 2026-11-01");
    final Term<Integer> lastDay = new Term<>("an end date", "Valid until: 2026-11-30");
    final Term<Rate.Increments> increments = new Term<>("increments", "Increments: 30/6");
    private boolean isDayFirst;
    private boolean isMonthFirst;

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

    /** Whether a text has a pair such as 60/60 or 30-6. One such as 24/7 cannot be increments. */
    static boolean hasIncrements(String text) {
        return PAIR.matcher(text).results().anyMatch(pair -> {
            int first = Integer.parseInt(pair.group(1));
            int later = Integer.parseInt(pair.group(2));
            return later > 0 && 60 % later == 0 && first % later == 0 && (first == 1 || first % 6 == 0);
        });
    }

    /** The increments in a sentence that says nothing else, or null. */
    static Rate.@Nullable Increments incrementsIn(String sentence) {
        return parseIncrements(
                INCREMENTS_WORDS.matcher(sentence).replaceAll(" ").strip());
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
        isMonthFirst = lines.stream().anyMatch(line -> DeckDates.saysMonthFirst(line.text()));
        lines.forEach(this::read);
    }

    void read(ConfigValue line) {
        String text = line.text();
        if (text.startsWith("#")) {
            return;
        }
        DeckMoney.checkLine(line);
        String fee = DeckMoney.feeIn(text);
        if (!fee.isEmpty()) {
            line.fault("this line names a charge that is not read (" + fee + "); put it in a 'connection fee'"
                    + " column or in the tariff, and start this line with #");
        }
        readDates(line);
        if (INCREMENTS_NAMED.matcher(text).find() || hasIncrements(text)) {
            increments.give(line, incrementsIn(text));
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
            give(firstDay, line, range.matches() ? range.group(1) : dates);
            if (range.matches()) {
                give(lastDay, line, range.group(2));
            }
        } else if (!hasLast
                && ANY_DATE.matcher(line.text()).find()
                && !DATE_OF_ISSUE.matcher(line.text()).find()) {
            line.warn("the date on this line is not used; if the prices start then, write it as"
                    + " 'Effective: 2026-11-01', or else start the line with #");
        }
        if (hasLast) {
            give(lastDay, line, last.group(1));
        }
    }

    private static ConfigValue dateIn(ConfigValue line, String text) {
        String date = NEXT_LABEL.matcher(text).replaceFirst("");
        return line.rewritten(whole -> date);
    }

    private void give(Term<Integer> term, ConfigValue line, String text) {
        ConfigValue cell = dateIn(line, text);
        DeckDates date = term.equals(firstDay)
                ? DeckDates.ofFirstDays(cell, isDayFirst)
                : DeckDates.ofLastDays(cell, isDayFirst);
        term.give(line, date.isReadable() ? Integer.valueOf(date.day()) : null);
        if (date.isReadable() && !isMonthFirst) {
            date.warnIfAmbiguous();
        }
    }
}
