package tollbook.operations.books;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import tollbook.config.customer.SubscriberLine;

/**
 * A 64-bit digest of a set of rows, in any order. It only has to show that a table was edited, and it is taken of every
 * line for every month, so it is quick and not cryptographic. For one thread.
 */
final class RowDigest {
    private final Map<Object, Long> hashesOfSharedParts = new HashMap<>();
    private long sum;

    /** A row counts by its text, so that must be the same in every process. */
    static String of(Stream<?> rows) {
        return Long.toHexString(rows.mapToLong(RowDigest::hashOf).sum());
    }

    /** Adds a row of lines.csv, with other dates than its own. */
    void add(SubscriberLine line, int firstDay, int lastDay) {
        long hash = mix(hashOf(line.account()), line.number());
        hash = mix(hash, hashesOfSharedParts.computeIfAbsent(line.subscription(), RowDigest::hashOf));
        hash = mix(hash, hashesOfSharedParts.computeIfAbsent(line.details(), RowDigest::hashOf));
        sum += mix(mix(hash, firstDay), lastDay);
    }

    static long hashOf(Object row) {
        String text = row.toString();
        long hash = text.length();
        for (int i = 0; i < text.length(); i++) {
            hash = mix(hash, text.charAt(i));
        }
        return hash;
    }

    /** The constants are those of SplitMix64, whose last step spreads each bit over the whole word. */
    private static long mix(long hash, long value) {
        long mixed = hash + 0x9E3779B97F4A7C15L + value;
        mixed = (mixed ^ (mixed >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 31);
    }

    @Override
    public String toString() {
        return Long.toHexString(sum);
    }
}
