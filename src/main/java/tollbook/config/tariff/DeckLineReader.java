package tollbook.config.tariff;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tollbook.common.LongIntMap;
import tollbook.common.input.ConfigValue;
import tollbook.common.input.DateText;
import tollbook.common.input.SpellingHints;
import tollbook.config.tariff.DeckStatusReader.Status;

/** Reads what the current row of a deck says, apart from its prefixes: prices, dates, increments and status. */
final class DeckLineReader {
    private static final Pattern ANY_ORIGIN =
            Pattern.compile("(?i)\\*|-|all|any|default|row|rest of (the )?world|others?");

    /** Each different price, by its id. */
    final List<DeckPrice> prices = new ArrayList<>();

    private final LongIntMap priceByHash = new LongIntMap();
    private final Map<String, Rate.Increments> incrementsByText = new HashMap<>();
    private final Map<String, List<Long>> originsByText = new HashMap<>();
    private final Set<String> harmlessComments = new HashSet<>();
    private final DeckHeader header;
    private final DeckDates firstDays;
    private final DeckDates lastDays;
    private final List<ConfigValue> priceCells;
    private final DeckStatusReader statuses;
    private final ConfigValue destination;

    private Rate.@Nullable Increments increments;
    private long feeUnits;

    private Status status = Status.OPEN;
    private boolean hasWarnedOfCurrentRate;

    DeckLineReader(DeckHeader header, boolean titleSaysDayFirst) {
        this.header = header;
        boolean isDayFirst = titleSaysDayFirst
                || DeckDates.saysDayFirst(header.get(DeckColumn.EFFECTIVE).name())
                || DeckDates.saysDayFirst(header.get(DeckColumn.END).name());
        firstDays = DeckDates.ofFirstDays(header.get(DeckColumn.EFFECTIVE), isDayFirst);
        lastDays = DeckDates.ofLastDays(header.get(DeckColumn.END), isDayFirst);
        priceCells = Stream.of(DeckColumn.RATE, DeckColumn.INTERSTATE, DeckColumn.INTRASTATE, DeckColumn.INDETERMINATE)
                .filter(header::has)
                .map(header::get)
                .toList();
        statuses = new DeckStatusReader(header, priceCells);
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
        status = statuses.read();
        if (status != Status.OPEN) {
            int until = status == Status.DELETED ? DeckLine.NO_LAST_DAY : lastDay;
            return new DeckLine(number, destination.text(), firstDay, until, readOrigins(), null, null, null, null);
        }
        readTerms();
        DeckPrice general = priceIn(rateCell(), header.get(DeckColumn.FIRST_RATE), null);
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
        ConfigValue firstCell = cell;
        if (status == Status.DELETED
                && !header.has(DeckColumn.PREVIOUS_RATE)
                && priceCells.size() == 1
                && line.firstDay() != DeckLine.NO_FIRST_DAY) {
            // A price on a deleted code can only be for the days until then.
            cell = header.get(DeckColumn.RATE);
            firstCell = header.get(DeckColumn.FIRST_RATE);
        }
        if (!DeckStatusReader.hasAmount(cell)) {
            return null;
        }
        if (status != Status.OPEN) {
            readTerms();
        }
        return priceIn(cell, firstCell, null);
    }

    /** Reads what all the row's prices share. */
    private void readTerms() {
        header.checkUnreadCells();
        ConfigValue currency = header.get(DeckColumn.CURRENCY);
        if (!currency.isBlank()) {
            DeckMoney.checkCurrency(currency.text(), currency);
        }
        increments = readIncrements();
        feeUnits = header.get(DeckColumn.CONNECT_FEE).moneyUnitsOr(0);
        header.all(DeckColumn.COMMENT).forEach(this::readComment);
        if (destination.text().indexOf('/') >= 0) {
            readComment(destination);
        }
    }

    private void readComment(ConfigValue cell) {
        String text = cell.text();
        if (text.isEmpty() || harmlessComments.contains(text)) {
            return;
        }
        boolean namesFee = !DeckMoney.feeIn(text).isEmpty();
        boolean namesIncrements = DeckNotes.hasIncrements(text);
        if (!namesFee && !namesIncrements) {
            harmlessComments.add(text);
            return;
        }
        Rate.Increments named = DeckNotes.incrementsIn(text);
        if (named != null && increments == null && !header.isPlain()) {
            increments = named;
        }
        if ((namesFee && feeUnits == 0) || (namesIncrements && (named == null || !named.equals(increments)))) {
            String message = SpellingHints.quote(text) + " gives a fee or increments that are not read; move them to a"
                    + " 'connection fee' or 'increments' column";
            if (header.isPlain()) {
                cell.warn(message);
                harmlessComments.add(text);
            } else {
                cell.fault(message);
            }
        }
    }

    /** A notice of changes leaves the new rate blank where the current one stays. */
    private ConfigValue rateCell() {
        ConfigValue rate = header.get(DeckColumn.RATE);
        ConfigValue current = header.get(DeckColumn.PREVIOUS_RATE);
        if (!rate.isBlank()
                || !DeckStatusReader.hasAmount(current)
                || !header.has(DeckColumn.RATE)
                || !DeckColumn.lettersOf(current.name()).startsWith("current")) {
            return rate;
        }
        if (!hasWarnedOfCurrentRate) {
            hasWarnedOfCurrentRate = true;
            rate.warn("where " + SpellingHints.quote(rate.name()) + " is blank, the current rate stays; if a code is"
                    + " deleted, write 'deleted' there");
        }
        return current;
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
                        DeckPrefixes.readCallers(
                                cell.rewritten(list -> list.replaceAll("(?<=\\d)[ ,]+(?=\\d)", ", ")), keys::add);
                    }
                    return keys.isEmpty() ? DeckLine.ANY_ORIGIN : List.copyOf(keys);
                });
    }
}
