package tollbook.config.tariff;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tollbook.common.LongIntMap;
import tollbook.common.input.ConfigValue;
import tollbook.common.input.DateText;

/** Reads what the current row of a deck says, apart from its prefixes: prices, dates, increments and status. */
final class DeckLineReader {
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
    /** A comment that is about the status, and does not merely mention such a word. */
    private static final Pattern BLOCKING_COMMENT =
            Pattern.compile("(?i)((code|prefix|destination|route|to be|pending) )*(" + BLOCKED_WORDS + DELETED_WORDS
                    + ")( (code|prefix|destination|route|from|by|due|as|until|on|for)\\b.*| ?[-:,.(].*)?");

    private static final Pattern ANY_ORIGIN =
            Pattern.compile("(?i)\\*|-|all|any|default|row|rest of (the )?world|others?");

    /** Each different price, by its id. */
    final List<DeckPrice> prices = new ArrayList<>();

    private final LongIntMap priceByHash = new LongIntMap();
    private final Map<String, Rate.Increments> incrementsByText = new HashMap<>();
    private final Map<String, List<Long>> originsByText = new HashMap<>();
    private final Map<String, Status> statusByText = new HashMap<>();
    private final Map<String, Status> commentByText = new HashMap<>();
    private final DeckHeader header;
    private final DeckDates firstDays;
    private final DeckDates lastDays;
    private final List<ConfigValue> priceCells;
    private final List<Map.Entry<DeckColumn, ConfigValue>> statusColumns;
    private final ConfigValue destination;

    private Rate.@Nullable Increments increments;
    private long feeUnits;

    private enum Status {
        OPEN,
        BLOCKED,
        DELETED
    }

    DeckLineReader(DeckHeader header, boolean isDayFirst) {
        this.header = header;
        firstDays = DeckDates.ofFirstDays(header.get(DeckColumn.EFFECTIVE), isDayFirst);
        lastDays = DeckDates.ofLastDays(header.get(DeckColumn.END), isDayFirst);
        priceCells = Stream.of(DeckColumn.RATE, DeckColumn.INTERSTATE, DeckColumn.INTRASTATE, DeckColumn.INDETERMINATE)
                .filter(header::has)
                .map(header::get)
                .toList();
        statusColumns = EnumSet.range(DeckColumn.STATUS, DeckColumn.COMMENT).stream()
                .flatMap(kind -> header.all(kind).stream().map(cell -> Map.entry(kind, cell)))
                .toList();
        destination = header.get(header.has(DeckColumn.DESTINATION) ? DeckColumn.DESTINATION : DeckColumn.COUNTRY);
    }

    /** A quick test that nearly every row passes. */
    boolean startsWithPrice() {
        String text = priceCells.get(0).text();
        return !text.isEmpty() && text.charAt(0) <= '9';
    }

    /** Whether the row has something in the place of a price that may be one. */
    boolean hasPrice() {
        return priceCells.stream()
                .anyMatch(cell -> cell.text().matches("[^A-Za-z]*\\d.*") && DateText.parse(cell.text()) == null);
    }

    DeckLine read(int number, ConfigValue place) {
        int firstDay = firstDays.day();
        int lastDay = lastDays.day();
        if (lastDay < firstDay) {
            place.fault("the row ends before it takes effect; correct one date");
        }
        Status status = readStatus();
        if (status != Status.OPEN) {
            int until = status == Status.DELETED ? DeckLine.NO_LAST_DAY : lastDay;
            return new DeckLine(number, destination.text(), firstDay, until, readOrigins(), null, null, null, null);
        }
        header.checkUnreadCells();
        if (!header.get(DeckColumn.CURRENCY).isBlank()) {
            DeckNotes.checkCurrency(header.get(DeckColumn.CURRENCY).text(), place);
        }
        increments = readIncrements();
        feeUnits = header.get(DeckColumn.CONNECT_FEE).moneyUnitsOr(0);
        DeckPrice general = priceIn(header.get(DeckColumn.RATE), header.get(DeckColumn.FIRST_RATE), null);
        DeckLine line = new DeckLine(
                number,
                destination.text(),
                firstDay,
                lastDay,
                readOrigins(),
                priceIn(DeckColumn.INTERSTATE, general),
                priceIn(DeckColumn.INTRASTATE, general),
                priceIn(DeckColumn.INDETERMINATE, general),
                general);
        if (line.isBlocked()) {
            place.fault("the row has no price; fill in rate, or interstate, intrastate and indeterminate");
        }
        return line;
    }

