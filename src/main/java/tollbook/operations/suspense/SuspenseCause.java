package tollbook.operations.suspense;

import java.util.function.Supplier;
import tollbook.cdr.call.CallAttributes;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.CallService;
import tollbook.cdr.call.CarrierCode;
import tollbook.cdr.call.Outcome;
import tollbook.common.Labels;
import tollbook.common.input.SpellingHints;
import tollbook.common.phone.DialedForms;
import tollbook.common.phone.PhoneNumber;
import tollbook.config.customer.SubscriberLine;
import tollbook.config.customer.Subscription;
import tollbook.rating.result.RatedBlock;
import tollbook.rating.result.RatingDictionary;
import tollbook.store.history.StoredBlock;

/**
 * Why a record was suspended, and the remedy. Records that one remedy would release have equal causes: for example, all
 * calls to one unknown prefix.
 *
 * @param key what an operator gives to {@code --cause} to select these records, such as {@code prefix:304-999}
 * @param subject words that follow "12 calls", such as "to 304-999"; "" if the outcome alone describes the records
 */
public record SuspenseCause(Outcome outcome, String key, String subject, String remedy) {
    private static final int MAX_TRUNK_CHARS_IN_KEY = 60;

    /** The cause for one row. The dictionary is asked for only when the cause names the line's tariff or plan. */
    public static SuspenseCause of(
            Outcome outcome, CallBlock calls, RatedBlock rated, int row, Supplier<RatingDictionary> dictionary) {
        return switch (outcome) {
            case UNKNOWN_LINE -> unknownLine(calls, row);
            case UNKNOWN_CALLING, NO_CALLING_CENTER -> unknownNumber(outcome, "from", calls.calling[row]);
            case UNKNOWN_CALLED, NO_CALLED_CENTER -> unknownCalled(outcome, calls.called[row], calls.attributes[row]);
            case UNKNOWN_CARRIER -> unknownCarrier(CallAttributes.carrier(calls.attributes[row]));
            case UNKNOWN_TRUNK -> unknownTrunk(calls.trunk.text(row));
            case NO_SERVICE_RATE, NO_LOCAL_RATE, NO_TOLL_PLAN, NO_TOLL_RATE ->
                noRate(outcome, dictionary.get().lines().get((int) rated.payer[row]), calls.attributes[row]);
            default -> of(outcome.isWrittenOff() ? Outcome.WRITTEN_OFF : outcome);
        };
    }

    public static SuspenseCause of(StoredBlock block, int row) {
        return of(block.outcome(row), block.calls(), block.rated(), row, block::dictionary);
    }

    /** The general cause of an outcome, which names no number, carrier or plan. */
    static SuspenseCause of(Outcome outcome) {
        String remedy = switch (outcome) {
            case NO_TARIFF_VERSION -> "check the date, or add an earlier version to the tariff";
            case IMPLAUSIBLE_DURATION -> "if the call was real, raise limits.max_duration; else write it off";
            case UNFINISHED -> "it is read again when the file has grown; if it is whole, add a line feed";
            case TOO_OLD -> "write it off, and if it is owed, bill it as a one-time charge";
            case CONFLICTING_COPY ->
                "'tollbook explain CALL_ID' shows both; withdraw the wrong file, or write this record off";
            case AWAITING_PART ->
                "the call is billed once the file with that record is rated too; if that is lost, write this one off";
            case UNCLEAR_PARTS ->
                "'tollbook explain CALL_ID' shows the records; rate the call in a native file, and write this record off";
            case LOOK_ALIKE ->
                "'tollbook explain CALL_ID' shows both; write this one off, and if it was a call of its own, rate it in a native file";
            case TOO_MANY_PARTS ->
                "check the columns that the format joins records by; then withdraw the files and rate them again";
            case DAMAGED_NUMBER -> "rate the switch's own file, and write this record off";
            case WRITTEN_OFF, WRITTEN_OFF_UNREAD, WRITTEN_OFF_PARTIAL ->
                "to take that back, recycle with --cause written-off";
            case UNKNOWN_KIND, BAD_TIME, BAD_DURATION, CUT_SHORT, TOO_MANY_FIELDS ->
                "mend the format if it is at fault; else correct the record, rate it in a new file, and write this one off";
            default ->
                outcome.isBadRecord()
                        ? "correct the record, rate it in a new file, and write this one off"
                        : "these have too many causes to list, and this key takes the listed ones too";
        };
        return new SuspenseCause(outcome, outcome.isWrittenOff() ? outcome.reason() : Labels.of(outcome), "", remedy);
    }

