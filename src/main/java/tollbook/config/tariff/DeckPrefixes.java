package tollbook.config.tariff;

import java.util.List;
import java.util.function.LongConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import tollbook.common.input.ConfigValue;
import tollbook.common.input.Digits;
import tollbook.common.input.SpellingHints;

/**
 * Reads the prefixes in a cell of a deck: one, a list or a range, with or without punctuation and 011, 00 or +. Each
 * becomes a key: its digits, from the country code on, with a 1 in front as in {@code PhoneNumber.withCountryCode}.
 */
final class DeckPrefixes {
    static final long EMPTY_KEY = 1;
    static final String EXPECTED = "up to 15 digits, such as 1304 or 4420, or a list or range of such prefixes";

    private static final int MAX_DIGITS = 15;
    private static final int MAX_NORTH_AMERICAN_DIGITS = 11;
    private static final int MAX_RANGE = 100_000;
    private static final Pattern LIST_SEPARATOR = Pattern.compile("[,;|/\\n]|(?<=\\d)\\s+(?=\\+)");
    private static final Pattern RANGE_WORD = Pattern.compile("\\s+(?:-|to)\\s+|\\s*(?:\\.\\.|~|[\u2013\u2014])\\s*");
    private static final Pattern NPA_NXX = Pattern.compile("[2-9]\\d\\d-\\d{3}");
    private static final Pattern DECORATION = Pattern.compile("\\(0\\)|[()]|[*xX]+$");
    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}(,\\d{3})+");
    /** ITU-T E.164 gives these zones three digits, 1 and 7 one, and all others two. */
    private static final Pattern COUNTRY_CODE =
            Pattern.compile("[17]|(?:2[1-689]|3[578]|42|5[09]|6[789]|8[035789]|9[679])\\d?|\\d\\d?");

    private final ConfigValue cell;
    private final String lead;
    private final LongConsumer keys;

    /** @param lead what stands before each prefix: "1" in a national deck, a country code before area codes, or "" */
    private DeckPrefixes(ConfigValue cell, String lead, LongConsumer keys) {
        this.cell = cell;
        this.lead = lead;
        this.keys = keys;
    }

    /** Reads whole prefixes. In a national deck they may lack the country code 1. */
    static void read(ConfigValue cell, boolean isNational, LongConsumer keys) {
        new DeckPrefixes(cell, isNational ? "1" : "", keys).readWhole(/* isOnePlace= */ true);
    }

    /** Reads the prefixes of callers, which are often of many countries. */
    static void readCallers(ConfigValue cell, LongConsumer keys) {
        new DeckPrefixes(cell, "", keys).readWhole(/* isOnePlace= */ false);
    }

    /** Reads the area codes of a country. A blank cell stands for the whole country. */
    static void readAreas(ConfigValue cell, String countryCode, LongConsumer keys) {
        DeckPrefixes areas = new DeckPrefixes(cell, countryCode, keys);
        if (cell.isBlank()) {
            areas.add(countryCode);
            return;
        }
        for (String item : itemsOf(cell)) {
            String[] ends = item.split("-", -1);
            if (countryCode.equals("1") && NPA_NXX.matcher(item).matches()) {
                // An area code with its exchange, or a range of area codes.
                if (ends[0].compareTo(ends[1]) < 0) {
                    areas.reportUnclear();
                } else {
                    areas.add(countryCode + ends[0] + ends[1]);
                }
            } else if (ends.length == 2) {
                areas.addRange(countryCode + ends[0], countryCode + ends[1]);
            } else if (item.contains(" ")) {
                areas.reportUnclear();
            } else {
                areas.add(countryCode + item);
            }
        }
    }

    static String format(long key) {
        return Long.toString(key).substring(1);
    }

    static boolean isNorthAmerican(long key) {
        long start = key;
        while (start >= 100) {
            start /= 10;
        }
        return start == 11;
    }

    static String withoutExitCode(String text) {
        int start = text.startsWith("+") ? 1 : text.startsWith("011") ? 3 : text.startsWith("00") ? 2 : 0;
        while (start > 0 && (text.startsWith(" ", start) || text.startsWith("-", start))) {
            start++;
        }
        return text.substring(start);
    }

    private static List<String> itemsOf(ConfigValue cell) {
        if (Digits.parse(cell.text()) != Digits.NOT_DIGITS) {
            return List.of(cell.text());
        }
        // As a number, 441 442 would be one prefix with its thousands set off.
        String text = cell.text().contains(",") || cell.text().contains(" ") ? cell.text() : cell.digits();
        return LIST_SEPARATOR
                .splitAsStream(RANGE_WORD.matcher(text).replaceAll("-").replaceAll("-\\s*\\+", "-"))
                .map(item -> DECORATION.matcher(item.strip()).replaceAll("").strip())
                .filter(item -> !item.isEmpty())
                .toList();
    }

    private void readWhole(boolean isOnePlace) {
        String text = cell.text();
        if (Digits.parse(text, text.startsWith("+") ? 1 : 0, text.length()) != Digits.NOT_DIGITS) {
            add(leadOf(text) + withoutExitCode(text));
        } else if (!lead.isEmpty() && NPA_NXX.matcher(text).matches()) {
            add(lead + text.replace("-", ""));
        } else if (THOUSANDS.matcher(text).matches()) {
            readThousands(text);
        } else {
            List<String> items = itemsOf(cell);
            if (items.isEmpty()) {
                cell.reportExpected(EXPECTED);
            }
            if (isOnePlace
                    && IntStream.range(1, items.size()).anyMatch(i -> mayBeCutShort(items.get(i - 1), items.get(i)))) {
                cell.fault(cell.name() + " is " + SpellingHints.quote(text) + ", whose later codes may lack their first"
                        + " digits; write each in full, as in 4474, 4475, with + before any of another country");
            } else {
                items.forEach(this::readItem);
            }
        }
    }

    /** Whether an item of a list may share the start of the one before, as in 44 74, 75 and 4474, 75. */
    private boolean mayBeCutShort(String before, String item) {
        if (!withoutExitCode(item).equals(item)) {
            return false;
        }
        List<String> earlier = groupsOf(withoutExitCode(before));
        List<String> groups = groupsOf(item);
        if (earlier.size() > 1 && isPunctuated(leadOf(before), earlier)) {
            return groups.size() == 1
                    || !isPunctuated(leadOf(item), groups)
                    || before.contains(" ") != item.contains(" ");
        }
        String last = earlier.get(earlier.size() - 1);
        String next = groups.get(0);
        return next.length() < last.length()
                && !(leadOf(item) + next).startsWith(lead.isEmpty() ? countryCodeOf(last) : "1" + last.charAt(0))
                && (next.compareTo(last.substring(last.length() - next.length())) > 0
                        || (lead.isEmpty() && !next.equals(countryCodeOf(next))));
    }

    private static List<String> groupsOf(String item) {
        return List.of(item.split("[- ]+", -1));
    }

    /** Whether the last two groups may be the ends of a range, as in 44 71-79. 1 304-538 is an exchange. */
    private static boolean mayEndInRange(String item, List<String> groups) {
        if (groups.size() < 3
                || (groups.size() == 3
                        && groups.get(0).equals("1")
                        && groups.get(1).length() == 3)) {
            return false;
        }
        String low = groups.get(groups.size() - 2);
        String high = groups.get(groups.size() - 1);
        return item.endsWith("-" + high)
                && high.length() <= low.length()
                && high.compareTo(low.substring(low.length() - high.length())) > 0;
    }

    /** 447,700 is a prefix that a spreadsheet has formatted, but 441,442 is more likely two. */
    private void readThousands(String text) {
        String digits = text.replace(",", "");
        if (text.indexOf(',') > 1 && text.startsWith(text.substring(0, 2), text.indexOf(',') + 1)) {
            reportUnclear();
        } else {
            cell.warn(cell.name() + " " + text + " was read as one prefix; write " + digits
                    + ", or put a space after each comma of a list");
            add(leadOf(digits) + digits);
        }
    }

    /** No area code starts with 1, so a national prefix that does already has its country code. */
    private String leadOf(String item) {
        return item.startsWith("1") || withoutExitCode(item).length() < item.length() ? "" : lead;
    }

    private void readItem(String item) {
        String start = leadOf(item);
        String rest = withoutExitCode(item);
        String exitCode = item.substring(0, item.length() - rest.length()).strip();
        // Each prefix of a list or range repeats the first one's exit code.
        String bare =
                exitCode.isEmpty() ? rest : rest.replaceAll("(?<=[- ])" + Pattern.quote(exitCode) + "(?=\\d\\d)", "");
        List<String> groups = groupsOf(bare);
        boolean isPair = groups.size() == 2 && bare.contains("-");
        boolean repeatsExitCode =
                bare.length() < rest.length() && !groups.get(0).equals(countryCodeOf(groups.get(0)));
        if (mayEndInRange(bare, groups)) {
            reportUnclear();
        } else if (groups.size() == 1 || (!repeatsExitCode && isPunctuated(start, groups))) {
            add(start + String.join("", rest.split("[- ]+", -1)));
        } else if (isPair && groups.get(0).length() == groups.get(1).length()) {
            addRange(start + groups.get(0), start + groups.get(1));
        } else if (!bare.contains("-") && (repeatsExitCode || isList(start, groups))) {
            groups.forEach(group -> add(start + group));
        } else {
            reportUnclear();
        }
    }

    /** Whether the groups can only be parts of one prefix, as in 44 20, 1-304-538 and 304-538. */
    private static boolean isPunctuated(String start, List<String> groups) {
        String first = groups.get(0);
        String second = groups.get(1);
        if (!start.isEmpty()) {
            return first.length() == 3 && second.length() <= 3;
        }
        String country = countryCodeOf(first);
        if (first.equals(country)) {
            return country.length() == 1 || second.length() <= country.length() || !second.startsWith(country);
        }
        if (country.equals("1") && first.length() == 4) {
            return second.length() <= 3;
        }
        // 447698-702 may be a range with its end cut short.
        return second.length() < first.length()
                && !second.startsWith(country)
                && second.compareTo(first.substring(first.length() - second.length())) <= 0;
    }

    private static boolean isList(String start, List<String> groups) {
        String country = countryCodeOf(start + groups.get(0));
        return !country.equals(groups.get(0))
                && groups.stream().allMatch(group -> (start + group).startsWith(country) && group.length() > 2);
    }

    static String countryCodeOf(String digits) {
        Matcher code = COUNTRY_CODE.matcher(digits);
        return code.lookingAt() ? code.group() : digits;
    }

    private void addRange(String low, String high) {
        long first = Digits.parse("1" + low);
        long last = Digits.parse("1" + high);
        if (first == Digits.NOT_DIGITS || low.length() != high.length() || last < first || last - first >= MAX_RANGE) {
            cell.reportExpected("a range of at most 100,000 prefixes of one length, such as 447698-447702");
            return;
        }
        boolean isValid = true;
        for (long key = first; key <= last && isValid; key++) {
            isValid = add(format(key));
        }
    }

    private boolean add(String digits) {
        long value = Digits.parse(digits);
        if (value == Digits.NOT_DIGITS || digits.length() > MAX_DIGITS) {
            cell.reportExpected(EXPECTED);
            return false;
        }
        String reason = whyNoNumberHas(digits);
        if (!reason.isEmpty()) {
            cell.fault("prefix " + digits + " can never match, as " + reason + "; correct it");
            return false;
        }
        long one = 1;
        for (int i = 0; i < digits.length(); i++) {
            one *= 10;
        }
        keys.accept(one + value);
        return true;
    }

    private static String whyNoNumberHas(String digits) {
        if (digits.charAt(0) != '1') {
            return digits.charAt(0) == '0' ? "no country code starts with 0" : "";
        }
        if (digits.length() > 1 && digits.charAt(1) < '2') {
            return "no area code after the country code 1 starts with 0 or 1 (a spreadsheet drops the 0 of 011)";
        }
        return digits.length() > MAX_NORTH_AMERICAN_DIGITS
                ? "a number has only ten digits after the country code 1"
                : "";
    }

    private void reportUnclear() {
        cell.fault(cell.name() + " is " + SpellingHints.quote(cell.text()) + ", which could be one prefix or several;"
                + " write one as digits alone, a list as 441, 442 and a range as 441-449, from the country code on");
    }
}
