package tollbook.billing.usage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import tollbook.billing.invoice.InvoiceDraft;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.billing.invoice.LineShare;
import tollbook.billing.invoice.Workings;
import tollbook.common.money.Apportionment;
import tollbook.common.money.Money;
import tollbook.config.tariff.MonthRule;
import tollbook.config.tariff.RuleEffect;

/**
 * The whole usage lines that an allowance covers, where the calls are not listed. The lines are already rounded to cents, so
 * an allowance that covers all of them cancels them exactly.
 */
final class CoveredLines {
    final List<UsageTotal> lines = new ArrayList<>(4);

    void collect(MonthRule rule, RuleEffect.Allowance allowance, List<UsageTotal> usage) {
        for (int i = 0; i < usage.size(); i++) {
            UsageTotal line = usage.get(i);
            if (hasMatchingMeasure(allowance, line) && rule.filter().covers(line.kind.code())) {
                lines.add(line);
            }
        }
    }

    /** Free minutes apply only to usage priced by time, and free calls only to usage priced by the call. */
    private static boolean hasMatchingMeasure(RuleEffect.Allowance allowance, UsageTotal line) {
        return switch (allowance.kind()) {
            case MINUTES -> line.measure == UsageTotal.Measure.SECONDS;
            case CALLS -> line.measure == UsageTotal.Measure.CALLS;
            case DOLLARS, CAP, ROUND_TOTAL -> true;
        };
    }

    /** Adds the credit's line unless it is zero, and takes it off the lines, so that no later allowance gives it back again. */
    void credit(RulePool pool, RuleEffect.Allowance allowance, long limit, InvoiceDraft draft) {
        long quantity = 0;
        long units = 0;
        long cents = 0;
        long uncredited = 0;
        for (int i = 0; i < lines.size(); i++) {
            UsageTotal line = lines.get(i);
            quantity += line.quantity;
            units = Math.addExact(units, line.units);
            cents += line.cents;
            uncredited += line.uncreditedCents;
        }
        long creditCents = switch (allowance.kind()) {
            case DOLLARS -> Math.min(uncredited, Money.roundToCents(limit));
            case MINUTES, CALLS ->
                quantity <= limit
                        ? uncredited
                        : Math.min(uncredited, Money.roundToCents(Money.multiplyByFraction(units, limit, quantity)));
            case CAP -> Math.max(0, uncredited - Money.roundToCents(limit));
            case ROUND_TOTAL -> cents - Money.roundToCents(units);
        };
        long centsLeft = Math.max(0, creditCents);
        for (int i = 0; i < lines.size(); i++) {
            long taken = Math.min(centsLeft, lines.get(i).uncreditedCents);
            lines.get(i).uncreditedCents -= taken;
            centsLeft -= taken;
        }
        if (creditCents != 0) {
            long usedQuantity = quantity;
            long leftCents = uncredited;
            InvoiceLine line = InvoiceLine.lumpSum(pool.item, pool.subscribed.kind, -creditCents);
            draft.add(
                    allowance.kind() == RuleEffect.Allowance.Kind.ROUND_TOTAL
                            ? line
                            : line.withShares(share(creditCents)),
                    () -> working(
                            leftCents, RuleWording.allowance(allowance, usedQuantity, limit) + pool.describeSharing()));
        }
    }

    /** Divides a credit among the lines, in proportion to what is left of each. */
    private List<LineShare> share(long creditCents) {
        if (lines.size() == 1) {
            lines.get(0).unsharedCents -= creditCents;
            return List.of(lines.get(0).share(-creditCents));
        }
        // Allowances that overlap in part may have left no line anything to share.
        boolean anyLeft = lines.stream().anyMatch(line -> line.unsharedCents > 0);
        ToLongFunction<UsageTotal> weight = line -> anyLeft ? Math.max(0, line.unsharedCents) : line.cents;
        Apportionment apportionment =
                new Apportionment(creditCents, lines.stream().mapToLong(weight).sum());
        List<LineShare> shares = new ArrayList<>(lines.size());
        for (UsageTotal line : lines) {
            long cents = apportionment.next(weight.applyAsLong(line));
            line.unsharedCents -= cents;
            if (cents != 0) {
                shares.add(line.share(-cents));
            }
        }
        return shares;
    }

    private List<Workings.Step> working(long uncreditedCents, String result) {
        List<Workings.Step> steps = new ArrayList<>();
        lines.forEach(line -> steps.add(new Workings.Step(
                "covers",
                line.label() + ": " + line.measure.describe(line.quantity) + ", $" + Money.formatCents(line.cents))));
        if (uncreditedCents != lines.stream().mapToLong(line -> line.cents).sum()) {
            steps.add(new Workings.Step(
                    "", "other allowances have left $" + Money.formatCents(uncreditedCents) + " of that"));
        }
        steps.add(new Workings.Step("allowance", result));
        return steps;
    }
}