    /** The price before the date of the line just read, or null. A new code has 0 or a word there. */
    @Nullable
    DeckPrice readPreviousPrice(DeckLine line) {
        ConfigValue cell = header.get(DeckColumn.PREVIOUS_RATE);
        return cell.isBlank() || line.isBlocked() || !cell.text().matches("[$0., ]*[1-9].*")
                ? null
                : priceIn(cell, cell, null);
    }

    private @Nullable DeckPrice priceIn(DeckColumn column, @Nullable DeckPrice general) {
        ConfigValue cell = header.get(column);
        if (!cell.isBlank() && !header.get(DeckColumn.FIRST_RATE).isBlank()) {
            cell.fault("a first rate goes only with 'rate', not with " + cell.name() + "; leave one blank");
        }
        return priceIn(cell, cell, general);
    }

    private @Nullable DeckPrice priceIn(ConfigValue cell, ConfigValue firstCell, @Nullable DeckPrice ifBlank) {
        if (cell.isBlank()) {
            return ifBlank;
        }
        long later = RateReader.unitsPerMinute(cell);
        long first = firstCell.isBlank() || firstCell.equals(cell) ? later : RateReader.unitsPerMinute(firstCell);
        long hash = ((later * 1_000_003 + first) * 1_000_003 + feeUnits) * 1_000_003
                + (increments == null ? 0 : increments.firstSeconds() * 10_000L + increments.laterSeconds());
        int id = priceByHash.get(hash);
        DeckPrice known = id == LongIntMap.ABSENT ? null : prices.get(id);
        if (known != null
                && known.laterUnitsPerMinute() == later
                && known.firstUnitsPerMinute() == first
                && known.connectFeeUnits() == feeUnits
                && Objects.equals(known.increments(), increments)) {
            return known;
        }
        DeckPrice price = new DeckPrice(prices.size(), first, later, feeUnits, increments);
        priceByHash.put(hash, price.id());
        prices.add(price);
        return price;
    }

    private Rate.@Nullable Increments readIncrements() {
        ConfigValue both = header.get(DeckColumn.INCREMENTS);
        ConfigValue first = header.has(DeckColumn.LATER_SECONDS) && !header.has(DeckColumn.FIRST_SECONDS)
                ? both
                : header.get(DeckColumn.FIRST_SECONDS);
        ConfigValue later = header.has(DeckColumn.LATER_SECONDS) ? header.get(DeckColumn.LATER_SECONDS) : both;
        if (first.isBlank() && later.isBlank()) {
            return null;
        }
        boolean isPair = header.has(DeckColumn.FIRST_SECONDS) || header.has(DeckColumn.LATER_SECONDS);
        String text = isPair ? first.text() + "/" + later.text() : both.text();
        Rate.Increments known = incrementsByText.get(text);
        if (known == null) {
            known = DeckNotes.parseIncrements(text);
            if (known == null) {
                return isPair
                        ? new Rate.Increments(first.integer(1, 9999), later.integer(1, 9999))
                        : RateReader.readIncrements(both);
            }
            incrementsByText.put(text, known);
        }
        return known;
    }

    private List<Long> readOrigins() {
        ConfigValue cell = header.get(DeckColumn.ORIGINS);
        return cell.isBlank()
                ? DeckLine.ANY_ORIGIN
                : originsByText.computeIfAbsent(cell.text(), text -> {
                    NavigableSet<Long> keys = new TreeSet<>();
                    if (!ANY_ORIGIN.matcher(text).matches()) {
                        DeckPrefixes.read(
                                cell.rewritten(list -> list.replaceAll("(?<=\\d)[ ,]+(?=\\d)", ", ")),
                                false,
                                keys::add);
                    }
                    return keys.isEmpty() ? DeckLine.ANY_ORIGIN : List.copyOf(keys);
                });
    }

    private Status readStatus() {
        Status status = Status.OPEN;
        for (int i = 0; i < priceCells.size() && status == Status.OPEN; i++) {
            String price = priceCells.get(i).text();
            status = price.isEmpty() || price.charAt(0) < 'A' ? status : statusOfComment(price);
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
            case COMMENT -> statusOfComment(cell.text());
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

    private Status statusOfComment(String comment) {
        return commentByText.computeIfAbsent(
                comment, text -> BLOCKING_COMMENT.matcher(text).matches() ? blockedOrDeleted(text) : Status.OPEN);
    }

    private static Status readStatusWord(ConfigValue cell) {
        if (BLOCKED.matcher(cell.text()).find()) {
            return blockedOrDeleted(cell.text());
        }
        if (!OPEN.matcher(cell.text()).matches()) {
            cell.reportExpected("a word such as new, increase, decrease, no change, blocked or deleted");
        }
        return Status.OPEN;
    }

    private static Status blockedOrDeleted(String text) {
        return DELETED.matcher(text).find() ? Status.DELETED : Status.BLOCKED;
    }
}
