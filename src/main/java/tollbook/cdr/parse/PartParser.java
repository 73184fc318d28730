package tollbook.cdr.parse;

import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.call.PartColumns;
import tollbook.cdr.call.PartRole;
import tollbook.cdr.call.PayerHash;
import tollbook.cdr.call.TextColumn;
import tollbook.cdr.format.CallField;
import tollbook.common.phone.PhoneNumber;

/** Fills the {@link PartColumns} of a parsed block, for a format whose calls may take several records. Not thread-safe. */
final class PartParser {
    private static final long LONG_CALL_SEED = 1;
    private static final long CALL_ID_SEED = 2;

    private final boolean hasParts;
    private final RecordMapper mapper;
    private final CallTimingParser timing;
    private final LegParser legs;
    private final ChannelName tag;

    PartParser(
            byte[] bytes,
            ParseSettings settings,
            RecordMapper mapper,
            CallTimingParser timing,
            DialPlanApplier dialPlan) {
        hasParts = settings.format().hasParts();
        this.mapper = mapper;
        this.timing = timing;
        legs = new LegParser(bytes, settings, mapper, dialPlan);
        tag = new ChannelName(bytes, null, 0);
    }

    void parse(CallBlock block) {
        for (int row = 0; hasParts && row < block.rows; row++) {
            PartRole role = mapper.parts[row];
            boolean failed = role.isMoment() && mapper.answered[row] == ResolvedRecordKind.Answered.NO;
            if (role == PartRole.NONE || block.presetOutcome[row] != 0 || failed) {
                block.parts.setNone(row);
            } else {
                block.hasParts = true;
                parse(block, row, role);
            }
        }
    }

    private void parse(CallBlock block, int row, PartRole role) {
        PartColumns parts = block.parts;
        TextColumn ids = block.callId;
        long idHash = ChannelName.hash(ids.bytes(), ids.start(row), ids.end(row), CALL_ID_SEED);
        // Taken before the legs can change the payer, so that it equals the hash of a copy stored without parts.
        parts.payerHash[row] = Integer.toUnsignedLong(PayerHash.of(block, row));
        parts.callIdHash[row] = idHash >>> Integer.SIZE;
        parts.outKey[row] = 0;
        parts.inParty[row] = PhoneNumber.NONE;
        parts.outParty[row] = PhoneNumber.NONE;
        parts.calledParty[row] = PhoneNumber.NONE;
        int flags = switch (role) {
            case START, STOP, SUMMARY -> keyByCallId(block, row, role, idHash);
            case FIRST, NEXT -> keyByNumbers(block, row);
            default -> legs.parse(block, row, role);
        };
        if (role.needsPartner() && (role.isMoment() || block.durationMillis[row] > 0)) {
            block.setOutcomeIfAbsent(row, Outcome.AWAITING_PART);
        }
        parts.kind[row] = PartColumns.kindOf(role, block.presetOutcome[row], flags);
        parts.startMillis[row] = timing.startMillis(block, row);
        parts.answerMillis[row] = block.answerMillis[row];
        parts.durationMillis[row] = block.durationMillis[row];
        parts.calling[row] = block.calling[row];
        parts.called[row] = block.called[row];
        parts.billed[row] = block.billed[row];
        parts.attributes[row] = block.attributes[row];
    }

    /** The two tags are added, because the release has them the other way round if the called party hangs up. */
    private int keyByCallId(CallBlock block, int row, PartRole role, long idHash) {
        tag.load(mapper.cells(CallField.IN_LEG), row);
        long tags = tag.key;
        tag.load(mapper.cells(CallField.OUT_LEG), row);
        tags += tag.key;
        boolean hasId = block.callId.start(row) < block.callId.end(row);
        block.parts.inKey[row] = hasId ? ChannelName.mix(idHash + tags) | 1 : 0;
        if (role.isMoment()) {
            // A start and a stop within one second would otherwise be duplicates.
            block.fingerprints[2 * row] ^= ChannelName.mix(tags + role.ordinal());
        }
        return tags == 0 ? 0 : PartColumns.IN_IS_UNIQUE;
    }

    private static int keyByNumbers(CallBlock block, int row) {
        long callerAndKind = ChannelName.mix(block.calling[row] + LONG_CALL_SEED) + block.attributes[row];
        block.parts.inKey[row] =
                ChannelName.mix(ChannelName.mix(ChannelName.mix(callerAndKind) + block.called[row])) | 1;
        return 0;
    }
}
