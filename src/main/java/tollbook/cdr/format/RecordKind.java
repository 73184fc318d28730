package tollbook.cdr.format;

import java.util.List;
import java.util.Map;
import java.util.Set;
import tollbook.cdr.call.PartRole;

/**
 * One kind of record in a format, such as a switch's "start" or "stop" record. A record belongs to the first kind whose
 * field count and {@code when} conditions all match.
 *
 * @param fieldCounts the numbers of fields that the record may have; empty for any number
 * @param answered conditions that together show that the call was answered
 * @param unanswered conditions that together show that it was not
 */
public record RecordKind(
        Set<Integer> fieldCounts,
        List<ColumnCondition> when,
        Meaning meaning,
        PartRole part,
        Map<CallField, FieldMapping> fields,
        List<ColumnCondition> answered,
        List<ColumnCondition> unanswered) {

    /** What a record of the kind stands for. */
    public enum Meaning {
        CALL,
        UNANSWERED,
        /** The record written for the called party. The call is billed from the caller's record. */
        INBOUND,
        NOT_A_CALL,
        /** Not a call, and the last that the switch writes to a file, so it is whole even with no line feed. */
        TRAILER,
        /** The switch itself says that the record is in error. */
        DAMAGED;

        public boolean isCall() {
            return this != NOT_A_CALL && this != TRAILER && this != DAMAGED;
        }
    }

    /** Whether this kind matches every record, is always an answered call, and has each field in one column. */
    boolean isOneColumnPerField() {
        return fieldCounts.isEmpty()
                && when.isEmpty()
                && meaning == Meaning.CALL
                && !part.isMoment()
                && answered.isEmpty()
                && unanswered.isEmpty()
                && fields.containsKey(CallField.CALL_ID)
                && fields.values().stream().allMatch(FieldMapping::isSingleColumn);
    }
}
