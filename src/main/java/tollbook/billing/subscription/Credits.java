package tollbook.billing.subscription;

import java.time.LocalDate;
import java.util.List;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.billing.invoice.InvoiceLineKind;
import tollbook.billing.invoice.QuantityUnits;
import tollbook.common.time.BillingMonth;
import tollbook.config.customer.Credit;

/** Bills an account's rows of credits.csv. */
public final class Credits {
    private Credits() {}

    public static void add(List<Credit> credits, BillingMonth month, List<InvoiceLine> out) {
        for (Credit credit : credits) {
            if (credit.period().equals(month.period())) {
                Credit.Key key = credit.key();
                // The date comes last, so that no reason can be taken for the wording of a correction or an advance.
                String description = credit.reason() + ", credited " + LocalDate.ofEpochDay(key.day());
                InvoiceLineKind kind = new InvoiceLineKind(
                        key.code(), key.jurisdiction(), description, QuantityUnits.CREDIT, Credit.TABLE);
                out.add(InvoiceLine.lumpSum(key.item(), kind, -key.cents()));
            }
        }
    }
}