    /** The reason and the remedy, worded for a single record. */
    public String detail() {
        return outcome.cause() + "; " + remedy;
    }

    /**
     * Describes a group of records, as in "412 calls to 304-999: add prefix 304999 with its rate center to
     * numbering.csv".
     */
    public String describe(long records) {
        return subject.isEmpty()
                ? Labels.count(records, "record") + ": " + detail()
                : Labels.count(records, "call") + " " + subject + ": " + remedy;
    }

    private static SuspenseCause unknownLine(CallBlock calls, int row) {
        long payer = calls.billed[row];
        if (payer == PhoneNumber.NONE) {
            payer = CallAttributes.service(calls.attributes[row]) == CallService.COLLECT
                    ? calls.called[row]
                    : calls.calling[row];
        }
        String number = PhoneNumber.format(payer);
        if (PhoneNumber.isTenDigit(payer)) {
            return new SuspenseCause(
                    Outcome.UNKNOWN_LINE,
                    "line:" + number,
                    "billed to " + number,
                    "add " + number + " to lines.csv or correct its dates there");
        }
        return new SuspenseCause(
                Outcome.UNKNOWN_LINE,
                "line:" + (number.isEmpty() ? "none" : number),
                number.isEmpty() ? "from a name or from no number" : "from " + number,
                "give its line under the source's extensions in tollbook.yml, or have the switch write its ten digits");
    }

    private static SuspenseCause unknownCalled(Outcome outcome, long called, long attributes) {
        if (DialedForms.isOperatorDialed(called) && CallAttributes.service(attributes) == CallService.DIRECT) {
            return new SuspenseCause(
                    outcome,
                    "number:zero-plus",
                    "dialed with 0 or 01 for an operator",
                    "the record names no service, such as collect, to say who pays; map the switch's service in its"
                            + " format, or if the caller pays as for a direct call, drop the 0 with a rewrite rule");
        }
        if (DialedForms.mayHaveDialPrefix(called) || DialedForms.isEmergencyAfterNine(called)) {
            char digit = PhoneNumber.format(called).charAt(0);
            return new SuspenseCause(
                    outcome,
                    "number:starts-" + digit,
                    "to numbers whose first " + digit + " may be a dial prefix",
                    "if " + digit
                            + " is dialed for an outside line, add it to the source's dial_prefix in tollbook.yml;"
                            + (DialedForms.isEmergencyAfterNine(called)
                                    ? " if the number is an extension, list it under extensions"
                                    : " if it starts a country code, put a + before it with a rewrite rule"));
        }
        if (DialedForms.mayBeEmergency(called)) {
            return new SuspenseCause(
                    outcome,
                    "number:may-be-emergency",
                    "to short numbers that end in 911 or 988",
                    "if the first digits are dialed for an outside line, add them to the source's dial_prefix in"
                            + " tollbook.yml; if the number is an extension, list it under extensions");
        }
        return unknownNumber(outcome, "to", called);
    }

