package tollbook.config.tariff;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tollbook.common.phone.PhoneNumber;
import tollbook.config.numbering.Jurisdiction;

/**
 * A rate deck as one rule or supplier uses it: per-minute rates by the prefix of the called number, including its
 * country code. The longest matching prefix applies. Thread-safe.
 */
public final class RateDeck {
    final DeckTable table;

    private final String fileName;
    private final Rate.Timed defaults;
    /** By the price's id, each made when first needed. Threads may race to make one, as it is immutable. */
    private final Rate.@Nullable Timed[] rates;

    /** Made when first needed, in the same way. */
    private @Nullable ExchangeRateCache cache;

    /** What the deck says of one prefix, from a first day to a last. */
    public final class Row {
        private final DeckTable.Entry entry;

        private Row(DeckTable.Entry entry) {
            this.entry = entry;
        }

        public String prefix() {
            return DeckPrefixes.format(entry.key());
        }

        /** The name that the deck gives the prefix, or "". */
        public String destination() {
            return entry.line().destination();
        }

        /** The row's line in the file. */
        public int line() {
            return entry.line().number();
        }

        /** {@link Integer#MIN_VALUE} if the row has always applied. */
        public int firstDay() {
            return entry.line().firstDay();
        }

        /** Whether the code is blocked or deleted, so that no shorter prefix or other rate may price its calls. */
        public boolean isBlocked() {
            return entry.line().isBlocked();
        }

        /** A number below {@link #rateCount} that is the same for equal rates, or -1 if there is no rate. */
        public int rateId(Jurisdiction jurisdiction) {
            DeckPrice price = entry.line().priceFor(jurisdiction);
            return price == null ? -1 : price.id();
        }

        /** Null if the row has no rate for such calls. The rate's limits include the row's connection fee. */
        public Rate.@Nullable Timed rateFor(Jurisdiction jurisdiction) {
            int id = rateId(jurisdiction);
            return id < 0 ? null : rate(id);
        }
    }

    /** {@code defaults} gives everything but the prices. */
    RateDeck(String fileName, DeckTable table, Rate.Timed defaults) {
        this.fileName = fileName;
        this.table = table;
        this.defaults = defaults;
        rates = new Rate.Timed[table.prices.size()];
    }

    public String fileName() {
        return fileName;
    }

    public int rateCount() {
        return rates.length;
    }

    /** What all the deck's rates have in common, such as the tariff's section. It has no prices. */
    public Rate.Timed defaults() {
        return defaults;
    }

    /** The day from which the deck's last prices apply, or {@link Integer#MIN_VALUE} if it has no dates. */
    public int lastChangeDay() {
        return table.lastChangeDay();
    }

    /**
     * The row in effect on a day for the longest prefix of a called number, or null if there is none.
     *
     * @param called a {@link PhoneNumber}
     * @param calling a {@link PhoneNumber}, for rows that are only for some callers
     */
    public @Nullable Row find(long called, long calling, int day) {
        return findByKeys(PhoneNumber.withCountryCode(called), PhoneNumber.withCountryCode(calling), day);
    }

    /** Whose price a supplier charges if a row has none for a call. Three rates leave out Canada, and calls from abroad. */
    public static Jurisdiction standInFor(Jurisdiction jurisdiction, boolean goesAbroad) {
        if (jurisdiction != Jurisdiction.INTERNATIONAL) {
            return jurisdiction;
        }
        return goesAbroad ? Jurisdiction.INTERSTATE : Jurisdiction.UNKNOWN;
    }

    /** Like {@link #find} and {@link Row#rateId}, but allocates nothing. {@code otherwise} is tried if the first has no rate. */
    public int findRateId(long called, long calling, int day, Jurisdiction jurisdiction, Jurisdiction otherwise) {
        ExchangeRateCache known = cache;
        if (known == null) {
            known = new ExchangeRateCache(table);
            cache = known;
        }
        int id = jurisdiction == otherwise ? known.rateId(called, day, jurisdiction) : ExchangeRateCache.UNKNOWN;
        return id != ExchangeRateCache.UNKNOWN ? id : searchRateId(called, calling, day, jurisdiction, otherwise);
    }

    private int searchRateId(long called, long calling, int day, Jurisdiction jurisdiction, Jurisdiction otherwise) {
        DeckTable.Entry entry =
                table.find(PhoneNumber.withCountryCode(called), PhoneNumber.withCountryCode(calling), day);
        if (entry == null) {
            return -1;
        }
        DeckPrice price = entry.line().priceFor(jurisdiction);
        price = price == null ? entry.line().priceFor(otherwise) : price;
        return price == null ? -1 : price.id();
    }

    /** The length of the prefix that {@link #find} finds, or 0 if it finds none. Allocates nothing. */
    public int findPrefixDigits(long called, long calling, int day) {
        DeckTable.Entry entry =
                table.find(PhoneNumber.withCountryCode(called), PhoneNumber.withCountryCode(calling), day);
        int digits = 0;
        for (long key = entry == null ? 0 : entry.key(); key > DeckPrefixes.EMPTY_KEY; key /= 10) {
            digits++;
        }
        return digits;
    }

    @Nullable
    Row findByKeys(long calledKey, long callerKey, int day) {
        DeckTable.Entry entry = table.find(calledKey, callerKey, day);
        return entry == null ? null : new Row(entry);
    }

    /** The rate with a {@link Row#rateId}. */
    public Rate.Timed rate(int id) {
        Rate.Timed rate = rates[id];
        if (rate == null) {
            DeckPrice price = table.prices.get(id);
            rate = new Rate.Timed(
                    Objects.requireNonNullElse(
                            price.increments(), Objects.requireNonNullElse(table.increments, defaults.increments())),
                    List.of(new Rate.MinutePrices(price.firstUnitsPerMinute(), price.laterUnitsPerMinute())),
                    false,
                    defaults.monthRoundsUp(),
                    defaults.limits().plusConnectFee(price.connectFeeUnits()),
                    defaults.freeUnderMillis(),
                    defaults.ref());
            rates[id] = rate;
        }
        return rate;
    }
}
