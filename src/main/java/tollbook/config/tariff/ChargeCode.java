package tollbook.config.tariff;

import org.jspecify.annotations.Nullable;
import tollbook.common.Labels;

/**
 * The charges that a tariff can put on a single call or event. A constant's name gives its invoice code: {@code
 * FEATURE_THREE_WAY} is {@code feature.three-way}.
 */
public enum ChargeCode {
    DIRECTORY_LOCAL("Directory assistance"),
    DIRECTORY_INSTATE("Directory assistance in state"),
    DIRECTORY_NATIONAL("National directory assistance"),
    DIRECTORY_OPERATOR("Directory assistance by operator"),
    DIRECTORY_CONNECT("Directory call completion"),
    OPERATOR_STATION("Operator-assisted calls"),
    OPERATOR_COLLECT("Collect calls"),
    OPERATOR_THIRD_PARTY("Calls billed to a third number"),
    OPERATOR_PERSON("Person-to-person calls"),
    OPERATOR_CARD("Operator calling card calls"),
    OPERATOR_VERIFY("Busy line verification"),
    OPERATOR_INTERRUPT("Busy line interrupt"),
    FEATURE_THREE_WAY("Three-way calling per use"),
    FEATURE_CALL_RETURN("Call return per use"),
    FEATURE_REPEAT_DIAL("Repeat dialing per use"),
    FEATURE_TRACE("Call trace"),
    FEATURE_CONFERENCE("Conference calling per use"),
    CARD_SURCHARGE("Calling card surcharge"),
    PAYPHONE("Payphone surcharge");

    @SuppressWarnings("ImmutableEnumChecker")
    private final InvoiceCode invoiceCode = InvoiceCode.parse(Labels.of(this).replaceFirst("-", "."));

    private final String description;

    ChargeCode(String description) {
        this.description = description;
    }

    public String code() {
        return invoiceCode.text();
    }

    public CodeClass codeClass() {
        return invoiceCode.codeClass();
    }

    public String description() {
        return description;
    }

    /** The feature that this charge is for one use of, or null. A line that subscribes to it does not pay per use. */
    public @Nullable String feature() {
        return invoiceCode.hasClass(CodeClass.FEATURE) ? invoiceCode.detail() : null;
    }
}
