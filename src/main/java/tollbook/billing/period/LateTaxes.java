package tollbook.billing.period;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.billing.invoice.InvoiceLineChange;
import tollbook.billing.invoice.LineSums;
import tollbook.billing.tax.PercentTaxes;
import tollbook.config.tariff.InvoiceCode;

/**
 * Corrects the percent taxes of one account's months that are purged or past the back-billing limit. A tax falls only on
 * what is collected. It may rise as far as the corrections that are billed raise it, but not for a new rate.
 */
final class LateTaxes {
    private final String account;
    private final AccountHistory history;
    private final IntPredicate isTooOld;
    private final List<LateCorrections.Change> billed;

    LateTaxes(String account, AccountHistory history, IntPredicate isTooOld, List<LateCorrections.Change> billed) {
        this.account = account;
        this.history = history;
        this.isTooOld = isTooOld;
        this.billed = billed;
    }

    /**
     * For example, a month's tax on what is collected should now be $2.00 more, of which billed corrections cause $0.50 and a
     * new rate the rest. The month is charged $0.50. Had the tax fallen by $2.00, all of that would go back.
     */
    List<InvoiceLine> changesTo(int index, PercentTaxes taxes) {
        LineSums before = LineSums.of(taxes.on(account, collectedBefore(index)).stream());
        LineSums after = LineSums.of(
                taxes.on(account, history.collectedOn(index, ClosedMonth::owedNow, this::uncollectedAfter)).stream());
        Map<InvoiceCode, InvoiceLine> caused = new HashMap<>();
        before.changesTo(after).forEach(change -> caused.put(change.line().code(), change.asLine()));
        LineSums collected = LineSums.of(history.billedFor(index).lines().filter(line -> taxes.includes(line)));
        boolean purged = history.months().get(index).state() == ClosedMonth.State.PURGED;
        List<InvoiceLine> changes = new ArrayList<>();
        for (InvoiceLineChange inFull : collected.changesTo(after)) {
            InvoiceLine byCharges = caused.get(inFull.line().code());
            long centsByCharges = byCharges == null ? 0 : byCharges.cents();
            // A purged month's tax is not lowered for a new rate either.
            long least = purged ? Math.min(0, centsByCharges) : Long.MIN_VALUE;
            if (inFull.cents() >= least && inFull.cents() <= Math.max(0, centsByCharges)) {
                changes.add(inFull.asLine());
            } else if (byCharges != null && Long.signum(centsByCharges) == Long.signum(inFull.cents())) {
                changes.add(byCharges);
            }
        }
        return changes;
    }

    /** The moves that go on the bill. Those that an unbilled call has caused wait, as the call does. */
    List<InvoiceLine> movesTo(int index) {
        boolean hasUnbilledCalls = unbilledAmounts(index).stream()
                .anyMatch(line -> line.code().codeClass().isRetailUsage());
        return history.movesTo(index).stream()
                .filter(move -> !hasUnbilledCalls || !AccountHistory.followsCalls(move))
                .toList();
    }

    /**
     * A new interstate share is like a new rate, and so is the division of an allowance that an earlier version left whole.
     * Such lines are divided as they are today, so that the difference does not pass for one that corrections cause.
     */
    private Stream<InvoiceLine> collectedBefore(int index) {
        LineSums now = LineSums.of(history.linesOf(index, ClosedMonth::owedNow));
        return history.collectedOn(index, ClosedMonth::owedBefore, this::uncollectedBefore)
                .map(line ->
                        AccountHistory.followsCalls(line) && !line.shares().isEmpty() ? line : now.divideAlike(line));
    }

    private List<InvoiceLine> uncollectedBefore(int index) {
        return isWaivable(index) ? history.uncollectedBefore(index) : List.of();
    }

    private List<InvoiceLine> uncollectedAfter(int index) {
        if (!isWaivable(index)) {
            return List.of();
        }
        List<InvoiceLine> billedMoves = movesTo(index);
        return Stream.concat(
                        unbilledAmounts(index).stream(),
                        history.movesTo(index).stream().filter(move -> !billedMoves.contains(move)))
                .toList();
    }

    private List<InvoiceLine> unbilledAmounts(int index) {
        if (!isWaivable(index)) {
            return List.of();
        }
        List<InvoiceLine> lines =
                history.changesTo(index).stream().map(InvoiceLineChange::asLine).toList();
        Stream<InvoiceLine> nowBilled =
                billed.stream().filter(change -> change.index() == index).map(LateCorrections.Change::line);
        return LineSums.of(nowBilled).changesTo(LineSums.of(lines.stream())).stream()
                .map(InvoiceLineChange::asLine)
                .toList();
    }

    private boolean isWaivable(int index) {
        return isTooOld.test(index) && history.months().get(index).state() != ClosedMonth.State.PURGED;
    }
}
