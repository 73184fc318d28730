package tollbook.billing.subscription;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import tollbook.billing.invoice.InvoiceDraft;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.billing.invoice.InvoiceLineKind;
import tollbook.billing.invoice.LineShares;
import tollbook.billing.invoice.QuantityUnits;
import tollbook.config.customer.Credit;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.CodeClass;
import tollbook.config.tariff.InvoiceCode;

/** Bills an account's rows of credits.csv. */
public final class Credits {
    private Credits() {}

    /** {@code spans} are the account's lines and services. */
    public static void add(List<Credit> credits, List<ServiceSpan> spans, InvoiceDraft draft) {
        for (Credit credit : credits) {
            if (credit.period().equals(draft.month().period())) {
                Credit.Key key = credit.key();
                // The date comes last, so that no reason can be taken for the wording of a correction or an advance.
                String description = credit.reason() + ", credited " + LocalDate.ofEpochDay(key.day());
                InvoiceLineKind kind = new InvoiceLineKind(
                        key.code(), key.jurisdiction(), description, QuantityUnits.CREDIT, Credit.TABLE);
                draft.lines().add(divide(InvoiceLine.lumpSum(key.item(), kind, -key.cents()), key.day(), spans, draft));
            }
        }
    }

    /** A credit against a monthly price is divided as that price is, on the tariff of its item or else of the account. */
    private static InvoiceLine divide(InvoiceLine credit, int day, List<ServiceSpan> spans, InvoiceDraft draft) {
        InvoiceCode against = Credit.taxedAs(credit.code());
        if (credit.jurisdiction() != Jurisdiction.NONE
                || !(against.hasClass(CodeClass.MONTHLY) || against.hasClass(CodeClass.PRORATED))) {
            return credit;
        }
        List<ServiceSpan> ofItem =
                narrow(spans, span -> !span.item().isEmpty() && span.item().equals(credit.item()));
        List<Optional<BigDecimal>> percents = narrow(ofItem, span -> span.isInService(day)).stream()
                .map(span -> Optional.ofNullable(span.interstatePercentOn(day)).map(BigDecimal::stripTrailingZeros))
                .distinct()
                .toList();
        if (percents.size() > 1) {
            draft.warn("Account " + draft.account() + " has tariffs with different interstate shares, so its "
                    + credit.code()
                    + " has no jurisdiction for taxes. Fill in its item or jurisdiction in credits.csv.");
        }
        return percents.size() == 1
                ? LineShares.withInterstate(credit, percents.get(0).orElse(null))
                : credit;
    }

    /** The spans that pass a test, or all if none does. */
    private static List<ServiceSpan> narrow(List<ServiceSpan> spans, Predicate<ServiceSpan> test) {
        return spans.stream().anyMatch(test) ? spans.stream().filter(test).toList() : spans;
    }
}
