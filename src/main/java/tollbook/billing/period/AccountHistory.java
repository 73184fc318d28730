package tollbook.billing.period;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import tollbook.billing.invoice.CorrectionWording;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.billing.invoice.InvoiceLineChange;
import tollbook.billing.invoice.InvoiceLineKind;
import tollbook.billing.invoice.InvoiceLinesFile;
import tollbook.billing.invoice.LineShares;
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
        return billedFor(index).changesTo(served(index, ClosedMonth::owedNow));
    }

    /** What must be moved between shares, so that the closed bills are also divided as what is now owed is. */
    List<InvoiceLine> movesTo(int index) {
        return billedFor(index).movesTo(served(index, ClosedMonth::owedNow));
    }

    /** Whether a line's shares follow the month's calls, and so change with a call that is not billed. */
    static boolean followsCalls(InvoiceLine line) {
        return line.code().codeClass().isDividedByCalls();
    }

    /** What the closed bills have charged for a month. */
    LineSums billedFor(int index) {
        LineSums billed = served(index, ClosedMonth::bill);
        for (ClosedMonth later : months.subList(Math.min(index + 1, months.size()), months.size())) {
            invoices.linesIn(later.bill()).stream()
                    .filter(line ->
                            months.get(index).period().equals(line.kind().forPeriod()))
                    .forEach(line -> billed.add(CorrectionWording.asServed(line)));
        }
        // An adjustment that is a lump sum has no quantity, so the sum of the bills may not have the right one.
        billed.adoptWhereAmountsAgree(served(index, ClosedMonth::owedBefore));
        return billed;
    }

    /** How what is owed for a month has changed since the last close. */
    List<InvoiceLineChange> changesSinceLastClose(int index) {
        return served(index, ClosedMonth::owedBefore).changesTo(served(index, ClosedMonth::owedNow));
    }

    /** What the bills lacked for a month at the last close: the corrections that were listed at no charge. */
    List<InvoiceLine> uncollectedBefore(int index) {
        LineSums billed = billedFor(index);
        LineSums owed = served(index, ClosedMonth::owedBefore);
        return Stream.concat(
                        billed.changesTo(owed).stream().map(InvoiceLineChange::asLine),
                        billed.movesTo(owed).stream().filter(AccountHistory::followsCalls))
                .toList();
    }

    /**
     * A month's own bill as it would be worked out, less what is not collected. If June's plan was listed at no charge, that
     * comes off May's bill, which would have had it in advance. A late June call comes off June's.
     */
    Stream<InvoiceLine> collectedOn(
            int index, Function<ClosedMonth, InvoiceLinesFile> fileOf, IntFunction<List<InvoiceLine>> uncollectedFor) {
        List<InvoiceLine> lines = new ArrayList<>(linesOf(index, fileOf).toList());
        for (InvoiceLine line : uncollectedFor.apply(index)) {
            lines.add(LineShares.negated(line));
            lines.add(LineShares.scaled(line, centsInAdvance(line, index - 1, fileOf)));
        }
        for (InvoiceLine line : uncollectedFor.apply(index + 1)) {
            if (line.code().hasClass(CodeClass.PRORATED)) {
                InvoiceLineKind monthly =
                        line.kind().reworded(line.code().withClass(CodeClass.MONTHLY), line.description(), null);
                lines.add(LineShares.scaled(line.withKind(monthly), -centsInAdvance(line, index, fileOf)));
            }
        }
        return lines.stream();
    }

    /** How much of an uncollected amount is a monthly price that an earlier month's bill should have had, and did not. */
    private long centsInAdvance(InvoiceLine uncollected, int earlier, Function<ClosedMonth, InvoiceLinesFile> fileOf) {
        long missed =
                monthlyCents(uncollected, earlier, fileOf) - monthlyCents(uncollected, earlier, ClosedMonth::bill);
        return Math.max(0, Math.min(missed, uncollected.cents()));
    }

    private long monthlyCents(InvoiceLine prorated, int index, Function<ClosedMonth, InvoiceLinesFile> fileOf) {
        return linesOf(index, fileOf)
                .filter(line -> line.code().hasClass(CodeClass.MONTHLY)
                        && line.item().equals(prorated.item())
                        && line.code().withClass(CodeClass.PRORATED).equals(prorated.code()))
                .mapToLong(InvoiceLine::cents)
                .sum();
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

    Stream<InvoiceLine> linesOf(int index, Function<ClosedMonth, InvoiceLinesFile> fileOf) {
        return index < 0 || index == months.size()
                ? Stream.empty()
                : invoices.linesIn(fileOf.apply(months.get(index))).stream();
    }
}
