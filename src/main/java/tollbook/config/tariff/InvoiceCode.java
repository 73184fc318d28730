package tollbook.config.tariff;

import org.jspecify.annotations.Nullable;

/**
 * The code of an invoice line, such as {@code toll}, {@code monthly.plan} or {@code access.originating.query}: a
 * {@link CodeClass}, and optionally a dot and a detail. Code that treats some lines differently asks for the class, and
 * does not look at the text.
 */
public final class InvoiceCode {
    public static final InvoiceCode EMERGENCY_FEE = of(CodeClass.FEE, PriceList.EMERGENCY_FEE);
    public static final InvoiceCode LATE_CHARGE = of(CodeClass.CHARGE, "late");
    public static final InvoiceCode TERMINATION_CHARGE = of(CodeClass.CHARGE, "termination");
    public static final InvoiceCode OUTAGE_CREDIT = of(CodeClass.CREDIT, "outage");

    private final String text;
    private final CodeClass codeClass;

    private InvoiceCode(String text, CodeClass codeClass) {
        this.text = text;
        this.codeClass = codeClass;
    }

    /** For example, {@code of(TAX, "state")} is {@code tax.state}. */
    public static InvoiceCode of(CodeClass codeClass, String detail) {
        return new InvoiceCode(codeClass.label() + "." + detail, codeClass);
    }

    /** Accepts any text. An unknown first word gives the class {@link CodeClass#UNKNOWN}. */
    public static InvoiceCode parse(String text) {
        int dot = text.indexOf('.');
        return new InvoiceCode(text, CodeClass.fromLabel(dot < 0 ? text : text.substring(0, dot)));
    }

    /** The code as it is exported. */
    public String text() {
        return text;
    }

    public CodeClass codeClass() {
        return codeClass;
    }

    public boolean hasClass(CodeClass wanted) {
        return codeClass == wanted;
    }

    /** What follows the first dot, or "" if there is no dot: {@code band5.peak} for {@code local.band5.peak}. */
    public String detail() {
        int dot = text.indexOf('.');
        return dot < 0 ? "" : text.substring(dot + 1);
    }

    /** The same detail in another class, as when {@code monthly.plan} is settled by {@code prorated.plan}. */
    public InvoiceCode withClass(CodeClass other) {
        return of(other, detail());
    }

    /** The code of a correction to a line with this code: {@code adjustment.toll} for {@code toll}. */
    public InvoiceCode asAdjustment() {
        return of(CodeClass.ADJUSTMENT, text);
    }

    /** The code that an adjustment corrects: {@code toll} for {@code adjustment.toll}. Other codes stay as they are. */
    public InvoiceCode withoutAdjustment() {
        return hasClass(CodeClass.ADJUSTMENT) && text.indexOf('.') >= 0 ? parse(detail()) : this;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof InvoiceCode code && text.equals(code.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }
}
