package tollbook.config.customer;

import java.time.YearMonth;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.CodeClass;
import tollbook.config.tariff.InvoiceCode;

/**
 * A row of credits.csv: money given back to an account, such as for a disputed call.
 *
 * @param period the period whose bill has it. That is the period of its date, unless that was closed first.
 */
public record Credit(Key key, String reason, YearMonth period) {
    public static final String TABLE = "credits.csv";

    static final InvoiceCode OTHER = InvoiceCode.of(CodeClass.CREDIT, "other");

    /**
     * What tells one credit from another. The reason does not, so it may be reworded after the credit is billed.
     *
     * @param cents the amount given back, which is positive
     * @param code the code of its invoice line, such as {@code credit.toll}
     */
    public record Key(String account, int day, long cents, String item, InvoiceCode code, Jurisdiction jurisdiction) {}

    /** The code that taxes take a credit's line for: {@code toll} for {@code credit.toll}. */
    public static InvoiceCode taxedAs(InvoiceCode code) {
        return code.equals(OTHER) ? code : InvoiceCode.parse(code.detail());
    }
}
