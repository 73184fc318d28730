package tollbook.cdr.format;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * One of the kinds of record in a format. A record is of the first kind whose widths and conditions all fit it.
 *
 * @param fieldCounts the numbers of fields that it may have, or none for any
 * @param answered conditions that together show that the call was answered; likewise {@code unanswered}
 */
public record RecordKind(
        Set<Integer> fieldCounts,
        List<ColumnCondition> when,
        Meaning meaning,
        Map<CallField, FieldMapping> fields,
        List<ColumnCondition> answered,
        List<ColumnCondition> unanswered) {

    /** What a record of the kind stands for. */
    public enum Meaning {
        CALL,
        UNANSWERED,
        /** The called side's own record of a call, which its caller pays for. */
        INBOUND,
        NOT_A_CALL,
        /** The switch itself says that the record is in error. */
        DAMAGED;

        public boolean isCall() {
            return this != NOT_A_CALL && this != DAMAGED;
        }
    }

    /** Whether every record is of this kind and is read the same way, so that none need be looked at alone. */
    boolean isOneColumnPerField() {
        return fieldCounts.isEmpty()
                && when.isEmpty()
                && meaning == Meaning.CALL
                && answered.isEmpty()
                && unanswered.isEmpty()
                && fields.containsKey(CallField.CALL_ID)
                && fields.values().stream().allMatch(FieldMapping::isSingleColumn);
    }
}
