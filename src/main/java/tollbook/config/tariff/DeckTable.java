package tollbook.config.tariff;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tollbook.common.LongIntMap;
import tollbook.common.input.ConfigValue;
import tollbook.common.time.Days;

/** The content of a deck's file, by prefix. Every rule that names the file shares it. Immutable once read. */
final class DeckTable {
    /** Suppliers write "no end" as a day in 2099 or 9999. */
    private static final int FAR_FUTURE_DAY = Days.of(LocalDate.of(2099, 1, 1));

    /** The key of the country code 1 and six zeros. */
    private static final long EXCHANGE_KEY = 11_000_000;

    /** The rows in the order of the file: one for each prefix of each line. */
    final List<Entry> entries;

    final List<DeckPrice> prices;
    /** Those that the title block gives. */
    final Rate.@Nullable Increments increments;
    /** The first line that has a price but no increments, or 0. */
    final int lineWithoutIncrements;

    private final LongIntMap latestByKey;
    /** The end that the title block gives. A row that runs to then gives way to a later one, as an open row does. */
    private final int deckLastDay;

    private long longestKey;
    private boolean hasNorthAmerica;
    private boolean goesByCaller;

    /** The six-digit North American prefixes that have a longer prefix within them. */
    private final BitSet dividedExchanges = new BitSet();

    /** @param earlier the entry before this one in the file that has the same prefix */
    record Entry(long key, DeckLine line, @Nullable Entry earlier) {}

    DeckTable(
            int expectedRows,
            List<DeckPrice> prices,
            Rate.@Nullable Increments increments,
            int lineWithoutIncrements,
            int deckLastDay) {
        this.deckLastDay = deckLastDay;
        entries = new ArrayList<>(expectedRows);
        latestByKey = new LongIntMap(expectedRows);
        this.prices = prices;
        this.increments = increments;
        this.lineWithoutIncrements = lineWithoutIncrements;
    }

    static DeckTable empty() {
        return new DeckTable(0, List.of(), null, 0, DeckLine.NO_LAST_DAY);
    }

    /** Adds a prefix of a line, and reports at {@code place} any line before it that gives a price for the same calls. */
    void add(long key, DeckLine line, IntFunction<ConfigValue> place) {
        Entry earlier = entryOf(key);
        for (Entry other = earlier; other != null; other = other.earlier) {
            if (other.line.number() == line.number() && other.line.firstDay() == line.firstDay()) {
                return;
            }
            if (!Collections.disjoint(other.line.origins(), line.origins())) {
                checkOverlap(DeckPrefixes.format(key), other.line, line, place.apply(line.number()));
            }
        }
        latestByKey.put(key, entries.size());
        entries.add(new Entry(key, line, earlier));
        longestKey = Math.max(longestKey, key);
        if (DeckPrefixes.isNorthAmerican(key)) {
            hasNorthAmerica = true;
            goesByCaller |= !line.origins().equals(DeckLine.ANY_ORIGIN);
            long exchangeKey = key;
            while (exchangeKey >= 2 * EXCHANGE_KEY) {
                exchangeKey /= 10;
            }
            if (exchangeKey != key) {
                dividedExchanges.set((int) (exchangeKey - EXCHANGE_KEY));
            }
        }
    }

    /** Whether all calls to a six-digit North American prefix take the same row on one day. */
    boolean isPricedAlike(int exchange) {
        return !goesByCaller && !dividedExchanges.get(exchange);
    }

    private void checkOverlap(String prefix, DeckLine other, DeckLine line, ConfigValue place) {
        DeckLine first = other.firstDay() < line.firstDay() ? other : line;
        DeckLine second = other.firstDay() < line.firstDay() ? line : other;
        if (other.firstDay() == line.firstDay()) {
            String message = "prefix " + prefix + " stands on an earlier line, " + other.number()
                    + ", with the same effective date; remove one";
            if (line.hasTermsOf(other)) {
                place.warn(message);
            } else {
                place.fault(message);
            }
        } else if (first.lastDay() > second.firstDay()
                && first.lastDay() < FAR_FUTURE_DAY
                && first.lastDay() != deckLastDay) {
            place.fault("the dates of prefix " + prefix + " overlap those on line " + other.number()
                    + "; end one before the other takes effect");
        }
    }

