package tollbook.operations.explain;

import java.time.ZoneId;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.CallAttributes;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.CallService;
import tollbook.cdr.call.Direction;
import tollbook.cdr.parse.UserInputParser;
import tollbook.common.input.DateText;
import tollbook.common.phone.DialedForms;
import tollbook.common.phone.PhoneNumber;
import tollbook.common.time.ZoneClock;

/**
 * A call that was never made, as an operator describes it to get a price. The telephone numbers are as they were typed.
 *
 * @param to the called number; seven digits take the area code of {@code from}
 * @param billed the number that pays if the caller does not, or an empty string
 * @param lrn the location routing number if the called number is ported, or an empty string
 * @param access null for a retail call
 */
public record QuoteRequest(
        long answerMillis,
        long durationMillis,
        String from,
        String to,
        String billed,
        String lrn,
        CallService service,
        boolean fromPayphone,
        @Nullable AccessRoute access) {
    /** The direction, carrier identification code (CIC) and trunk that make a call an access call. */
    public record AccessRoute(Direction direction, int cic, String trunk) {
        /** Returns nothing unless all three are given and the CIC is valid. */
        public static Optional<AccessRoute> parse(Direction direction, String cic, String trunk) {
            return direction != Direction.NONE && isCic(cic) && !trunk.isEmpty()
                    ? Optional.of(new AccessRoute(direction, Integer.parseInt(cic), trunk))
                    : Optional.empty();
        }

        public static boolean isCic(String text) {
            return text.matches("\\d{1,4}");
        }
    }

    /** Reads a date and time as epoch milliseconds, in the given zone unless the text has an offset. */
    public static OptionalLong parseAnswerMillis(String text, ZoneId zone) {
        return ifReadable(UserInputParser.epochMillis(DateText.toIsoDateTime(text), ZoneClock.of(zone)));
    }

    /** Reads seconds, with up to three decimals, as milliseconds. */
    public static OptionalLong parseDurationMillis(String seconds) {
        return ifReadable(UserInputParser.durationMillis(seconds));
    }

    /** Returns the record that a switch would have written for the call. */
    public CallRecord toRecord() {
        long attributes = CallAttributes.ofService(service)
                | (DialedForms.isDoubtful(PhoneNumber.parse(to)) ? CallAttributes.CALLED_IN_DOUBT : 0)
                | (fromPayphone ? CallAttributes.ofOli(CallAttributes.PAYPHONE_OLI) : 0)
                | (access == null ? 0 : CallAttributes.ofAccess(access.direction, access.cic));
        long calling = PhoneNumber.parse(from);
        return new CallRecord(
                answerMillis,
                durationMillis,
                calling,
                PhoneNumber.withAreaCodeOf(calling, PhoneNumber.parse(to)),
                PhoneNumber.parse(billed),
                PhoneNumber.parse(lrn),
                attributes,
                access == null ? "" : access.trunk,
                "");
    }

    private static OptionalLong ifReadable(long value) {
        return value == CallBlock.UNREADABLE ? OptionalLong.empty() : OptionalLong.of(value);
    }
}
