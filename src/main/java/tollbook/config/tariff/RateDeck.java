package tollbook.config.tariff;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tollbook.common.LongIntMap;
import tollbook.common.phone.PhoneNumber;
import tollbook.config.numbering.Jurisdiction;

/**
 * A rate deck: a table of per-minute rates by the prefix of the called number, including its country code. The longest
 * matching prefix applies. Immutable once read.
 */
public final class RateDeck {
    static final int MAX_PREFIX_DIGITS = 15;

    private final String fileName;
    /** From a prefix to its index in {@link #rowsOfPrefix}. The key has a 1 in front to preserve leading zeros. */
    private final LongIntMap byPrefix = new LongIntMap();

    private final List<List<Row>> rowsOfPrefix = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();

    /**
     * The rates for a prefix from the first day to the last. A rate is null if the deck does not give it.
     *
     * @param index the row's index in {@link #rows}
     * @param indeterminate the rate of a call whose jurisdiction is unknown
     */
    public record Row(
            int index,
            String prefix,
            int firstDay,
            int lastDay,
            Rate.@Nullable Timed interstate,
            Rate.@Nullable Timed intrastate,
            Rate.@Nullable Timed indeterminate,
            Rate.@Nullable Timed international) {

        public Rate.@Nullable Timed rateFor(Jurisdiction jurisdiction) {
            return switch (jurisdiction) {
                case INTERSTATE -> interstate;
                case INTRALATA, INTRASTATE -> intrastate;
                case INTERNATIONAL -> international;
                default -> indeterminate;
            };
        }
    }

    RateDeck(String fileName) {
        this.fileName = fileName;
    }

    /** Adds a row. Returns false, adding nothing, if the prefix already has a row that starts on the same day. */
    boolean add(Row row) {
        long key = Long.parseLong("1" + row.prefix);
        if (byPrefix.get(key) == LongIntMap.ABSENT) {
            byPrefix.put(key, rowsOfPrefix.size());
            rowsOfPrefix.add(new ArrayList<>(1));
        }
        List<Row> prefixRows = rowsOfPrefix.get(byPrefix.get(key));
        if (prefixRows.stream().anyMatch(other -> other.firstDay == row.firstDay)) {
            return false;
        }
        prefixRows.add(row);
        prefixRows.sort(Comparator.comparingInt(Row::firstDay));
        return rows.add(row);
    }

    public String fileName() {
        return fileName;
    }

    public List<Row> rows() {
        return Collections.unmodifiableList(rows);
    }

    /**
     * The row in effect on a day for the longest prefix of a called number, or null if there is none. The row of a
     * blocked code has no rates. A rate's limits hold the row's connection fee.
     *
     * @param called a {@link PhoneNumber}
     * @param calling a {@link PhoneNumber}, for rows that are only for some callers
     */
    public @Nullable Row find(long called, long calling, int day) {
        for (long key = PhoneNumber.withCountryCode(called); key > 9; key /= 10) {
            int index = byPrefix.get(key);
            Row row = index == LongIntMap.ABSENT ? null : inEffect(rowsOfPrefix.get(index), day);
            if (row != null) {
                return row;
            }
        }
        return null;
    }

    /** The latest row to have started by a day, or null if there is none or that row has ended. */
    private static @Nullable Row inEffect(List<Row> prefixRows, int day) {
        for (int i = prefixRows.size() - 1; i >= 0; i--) {
            if (prefixRows.get(i).firstDay <= day) {
                return day <= prefixRows.get(i).lastDay ? prefixRows.get(i) : null;
            }
        }
        return null;
    }
}
