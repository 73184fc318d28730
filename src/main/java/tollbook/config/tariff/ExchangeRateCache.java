package tollbook.config.tariff;

import java.util.List;
import java.util.concurrent.atomic.AtomicLongArray;
import tollbook.common.phone.PhoneNumber;
import tollbook.config.numbering.Jurisdiction;

/**
 * Remembers a deck's three domestic rates for each six-digit prefix, on the last day that was asked for. A look-up is then one
 * read of memory, and not a search through objects. An entry has four fields of 16 bits: the day, and each rate's id plus one.
 * Thread-safe.
 */
final class ExchangeRateCache {
    /** For a call that the cache cannot answer. */
    static final int UNKNOWN = -2;

    private static final int FIELD_BITS = 16;
    private static final int FIELD_MASK = (1 << FIELD_BITS) - 1;
    private static final List<Jurisdiction> FIELDS =
            List.of(Jurisdiction.INTERSTATE, Jurisdiction.INTRASTATE, Jurisdiction.UNKNOWN);

    private final DeckTable table;
    private final AtomicLongArray entries;

    ExchangeRateCache(DeckTable table) {
        this.table = table;
        entries = new AtomicLongArray(table.hasNorthAmerica() && table.prices.size() < FIELD_MASK ? 1_000_000 : 0);
    }

    /** The id of the rate, or -1 if there is none, or {@link #UNKNOWN}. */
    int rateId(long called, int day, Jurisdiction jurisdiction) {
        int prefix = (int) (called / 10_000);
        if (!PhoneNumber.isTenDigit(called)
                || entries.length() == 0
                || jurisdiction == Jurisdiction.INTERNATIONAL
                || day <= 0
                || day > FIELD_MASK) {
            return UNKNOWN;
        }
        long entry = entries.getOpaque(prefix);
        if ((entry & FIELD_MASK) != day) {
            if (!table.isPricedAlike(prefix)) {
                return UNKNOWN;
            }
            entry = lookUp(called, day);
            entries.setOpaque(prefix, entry);
        }
        int field = jurisdiction == Jurisdiction.INTERSTATE
                ? 1
                : jurisdiction == Jurisdiction.INTRASTATE || jurisdiction == Jurisdiction.INTRALATA ? 2 : 3;
        return ((int) (entry >>> (field * FIELD_BITS)) & FIELD_MASK) - 1;
    }

    private long lookUp(long called, int day) {
        DeckTable.Entry found = table.find(PhoneNumber.withCountryCode(called), 0, day);
        long entry = day;
        for (int i = 0; found != null && i < FIELDS.size(); i++) {
            DeckPrice price = found.line().priceFor(FIELDS.get(i));
            entry |= price == null ? 0 : (price.id() + 1L) << ((i + 1) * FIELD_BITS);
        }
        return entry;
    }
}
