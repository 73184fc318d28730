package tollbook.billing.tax;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import tollbook.billing.invoice.InvoiceDraft;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.billing.invoice.InvoiceLineKind;
import tollbook.billing.invoice.QuantityUnits;
import tollbook.billing.invoice.Workings;
import tollbook.common.money.Money;
import tollbook.config.customer.Tax;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.CodeClass;
import tollbook.config.tariff.InvoiceCode;

/** Works out one account's taxes for a month, each after those that it is charged on. For one thread. */
final class AccountTaxes {
    private final List<Tax> due;
    private final AccountLocalities localities;
    private final Collection<LineInService> served;
    private final InvoiceDraft draft;
    private final TaxDoubts doubts;
    private final IdentityHashMap<Tax, Worked> worked = new IdentityHashMap<>();

    private record Worked(InvoiceLine line, Supplier<List<Workings.Step>> steps) {}

    /** {@code due} are the rows that are in effect, and that the account is not exempt from. They have no circle. */
    AccountTaxes(
            List<Tax> due,
            AccountLocalities localities,
            Collection<LineInService> served,
            InvoiceDraft draft,
            TaxDoubts doubts) {
        this.due = due;
        this.localities = localities;
        this.served = served;
        this.draft = draft;
        this.doubts = doubts;
    }

    /** Adds the taxes that are not zero to the draft, in the order of their rows. */
    void add() {
        due.stream().map(this::workOut).toList().stream()
                .filter(tax -> tax.line.cents() != 0)
                .forEach(tax -> draft.add(tax.line, tax.steps));
    }

    private Worked workOut(Tax tax) {
        Worked result = worked.get(tax);
        if (result == null) {
            result = tax.percent() == null ? perLine(tax) : percent(tax, tax.percent());
            worked.put(tax, result);
        }
        return result;
    }

    private Worked perLine(Tax tax) {
        List<LineInService> counted = new ArrayList<>();
        Map<Locality, Long> counts = new LinkedHashMap<>();
        for (LineInService line : served) {
            Locality locality = localities.of(Long.toString(line.line().number()));
            if (line.owesFee(tax.id()) && locality.isInAreaOf(tax)) {
                counted.add(line);
                counts.merge(locality, 1L, Long::sum);
            }
        }
        InvoiceLine line = InvoiceLine.perUnit(kindOf(tax, QuantityUnits.LINE), counted.size(), tax.unitsPerLine());
        return new Worked(
                localities.divide(line, counts, count -> Money.roundToCents(count * tax.unitsPerLine())),
                () -> List.of(LineInService.describe(counted)));
    }

    private Worked percent(Tax tax, BigDecimal percent) {
        TaxBase base = new TaxBase(tax, localities, draft.isExplained());
        for (InvoiceLine line : draft.lines()) {
            if (!line.code().hasClass(CodeClass.TAX)) {
                base.addCharge(line);
            } else if (tax.onTaxes().contains(line.code().detail())) {
                base.addTax(line);
            }
        }
        for (Tax other : tax.onTaxes().isEmpty() ? List.<Tax>of() : due) {
            if (tax.onTaxes().contains(other.id()) && workOut(other).line.cents() != 0) {
                base.addTax(workOut(other).line);
            }
        }
        if (base.missesForWantOfLine()) {
            doubts.noteAccountWithNoLine(draft.account(), tax);
        }
        return new Worked(base.toLine(kindOf(tax, QuantityUnits.DOLLAR), percent), () -> base.working(percent));
    }

    private static InvoiceLineKind kindOf(Tax tax, String unit) {
        return new InvoiceLineKind(
                InvoiceCode.of(CodeClass.TAX, tax.id()), Jurisdiction.NONE, tax.name(), unit, Tax.TABLE);
    }
}
