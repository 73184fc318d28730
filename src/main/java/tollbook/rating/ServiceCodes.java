package tollbook.rating;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.CallService;
import tollbook.common.Labels;
import tollbook.config.tariff.ChargeCode;
import tollbook.rating.result.CallClass;

/** Finds the per-use charge for the service that a call record names, such as a collect call or call return. */
final class ServiceCodes {
    private static final CallClass[] CLASS_BY_CODE = Arrays.stream(ChargeCode.values())
            .map(code -> Labels.byLabel(CallClass.class)
                    .getOrDefault(code.codeClass().label(), CallClass.NONE))
            .toArray(CallClass[]::new);

    private ServiceCodes() {}

    /** The charge for an event or for an operator's help, or null if no charge stands for the service. */
    static @Nullable ChargeCode chargeCodeOf(CallService service) {
        return switch (service) {
            case DIRECT, UNKNOWN, VERTICAL -> null;
            case OPERATOR -> ChargeCode.OPERATOR_STATION;
            case COLLECT -> ChargeCode.OPERATOR_COLLECT;
            case THIRD_PARTY -> ChargeCode.OPERATOR_THIRD_PARTY;
            case PERSON -> ChargeCode.OPERATOR_PERSON;
            case CARD -> ChargeCode.OPERATOR_CARD;
            case VERIFY -> ChargeCode.OPERATOR_VERIFY;
            case INTERRUPT -> ChargeCode.OPERATOR_INTERRUPT;
            case DIRECTORY_CONNECT -> ChargeCode.DIRECTORY_CONNECT;
            case THREE_WAY -> ChargeCode.FEATURE_THREE_WAY;
            case CALL_RETURN -> ChargeCode.FEATURE_CALL_RETURN;
            case REPEAT_DIAL -> ChargeCode.FEATURE_REPEAT_DIAL;
            case TRACE -> ChargeCode.FEATURE_TRACE;
            case CONFERENCE -> ChargeCode.FEATURE_CONFERENCE;
        };
    }

    static ChargeCode directoryChargeCode(CallService service, boolean byAreaCode, boolean inState) {
        if (service == CallService.OPERATOR) {
            return ChargeCode.DIRECTORY_OPERATOR;
        }
        if (!byAreaCode) {
            return ChargeCode.DIRECTORY_LOCAL;
        }
        return inState ? ChargeCode.DIRECTORY_INSTATE : ChargeCode.DIRECTORY_NATIONAL;
    }

    /** The class of a call that has only a per-use charge: the one named like the first word of the charge's code. */
    static CallClass classOf(ChargeCode code) {
        return CLASS_BY_CODE[code.ordinal()];
    }
}
