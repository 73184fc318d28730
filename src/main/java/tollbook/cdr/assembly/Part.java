package tollbook.cdr.assembly;

import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.CallAttributes;
import tollbook.cdr.call.Direction;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.call.PartColumns;
import tollbook.cdr.call.PartRole;
import tollbook.common.phone.PhoneNumber;

/** One record of a call, as it was read. {@link PartColumns} describes the fields. Immutable, and equal only to itself. */
public final class Part {
    /** By time, and then by content, so that no result depends on the order in which records came. */
    static final Comparator<Part> IN_ORDER = (a, b) -> {
        int order = Long.compare(a.answerMillis, b.answerMillis);
        return order != 0 ? order : Arrays.compare(a.content(), b.content());
    };

    /** Where the record is kept. Assembly only hands it back. */
    public final long position;

    public final long inKey;
    public final long outKey;
    /** See {@link Loopback#keyOf}. */
    public final long loopbackKey;

    public final long startMillis;
    final long answerMillis;
    final long durationMillis;
    final long calling;
    final long called;
    final long billed;
    final long attributes;
    final long inParty;
    final long outParty;
    final long calledParty;
    final String supplier;
    final int callIdHash;
    final int payerHash;
    private final int kind;

    public Part(PartColumns columns, int row, long position) {
        this.position = position;
        inKey = columns.inKey[row];
        outKey = columns.outKey[row];
        loopbackKey = Loopback.keyOf(columns, row);
        kind = (int) columns.kind[row];
        startMillis = columns.startMillis[row];
        answerMillis = columns.answerMillis[row];
        durationMillis = columns.durationMillis[row];
        calling = columns.calling[row];
        called = columns.called[row];
        billed = columns.billed[row];
        payerHash = (int) columns.payerHash[row];
        attributes = columns.attributes[row];
        inParty = columns.inParty[row];
        outParty = columns.outParty[row];
        calledParty = columns.calledParty[row];
        callIdHash = (int) columns.callIdHash[row];
        supplier = columns.supplier.nameAt(row);
    }

    public PartRole role() {
        return PartColumns.role(kind);
    }

    public long endMillis() {
        return answerMillis + durationMillis;
    }

    boolean has(int flags) {
        return (kind & flags) != 0;
    }

    boolean isAnswered() {
        return durationMillis > 0;
    }

    boolean isFromInside() {
        return inParty != PhoneNumber.NONE;
    }

    /** Whether the call is billed for coming in: to a toll-free number, or from a carrier that pays access. */
    boolean isPaidAsIncoming() {
        return CallAttributes.direction(attributes) == Direction.TERMINATING
                || has(PartColumns.TO_OWN_TOLL_FREE)
                || (PhoneNumber.isTollFree(called) && !isFromInside() && !has(PartColumns.FORWARDED));
    }

    boolean isToExtension() {
        return (attributes & CallAttributes.TO_EXTENSION) != 0;
    }

    /** Whether the dialed number sets the price, wherever the switch routes the call: 911, 411 or a toll-free number. */
    boolean isToServiceOrTollFree() {
        return PhoneNumber.isServiceCode(called) || PhoneNumber.isTollFree(called);
    }

    /** The called number, as it would be if this line had dialed it. */
    long calledFrom(long line) {
        return PhoneNumber.withAreaCodeOf(
                line,
                has(PartColumns.LACKS_AREA_CODE) && line != calling ? PhoneNumber.withoutAreaCode(called) : called);
    }

    /** Whether the two are one record that was read twice, perhaps with another payer. */
    boolean isCopyOf(Part other) {
        return inKey == other.inKey
                && outKey == other.outKey
                && answerMillis == other.answerMillis
                && durationMillis == other.durationMillis
                && called == other.called
                && callIdHash == other.callIdHash
                && role() == other.role();
    }

    /** Equal for copies. */
    long copyHash() {
        return ((inKey * 31 + outKey + answerMillis) * 31 + durationMillis) * 31
                + called * 17
                + callIdHash * 13L
                + role().ordinal();
    }

    @Nullable
    Outcome outcomeAlone() {
        return PartColumns.outcomeAlone(kind);
    }

    private long[] content() {
        return new long[] {
            startMillis, durationMillis, kind, calling, called, inKey, outKey, callIdHash, attributes, payerHash
        };
    }
}
