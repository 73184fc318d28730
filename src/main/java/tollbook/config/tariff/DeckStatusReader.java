package tollbook.config.tariff;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import tollbook.common.input.ConfigValue;
import tollbook.common.input.SpellingHints;

/** Reads whether the current row of a deck stops calls, from its status, its comments or a word in place of its price. */
final class DeckStatusReader {
    private static final String BLOCKED_WORDS = "block(ed)?|barred|forbidden|suspended|disabled|inactive|unavailable"
            + "|not (available|supported|offered|active)|unsupported|no service|";
    private static final String DELETED_WORDS =
            "deleted?|del|closed?|closing|removed?|removal|discontinued|terminated|withdrawn|dropped|cancell?ed|expired";
    private static final Pattern BLOCKED = Pattern.compile("(?i)\\b(" + BLOCKED_WORDS + DELETED_WORDS + ")\\b");
    private static final Pattern DELETED = Pattern.compile("(?i)\\b(" + DELETED_WORDS + ")\\b");
    private static final Pattern OPEN = Pattern.compile(
            "(?i)((pending|rate|price|code|future) )?(no[-_ ]?change|n/?c|unchanged|same"
                    + "|increased?|decreased?|inc|dec|up|down|new|add(ed)?|changed?|updated?|modified|active|enabled|open"
                    + "|unblock(ed)?|current|ok|valid|live|available|pending|[-=+<>])( (code|rate|price|destination|prefix))?");
    private static final String STOPPED = "((code|prefix|destination|route|calls|is|are|to be|pending|now|currently"
            + "|temporarily|permanently) )*(" + BLOCKED_WORDS + DELETED_WORDS + ")";
    private static final Pattern BARE_STATUS =
            Pattern.compile("(?i)" + STOPPED + "( (code|prefix|destination|route))?\\.?");
    /** A comment that is about the status, and does not merely mention such a word. */
    private static final Pattern STATUS_WITH_REASON = Pattern.compile(
            "(?i)" + STOPPED + "( (code|prefix|destination|route|from|by|due|as|until|on|for)\\b.*| ?[-:,.(].*)?");

    private static final Pattern DENIED =
            Pattern.compile("(?i)\\b(not|never|no longer) (" + BLOCKED_WORDS + DELETED_WORDS + ")\\b");
    /** As in "dropped from 0.35". */
    private static final Pattern PRICE_CHANGE = Pattern.compile(
            "(?i)\\bdropped (from|to|by) \\$?\\d*([.,]\\d+(?![.\\d])|\\d ?[%c])|\\b(price|rate) dropped");
    /** A letter that may be short for blocked, closed, deleted or removed. */
    private static final Pattern STOP_LETTER = Pattern.compile("(?i)[bcdrx]");

    private final Map<String, Status> statusByText = new HashMap<>();
    private final Map<String, Status> pricedCommentByText = new HashMap<>();
    private final List<ConfigValue> priceCells;
    private final List<Map.Entry<DeckColumn, ConfigValue>> statusColumns;
    private final boolean isPlain;

    enum Status {
        OPEN,
        BLOCKED,
        DELETED
    }

    DeckStatusReader(DeckHeader header, List<ConfigValue> priceCells) {
        this.priceCells = priceCells;
        isPlain = header.isPlain();
        statusColumns = EnumSet.range(DeckColumn.STATUS, DeckColumn.COMMENT).stream()
                .flatMap(kind -> header.all(kind).stream().map(cell -> Map.entry(kind, cell)))
                .toList();
    }

    /** Whether a cell has a price above zero, and not 0 or a word. */
    static boolean hasAmount(ConfigValue cell) {
        String text = cell.text();
        int i = 0;
        while (i < text.length() && "$0., ".indexOf(text.charAt(i)) >= 0) {
            i++;
        }
        return i < text.length() && Character.isDigit(text.charAt(i));
    }

    Status read() {
        Status status = Status.OPEN;
        for (int i = 0; i < priceCells.size() && status == Status.OPEN; i++) {
            String price = priceCells.get(i).text();
            status = price.isEmpty() || price.charAt(0) < 'A' ? status : mentionedIn(price);
        }
        for (int i = 0; i < statusColumns.size() && status == Status.OPEN; i++) {
            ConfigValue cell = statusColumns.get(i).getValue();
            status = cell.isBlank() ? status : statusIn(statusColumns.get(i).getKey(), cell);
        }
        return status;
    }

    private Status statusIn(DeckColumn kind, ConfigValue cell) {
        return switch (kind) {
            case STATUS -> statusByText.computeIfAbsent(cell.text(), text -> readStatusWord(cell));
            case COMMENT ->
                priceCells.stream().anyMatch(DeckStatusReader::hasAmount)
                        ? pricedCommentByText.computeIfAbsent(cell.text(), text -> readCommentBesidePrice(cell))
                        : mentionedIn(cell.text());
            default -> isYes(cell) == (kind == DeckColumn.BLOCKED) ? Status.BLOCKED : Status.OPEN;
        };
    }

    private static boolean isYes(ConfigValue cell) {
        return switch (cell.text()) {
            case "1", "Y", "y", "X", "x" -> true;
            case "0", "N", "n" -> false;
            default -> cell.flag();
        };
    }

    private Status readCommentBesidePrice(ConfigValue cell) {
        Status status = mentionedIn(cell.text());
        if (status == Status.OPEN
                || (isPlain ? BARE_STATUS : STATUS_WITH_REASON)
                        .matcher(cell.text())
                        .matches()) {
            return status;
        }
        cell.warn(SpellingHints.quote(cell.text()) + " does not stop calls; if it should, write only 'blocked'");
        return Status.OPEN;
    }

    private Status readStatusWord(ConfigValue cell) {
        Status status = mentionedIn(cell.text());
        if (status != Status.OPEN || OPEN.matcher(cell.text()).matches()) {
            return status;
        }
        if (isPlain && !STOP_LETTER.matcher(cell.text()).matches()) {
            cell.warn("status " + SpellingHints.quote(cell.text()) + " is not known, so its rows are priced; write"
                    + " 'active' or 'blocked'");
        } else {
            cell.reportExpected("a word such as new, increase, decrease, no change, blocked or deleted");
        }
        return Status.OPEN;
    }

    private static Status mentionedIn(String text) {
        String rest = PRICE_CHANGE.matcher(DENIED.matcher(text).replaceAll("")).replaceAll("");
        if (!BLOCKED.matcher(rest).find()) {
            return Status.OPEN;
        }
        return DELETED.matcher(rest).find() ? Status.DELETED : Status.BLOCKED;
    }
}