    private static SuspenseCause unknownNumber(Outcome outcome, String fromOrTo, long number) {
        if (!PhoneNumber.isTenDigit(number)) {
            return new SuspenseCause(
                    outcome,
                    "number:" + fromOrTo,
                    fromOrTo + " numbers that are not whole",
                    "check the source's dial_prefix, home_area_code and rewrite rules in tollbook.yml, or have the switch write the whole number");
        }
        String prefix = Long.toString(number / 10_000);
        String shown = prefix.substring(0, 3) + "-" + prefix.substring(3);
        return new SuspenseCause(
                outcome,
                "prefix:" + shown,
                fromOrTo + " " + shown,
                "add prefix " + prefix + " with its rate center to numbering.csv");
    }

    private static SuspenseCause unknownCarrier(int carrier) {
        String code = CarrierCode.characters(carrier);
        if (carrier == CarrierCode.UNREADABLE_OCN) {
            return new SuspenseCause(
                    Outcome.UNKNOWN_CARRIER,
                    "carrier:ocn-unreadable",
                    "with an unreadable OCN",
                    "an OCN is four letters or digits, so correct the record");
        }
        if (CarrierCode.isOcn(carrier)) {
            return new SuspenseCause(
                    Outcome.UNKNOWN_CARRIER,
                    "carrier:ocn-" + code,
                    "of carrier OCN " + code,
                    "add a row to carriers.csv with the ocn " + code + " and no cic");
        }
        return code.isEmpty()
                ? new SuspenseCause(
                        Outcome.UNKNOWN_CARRIER,
                        "carrier:none",
                        "with no carrier code",
                        "give their trunk a cic or an ocn under the source's trunks in tollbook.yml, or have the switch write one")
                : new SuspenseCause(
                        Outcome.UNKNOWN_CARRIER,
                        "carrier:" + code,
                        "of carrier " + code,
                        "add " + code + " to carriers.csv");
    }

    private static SuspenseCause unknownTrunk(String trunk) {
        return trunk.isEmpty()
                ? new SuspenseCause(
                        Outcome.UNKNOWN_TRUNK, "trunk:none", "with no trunk", "have the switch write the trunk")
                : new SuspenseCause(
                        Outcome.UNKNOWN_TRUNK,
                        "trunk:"
                                + trunk.substring(0, Math.min(trunk.length(), MAX_TRUNK_CHARS_IN_KEY))
                                        .replaceAll("\\p{Cntrl}", "?"),
                        "on trunk " + SpellingHints.quote(trunk),
                        "add " + SpellingHints.quote(trunk) + " to trunks.csv");
    }

    private static SuspenseCause noRate(Outcome outcome, SubscriberLine line, long attributes) {
        Subscription subscription = line.subscription();
        if (outcome == Outcome.NO_TOLL_PLAN) {
            return new SuspenseCause(
                    outcome,
                    "toll-plan:" + line.number(),
                    "from " + line.number() + " with no toll plan",
                    "give " + line.number() + " a toll_plan in lines.csv, or other-carrier");
        }
        CallService service = CallAttributes.service(attributes);
        if (service == CallService.UNKNOWN) {
            return new SuspenseCause(
                    outcome,
                    "service:unknown",
                    "of an unknown service",
                    "its service is not one that Tollbook knows, so correct the record");
        }
        boolean byService = outcome == Outcome.NO_SERVICE_RATE && service != CallService.DIRECT;
        String plan =
                outcome == Outcome.NO_TOLL_RATE && !subscription.tollPlan().isEmpty()
                        ? subscription.tollPlan()
                        : subscription.plan();
        String kind = switch (outcome) {
            case NO_TOLL_RATE -> "toll";
            case NO_LOCAL_RATE -> "local";
            default -> "special";
        };
        return new SuspenseCause(
                outcome,
                "rate:" + subscription.tariff() + "/" + (byService ? Labels.of(service) : plan + "/" + kind),
                "with no rate",
                "add a rate for " + (byService ? "service " + Labels.of(service) : "such " + kind + " calls on " + plan)
                        + " to tariff " + subscription.tariff());
    }
}
