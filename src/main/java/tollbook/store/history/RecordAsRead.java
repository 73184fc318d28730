package tollbook.store.history;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import tollbook.cdr.call.CallAttributes;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.CallService;
import tollbook.cdr.call.CarrierCode;
import tollbook.cdr.call.Direction;
import tollbook.cdr.call.Outcome;
import tollbook.common.phone.PhoneNumber;
import tollbook.rating.result.RatingDecision;
import tollbook.store.segment.BlockReader;

/** The fields of one record as it was first read, for telling whether it is the cut-off start of another. */
record RecordAsRead(
        Outcome outcome,
        String callId,
        long answerMillis,
        long durationMillis,
        List<Long> numbers,
        long attributes,
        String trunk) {
    /** A format with no call id gets a hash of the record's text, which changes when the text is cut. */
    private static final Pattern GENERATED_ID = Pattern.compile("[0-9a-f]{16}");

    private static final long SEVEN_DIGITS = 10_000_000;

    /** How a field of a record compares with the same field of what may be the whole record. */
    private enum Match {
        EQUAL,
        SHORTENED,
        OTHER;

        static Match of(boolean equal, boolean shortened) {
            return equal ? EQUAL : shortened ? SHORTENED : OTHER;
        }
    }

    static RecordAsRead of(BlockReader reader, int row) {
        CallBlock calls = reader.calls;
        return new RecordAsRead(
                RatingDecision.outcome(reader.rated.decision[row]),
                calls.callId.text(row),
                calls.answerMillis[row],
                calls.durationMillis[row],
                List.of(calls.calling[row], calls.called[row], calls.billed[row], calls.lrn[row]),
                calls.attributes[row],
                calls.trunk.text(row));
    }

    boolean isSameCall(RecordAsRead other) {
        return callId.equals(other.callId)
                && answerMillis == other.answerMillis
                && durationMillis == other.durationMillis;
    }

    /**
     * Whether this record, which ends its file with no line feed, is the start of a record at the same place in a longer
     * file. False for an equal call, which is a plain repeat.
     *
     * @param followsSameCall whether the two records have the same call before them; if not, both start their files
     */
    boolean isStartOf(RecordAsRead whole, boolean followsSameCall) {
        boolean sameId = callId.equals(whole.callId);
        boolean generatedIds = GENERATED_ID.matcher(callId).matches()
                && GENERATED_ID.matcher(whole.callId).matches();
        boolean timeIsRead = answerMillis != CallBlock.UNREADABLE;
        if (outcome == Outcome.UNFINISHED && followsSameCall) {
            // A cut can shift or garble any field, as by leaving a quote open. So only two clear differences count.
            return !timeIsRead || answerMillis == whole.answerMillis || generatedIds || whole.callId.startsWith(callId);
        }
        boolean sameStart = followsSameCall || (timeIsRead ? answerMillis == whole.answerMillis : sameId);
        if (!sameStart || !(generatedIds || whole.callId.startsWith(callId))) {
            return false;
        }
        List<Match> fields = compareFields(whole);
        fields.add(Match.of(sameId || generatedIds, true));
        fields.add(Match.of(answerMillis == whole.answerMillis, !timeIsRead || mayBeShortenedTime(whole)));
        int shortened = Collections.frequency(fields, Match.SHORTENED);
        int other = Collections.frequency(fields, Match.OTHER);
        if (outcome == Outcome.UNFINISHED) {
            // Any number of fields may be missing.
            return other == 0;
        }
        // The record was taken for complete and may be billed. So only its last field may differ.
        boolean isPlainRepeat = shortened == 0 && sameId && outcome.isCall();
        return other == 0 && shortened <= 1 && !isPlainRepeat;
    }

    /** A time that has lost its seconds or its zone is within a day of the true one. */
    private boolean mayBeShortenedTime(RecordAsRead whole) {
        return callId.equals(whole.callId)
                && Math.abs(answerMillis - whole.answerMillis)
                        < Duration.ofDays(1).toMillis();
    }

    private List<Match> compareFields(RecordAsRead whole) {
        List<Match> fields = new ArrayList<>();
        // The switch's unit is not known here, so 60 seconds match 600 by the digits before the zeros.
        fields.add(Match.of(
                durationMillis == whole.durationMillis,
                durationMillis < whole.durationMillis && startsDigitsOf(durationMillis, whole.durationMillis)));
        for (int i = 0; i < numbers.size(); i++) {
            fields.add(compareNumbers(numbers.get(i), whole.numbers.get(i)));
        }
        CallService service = CallAttributes.service(attributes);
        fields.add(Match.of(
                service == CallAttributes.service(whole.attributes),
                service == CallService.DIRECT || service == CallService.UNKNOWN));
        Direction direction = CallAttributes.direction(attributes);
        fields.add(Match.of(direction == CallAttributes.direction(whole.attributes), direction == Direction.NONE));
        if (direction != Direction.NONE) {
            fields.add(compareCodes(CallAttributes.cic(attributes), CallAttributes.cic(whole.attributes)));
            fields.add(compareOcns(CallAttributes.ocn(attributes), CallAttributes.ocn(whole.attributes)));
        }
        fields.add(compareCodes(CallAttributes.oli(attributes), CallAttributes.oli(whole.attributes)));
        fields.add(Match.of(trunk.equals(whole.trunk), whole.trunk.startsWith(trunk)));
        fields.add(Match.of(((attributes ^ whole.attributes) & CallAttributes.CALLED_PARTY_RECORD) == 0, false));
        return fields;
    }

    /** A number that was cut to seven digits has been given an area code. */
    private static Match compareNumbers(long number, long whole) {
        return Match.of(number == whole, !PhoneNumber.isTenDigit(number) || startsWithSevenDigits(whole, number));
    }

    private static boolean startsWithSevenDigits(long whole, long number) {
        String digits = Long.toString(SEVEN_DIGITS + number % SEVEN_DIGITS).substring(1);
        String wholeDigits = PhoneNumber.format(whole);
        return wholeDigits.startsWith(digits) || ("1" + wholeDigits).startsWith(digits);
    }

    /** An OCN that was cut is unreadable if it has a letter, and otherwise has been given leading zeros. */
    private static Match compareOcns(int ocn, int whole) {
        return Match.of(
                ocn == whole,
                CarrierCode.characters(whole)
                        .replaceFirst("^0+", "")
                        .startsWith(CarrierCode.characters(ocn).replaceFirst("^0+", "")));
    }

    private static Match compareCodes(int code, int whole) {
        return Match.of(code == whole, code < whole && startsDigitsOf(code, whole));
    }

    /** Zero, and a value that is absent or unreadable, start any digits. */
    private static boolean startsDigitsOf(long value, long whole) {
        return value <= 0
                || Long.toString(whole).startsWith(Long.toString(value).replaceFirst("0+$", ""));
    }
}
