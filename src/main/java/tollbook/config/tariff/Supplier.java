package tollbook.config.tariff;

import org.jspecify.annotations.Nullable;

/**
 * A row of suppliers.csv: a carrier that we pay to carry calls. A deck is null if the row names none.
 *
 * @param deck the cost of calls that go out, by the called number
 * @param inboundDeck the cost of calls that come in to our numbers, by the calling number
 * @param tollFreeDeck the same for our toll-free numbers
 */
public record Supplier(
        String name,
        @Nullable RateDeck deck,
        @Nullable RateDeck inboundDeck,
        @Nullable RateDeck tollFreeDeck) {
    public static final String TABLE = "suppliers.csv";

    /** Records may write a name in any ASCII letter case, and all of them give this key. */
    public static String keyOf(String name) {
        char[] key = name.toCharArray();
        for (int i = 0; i < key.length; i++) {
            key[i] = key[i] >= 'A' && key[i] <= 'Z' ? Character.toLowerCase(key[i]) : key[i];
        }
        return new String(key);
    }
}
