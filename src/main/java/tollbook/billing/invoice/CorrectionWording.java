package tollbook.billing.invoice;

import java.time.YearMonth;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tollbook.config.tariff.CodeClass;
import tollbook.config.tariff.InvoiceCode;

/** Words an invoice line as a correction, and turns a correction back into the line that it corrects. */
public final class CorrectionWording {
    private static final String NOT_AS_IN_ADVANCE = " (not as billed in advance)";
    private static final String TOO_OLD = " (too old to bill)";
    private static final Pattern PREFIX = Pattern.compile("^Correction to (\\d{4}-\\d\\d): ");

    private CorrectionWording() {}

    /** A correction to a closed month, such as {@code adjustment.toll}. */
    public static InvoiceLine asAdjustment(InvoiceLine line, YearMonth served) {
        String description = "Correction to " + served + ": " + line.description();
        return line.withKind(line.kind().reworded(line.code().asAdjustment(), description, served));
    }

    /** A correction to what the last bill charged in advance for the month that is being billed. */
    public static InvoiceLine asNotAsBilledInAdvance(InvoiceLine line) {
        return line.withKind(line.kind().reworded(line.code(), line.description() + NOT_AS_IN_ADVANCE, null));
    }

    /** An adjustment that the back-billing limit forbids. It keeps its quantity, so the customer can see it. */
    public static InvoiceLine atNoCharge(InvoiceLine line) {
        InvoiceLineKind kind = new InvoiceLineKind(
                line.code(),
                line.jurisdiction(),
                line.description() + TOO_OLD,
                line.unit(),
                line.ref(),
                true,
                line.kind().forPeriod());
        return new InvoiceLine(line.item(), kind, line.quantityMillionths(), 0, 0);
    }

    public static boolean isCorrection(InvoiceLine line) {
        return line.code().hasClass(CodeClass.ADJUSTMENT) || line.description().endsWith(NOT_AS_IN_ADVANCE);
    }

    /**
     * A line worded as part of the month that it is for, so that all the lines for one charge have one code. For example,
     * {@code monthly.plan} and {@code adjustment.prorated.plan} both become {@code prorated.plan}.
     */
    public static InvoiceLine asServed(InvoiceLine line) {
        InvoiceCode code = line.code();
        String name = line.description();
        if (code.hasClass(CodeClass.MONTHLY)) {
            return line.withKind(line.kind()
                    .reworded(code.withClass(CodeClass.PRORATED), name.replace(InvoiceLineKind.IN_ADVANCE, ""), null));
        }
        if (isCorrection(line)) {
            String plainName = PREFIX.matcher(name)
                    .replaceFirst("")
                    .replace(NOT_AS_IN_ADVANCE, "")
                    .replace(TOO_OLD, "");
            return line.withKind(line.kind().reworded(code.withoutAdjustment(), plainName, null));
        }
        return line;
    }

    static @Nullable YearMonth monthNamedIn(String description) {
        Matcher prefix = PREFIX.matcher(description);
        return prefix.find() ? YearMonth.parse(prefix.group(1)) : null;
    }
}
