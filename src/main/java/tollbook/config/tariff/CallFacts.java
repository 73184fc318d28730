package tollbook.config.tariff;

import tollbook.cdr.call.CallService;
import tollbook.config.numbering.Jurisdiction;

/** What a {@link CallSelector} may ask about a call. Each fact is worked out only if it is asked for. */
public interface CallFacts {
    /** The distance of a call whose rate centers are not both known. It is in no range of miles. */
    int NO_MILES = -1;

    /** Whether the payer is called: a toll-free, collect or inbound call, or terminating access. */
    boolean isInbound();

    Jurisdiction jurisdiction();

    long calling();

    long called();

    /** A two-letter code, or other text for a number that is abroad or not known. */
    String callingState();

    String calledState();

    /** The two-letter code of a North American number's country, or else "". */
    String countryOf(long number);

    /** Whether both numbers are our lines. */
    boolean isOnNet();

    /** The rate period in which the call was answered, or "" if there is no calendar. */
    String period();

    CallService service();

    long durationMillis();

    int miles();
}
