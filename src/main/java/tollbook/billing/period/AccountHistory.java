package tollbook.billing.period;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import tollbook.billing.invoice.CorrectionWording;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.billing.invoice.InvoiceLineChange;
import tollbook.billing.invoice.InvoiceLinesFile;
import tollbook.billing.invoice.LineSums;
import tollbook.billing.invoice.ParallelInvoices;
import tollbook.config.tariff.CodeClass;

/**
 * One account's lines in a run of closed months, regrouped by the month of service that they are for. A month is known
 * by its index, and the index after the last stands for the open month.
 */
record AccountHistory(List<ClosedMonth> months, ParallelInvoices invoices) {
    /** What must still be billed for a month, so that the closed bills come to what is now owed. */
    List<InvoiceLineChange> changesTo(int index) {
        LineSums billed = served(index, ClosedMonth::bill);
        for (ClosedMonth later : months.subList(Math.min(index + 1, months.size()), months.size())) {
            invoices.linesIn(later.bill()).stream()
                    .filter(line ->
                            months.get(index).period().equals(line.kind().forPeriod()))
                    .forEach(line -> billed.add(CorrectionWording.asServed(line)));
        }
        // An adjustment that is a lump sum has no quantity, so the sum of the bills may not have the right one.
        billed.adoptWhereAmountsAgree(served(index, ClosedMonth::owedBefore));
        return billed.changesTo(served(index, ClosedMonth::owedNow));
    }

    /** How what is owed for a month has changed since the last close. */
    List<InvoiceLineChange> changesSinceLastClose(int index) {
        return served(index, ClosedMonth::owedBefore).changesTo(served(index, ClosedMonth::owedNow));
    }

    /** How the prices, fees and credits that a month's bill has in advance have changed since the last close. */
    List<InvoiceLine> advanceChangesOf(int index) {
        ClosedMonth month = months.get(index);
        return advance(month.owedBefore()).changesTo(advance(month.owedNow())).stream()
                .map(InvoiceLineChange::asLine)
                .toList();
    }

    List<InvoiceLine> owedNow(int index) {
        return invoices.linesIn(months.get(index).owedNow());
    }

    private LineSums advance(InvoiceLinesFile file) {
        return LineSums.of(
                invoices.linesIn(file).stream().filter(line -> line.kind().isInAdvance()));
    }

    /** The monthly prices of the month before, and the month's own lines apart from its monthly prices. */
    private LineSums served(int index, Function<ClosedMonth, InvoiceLinesFile> fileOf) {
        Stream<InvoiceLine> inAdvance =
                linesOf(index - 1, fileOf).filter(line -> line.code().hasClass(CodeClass.MONTHLY));
        Stream<InvoiceLine> own = linesOf(index, fileOf)
                .filter(line ->
                        !line.code().hasClass(CodeClass.MONTHLY) && !line.code().hasClass(CodeClass.ADJUSTMENT));
        return LineSums.of(Stream.concat(inAdvance, own).map(CorrectionWording::asServed));
    }

    private Stream<InvoiceLine> linesOf(int index, Function<ClosedMonth, InvoiceLinesFile> fileOf) {
        return index < 0 || index == months.size()
                ? Stream.empty()
                : invoices.linesIn(fileOf.apply(months.get(index))).stream();
    }
}