    /** Whether a prefix has a line for the same callers that takes effect before this one. */
    boolean hasLineBefore(long key, DeckLine line) {
        for (Entry other = entryOf(key); other != null; other = other.earlier) {
            if (other.line.firstDay() < line.firstDay()
                    && !Collections.disjoint(other.line.origins(), line.origins())) {
                return true;
            }
        }
        return false;
    }

    boolean hasNorthAmerica() {
        return hasNorthAmerica;
    }

    /** The day of the last change. An end is a change only if some row goes on after it. */
    int lastChangeDay() {
        int lastEnd =
                entries.stream().mapToInt(entry -> entry.line.lastDay()).max().orElse(0);
        return entries.stream()
                .map(Entry::line)
                .mapToInt(line ->
                        line.lastDay() < Math.min(lastEnd, FAR_FUTURE_DAY) ? line.lastDay() + 1 : line.firstDay())
                .max()
                .orElse(DeckLine.NO_FIRST_DAY);
    }

    /** The entry in effect on a day for the longest prefix of a key, or null if there is none. */
    @Nullable
    Entry find(long calledKey, long callerKey, int day) {
        for (long key = calledKey; key > DeckPrefixes.EMPTY_KEY; key /= 10) {
            Entry latest = key > longestKey ? null : entryOf(key);
            Entry entry = latest == null ? null : inEffect(latest, callerKey, day, Long.MAX_VALUE);
            if (entry != null) {
                return entry;
            }
        }
        return null;
    }

    /** Of the entries for the caller's longest prefix, the latest to have started, unless that one has ended. */
    private static @Nullable Entry inEffect(Entry latest, long callerKey, int day, long originBelow) {
        Entry best = null;
        long bestOrigin = 0;
        for (Entry entry = latest; entry != null; entry = entry.earlier) {
            long origin = entry.line.firstDay() <= day ? entry.line.originOf(callerKey) : 0;
            if (origin < originBelow
                    && (origin > bestOrigin
                            || (origin == bestOrigin
                                    && best != null
                                    && entry.line.firstDay() > best.line.firstDay()))) {
                best = entry;
                bestOrigin = origin;
            }
        }
        return best == null || day <= best.line.lastDay() ? best : inEffect(latest, callerKey, day, bestOrigin);
    }

    private @Nullable Entry entryOf(long key) {
        int index = latestByKey.get(key);
        return index == LongIntMap.ABSENT ? null : entries.get(index);
    }

    /** Warns of each row with no end whose prefix's last row does end, as after a promotion. A shorter prefix then takes over. */
    void warnOfRowsThatDoNotResume(IntFunction<ConfigValue> place) {
        for (Entry entry : entries) {
            if (entry.earlier != null
                    && entry.line.origins().equals(DeckLine.ANY_ORIGIN)
                    && entry.equals(entryOf(entry.key))) {
                List<DeckLine> lines = Stream.iterate(entry, Objects::nonNull, Entry::earlier)
                        .map(Entry::line)
                        .filter(line -> line.origins().equals(DeckLine.ANY_ORIGIN))
                        .sorted(Comparator.comparingInt(DeckLine::firstDay))
                        .toList();
                DeckLine last = lines.get(lines.size() - 1);
                if (last.lastDay() < Math.min(FAR_FUTURE_DAY, deckLastDay)
                        && lines.stream().anyMatch(line -> line.lastDay() > last.lastDay())) {
                    place.apply(last.number())
                            .warn("when this row ends, the earlier price of " + DeckPrefixes.format(entry.key)
                                    + " does not come back; if it should, add a row from the next day");
                }
            }
        }
    }
}
