package tollbook.config.tariff;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tollbook.common.LongIntMap;
import tollbook.common.phone.PhoneNumber;
import tollbook.config.numbering.Jurisdiction;

/** A rate deck: prices for each minute by the longest prefix of the called number, with its country code. Immutable. */
public final class RateDeck {
    static final int MAX_PREFIX_DIGITS = 15;

    private final String fileName;
    /** From a prefix, behind a leading 1 that keeps its length, to its rows. */
    private final LongIntMap byPrefix = new LongIntMap();

    private final List<List<Row>> rowsOfPrefix = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();

    /**
     * The rates to a prefix over some days. A null rate is one that the deck does not give.
     *
     * @param index its place among {@link #rows}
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

    /** Adds a row, unless its prefix has one that starts on the same day. */
    boolean add(Row row) {
        long key = Long.parseLong("1" + row.prefix);
        if (byPrefix.get(key) == LongIntMap.ABSENT) {
            byPrefix.put(key, rowsOfPrefix.size());
            rowsOfPrefix.add(new ArrayList<>(1));
        }
        List<Row> own = rowsOfPrefix.get(byPrefix.get(key));
        if (own.stream().anyMatch(other -> other.firstDay == row.firstDay)) {
            return false;
        }
        own.add(row);
        own.sort(Comparator.comparingInt(Row::firstDay));
        return rows.add(row);
    }

    public String fileName() {
        return fileName;
    }

    public List<Row> rows() {
        return Collections.unmodifiableList(rows);
    }

    /** The row for a {@code PhoneNumber} on a day: the latest to have taken effect, of the longest prefix that has one. */
    public @Nullable Row find(long number, int day) {
        for (long key = PhoneNumber.withCountryCode(number); key > 9; key /= 10) {
            int index = byPrefix.get(key);
            Row row = index == LongIntMap.ABSENT ? null : inEffect(rowsOfPrefix.get(index), day);
            if (row != null) {
                return row;
            }
        }
        return null;
    }

    private static @Nullable Row inEffect(List<Row> own, int day) {
        for (int i = own.size() - 1; i >= 0; i--) {
            if (own.get(i).firstDay <= day) {
                return day <= own.get(i).lastDay ? own.get(i) : null;
            }
        }
        return null;
    }
}
