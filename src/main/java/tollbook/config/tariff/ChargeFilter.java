package tollbook.config.tariff;

import java.util.List;

/**
 * The charges that a {@link MonthRule} looks at: those with certain invoice codes, of certain calls.
 */
public record ChargeFilter(List<CodePattern> covers, CallSelector calls) {
    public boolean covers(InvoiceCode usageCode) {
        return CodePattern.anyMatches(covers, usageCode);
    }
}
