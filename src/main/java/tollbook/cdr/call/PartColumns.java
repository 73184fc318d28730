package tollbook.cdr.call;

import org.jspecify.annotations.Nullable;

/**
 * What call assembly needs to know of each record of a block, as the record was read. Assembly may later change a
 * record's columns in its {@link CallBlock}, but never these, so a call can always be put together afresh.
 *
 * <p>A <em>party</em> is the line of one of the switch's own telephones, or its extension if that is not listed, or
 * {@code PhoneNumber.NONE} for anyone else.
 */
public final class PartColumns {
    /** The name of the leg is not used again soon. For a start or a stop: the key has more than the call id. */
    public static final int IN_IS_UNIQUE = 1 << 10;

    public static final int OUT_IS_UNIQUE = 1 << 11;

    /** The leg is a half of a path through the switch itself, such as Asterisk's Local channel. */
    public static final int IN_IS_CALLING_HALF = 1 << 12;

    public static final int IN_IS_CALLED_HALF = 1 << 13;
    public static final int OUT_IS_CALLING_HALF = 1 << 14;
    public static final int OUT_IS_CALLED_HALF = 1 << 15;

    /** The called leg leads to an outside number. */
    public static final int GOES_OUTSIDE = 1 << 16;

    /** The record itself shows a forward, so its calling number is already the forwarding line. */
    public static final int FORWARDED = 1 << 17;

    /** The legs are named channels. The call id is then that of the calling channel. */
    public static final int HAS_CHANNELS = 1 << 18;

    /** The called number had seven digits, so its area code is only the caller's. */
    public static final int LACKS_AREA_CODE = 1 << 19;

    public static final int TO_OWN_TOLL_FREE = 1 << 20;

    /** The called number is a listed extension, or the line of one. */
    public static final int TO_LISTED_EXTENSION = 1 << 21;

    /** The calling number was written as an extension, which a dialed leg seldom shows. */
    public static final int FROM_EXTENSION = 1 << 22;

    /** Several telephones or numbers were dialed at once. */
    public static final int RANG_SEVERAL = 1 << 23;

    /** Hashes of the names by which records are joined, or 0. */
    public final long[] inKey;

    public final long[] outKey;

    /** The {@link PartRole} in bits 0-3, the outcome of the record alone in bits 4-9, and the flags. 0 for no part. */
    public final long[] kind;

    public final long[] startMillis;
    public final long[] answerMillis;
    public final long[] durationMillis;
    public final long[] calling;
    public final long[] called;
    public final long[] billed;
    public final long[] attributes;
    public final long[] inParty;
    public final long[] outParty;

    /** The party whose number was dialed. */
    public final long[] calledParty;

    /** A 32-bit hash. The upper half is assembly's mark of the numbers that it completed. */
    public final long[] callIdHash;

    /** The {@link PayerHash} of the record alone, so that a later copy of it is still a plain repeat. */
    public final long[] payerHash;

    public final SupplierColumn supplier;

    private final long[][] keys;
    private final long[][] facts;

    public PartColumns(int capacity) {
        inKey = new long[capacity];
        outKey = new long[capacity];
        kind = new long[capacity];
        startMillis = new long[capacity];
        answerMillis = new long[capacity];
        durationMillis = new long[capacity];
        calling = new long[capacity];
        called = new long[capacity];
        billed = new long[capacity];
        attributes = new long[capacity];
        inParty = new long[capacity];
        outParty = new long[capacity];
        calledParty = new long[capacity];
        callIdHash = new long[capacity];
        payerHash = new long[capacity];
        supplier = new SupplierColumn(capacity);
        keys = new long[][] {inKey, outKey};
        facts = new long[][] {
            kind,
            startMillis,
            answerMillis,
            durationMillis,
            calling,
            called,
            billed,
            attributes,
            inParty,
            outParty,
            calledParty,
            callIdHash,
            payerHash
        };
    }

    /** The two key columns, in their stored order. */
    public long[][] keys() {
        return keys;
    }

    /** The other columns of numbers, in their stored order. */
    public long[][] facts() {
        return facts;
    }

    public static long kindOf(PartRole role, int outcomeOrdinal, int flags) {
        return role.ordinal() | outcomeOrdinal << 4 | flags;
    }

    public static PartRole role(long kind) {
        return PartRole.ALL.get((int) kind & 0xF);
    }

    /** The outcome of the record while no other record of its call is known, or null if it is rated. */
    public static @Nullable Outcome outcomeAlone(long kind) {
        int ordinal = (int) kind >> 4 & 0x3F;
        return ordinal == 0 ? null : Outcome.ALL.get(ordinal);
    }

    /** Marks a row as no part of any call. Its other columns repeat the row before, which keeps them narrow on disk. */
    public void setNone(int row) {
        for (long[] column : facts) {
            column[row] = row == 0 ? 0 : column[row - 1];
        }
        inKey[row] = 0;
        outKey[row] = 0;
        kind[row] = 0;
    }

    void copy(int row, PartColumns source, int sourceRow) {
        inKey[row] = source.inKey[sourceRow];
        outKey[row] = source.outKey[sourceRow];
        supplier.copy(row, source.supplier, sourceRow);
        for (int column = 0; column < facts.length; column++) {
            facts[column][row] = source.facts[column][sourceRow];
        }
    }
}
