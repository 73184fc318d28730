package tollbook.billing.usage;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import tollbook.billing.invoice.InvoiceDraft;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.billing.invoice.InvoiceLineKind;
import tollbook.billing.invoice.LineShare;
import tollbook.billing.invoice.Workings;
import tollbook.common.money.Money;
import tollbook.config.tariff.RuleEffect;

/** Works out the invoice line of one rule from the listed calls that it covers. Make one for each use. */
final class RuleAmounts {
    private final RulePool pool;
    private final CoveredCalls calls;
    private final InvoiceDraft draft;
    private final List<Workings.Step> steps = new ArrayList<>();

    RuleAmounts(RulePool pool, CoveredCalls calls, InvoiceDraft draft) {
        this.pool = pool;
        this.calls = calls;
        this.draft = draft;
    }

    /** Adds the line to the draft, unless it is zero. {@code whole} is what a surcharge measures its calls against. */
    void add(CoveredCalls whole) {
        if (draft.isExplained()) {
            steps.add(calls.describe());
        }
        RuleEffect effect = pool.subscribed.rule.effect();
        InvoiceLine line;
        if (effect instanceof RuleEffect.Allowance allowance) {
            line = allowance(allowance);
        } else if (effect instanceof RuleEffect.Tiers tiers) {
            line = tiers(tiers);
        } else if (effect instanceof RuleEffect.VolumeDiscount discount) {
            line = volumeDiscount(discount);
        } else if (effect instanceof RuleEffect.Surcharge surcharge) {
            line = surcharge(surcharge, whole);
        } else {
            line = minimum((RuleEffect.Minimum) effect);
        }
        if (line.cents() != 0) {
            draft.add(line, () -> steps);
        }
    }

    private InvoiceLine allowance(RuleEffect.Allowance allowance) {
        long limit = pool.scale(allowance.limit(), draft.month());
        if (allowance.kind() == RuleEffect.Allowance.Kind.DOLLARS
                || allowance.kind() == RuleEffect.Allowance.Kind.CAP) {
            long cents = calls.cents();
            long within = Math.min(cents, Money.roundToCents(limit));
            note("allowance", () -> RuleWording.allowance(allowance, 0, limit) + pool.describeSharing());
            return creditOf(allowance.kind() == RuleEffect.Allowance.Kind.CAP ? cents - within : within, cents);
        }
        calls.retain(allowance.kind() == RuleEffect.Allowance.Kind.MINUTES);
        ToLongFunction<UsagePart> quantity = part -> part.quantity;
        note("allowance", () -> RuleWording.allowance(allowance, calls.sum(quantity), limit) + pool.describeSharing());
        calls.sortIfOver(quantity, limit);
        CoveredCalls.Portion included = calls.between(quantity, 0, limit, allowance.inCallOrder());
        calls.reduce(included, included.listUnits);
        included.useUp();
        return lineOf(calls.settle(null));
    }

    private InvoiceLine tiers(RuleEffect.Tiers tiers) {
        if (tiers.measure() == RuleEffect.Measure.MINUTES) {
            calls.retain(true);
        }
        ToLongFunction<UsagePart> measure = measureOf(tiers.measure());
        long scale = tiers.measure() == RuleEffect.Measure.DOLLARS ? Money.UNITS_PER_CENT : 1;
        calls.sortIfOver(measure, 0);
        // All portions are taken first, because a reduction changes the prices that they go by.
        List<CoveredCalls.Portion> portions = tiers.steps().stream()
                .map(RuleEffect.Step::bounds)
                .map(bounds -> calls.between(
                        measure,
                        Math.max(0, bounds.min() - 1) * scale,
                        bounds.max() == Long.MAX_VALUE ? Long.MAX_VALUE : bounds.max() * scale,
                        tiers.inCallOrder()))
                .toList();
        for (int i = 0; i < portions.size(); i++) {
            reprice(portions.get(i), tiers.steps().get(i));
        }
        return lineOf(calls.settle(null));
    }

    private InvoiceLine volumeDiscount(RuleEffect.VolumeDiscount discount) {
        long cents = calls.cents();
        long reached =
                discount.measure() == RuleEffect.Measure.DOLLARS ? cents : calls.sum(measureOf(discount.measure()));
        RuleEffect.Step step = discount.steps().stream()
                .filter(candidate -> candidate.bounds().contains(reached))
                .findFirst()
                .orElse(null);
        if (step == null) {
            return lineOf(List.of());
        }
        note(
                "volume",
                () -> "the month reaches " + RuleWording.amount(discount.measure(), reached) + pool.describeSharing());
        if (step.unitsPerMinute() == null) {
            note("discount", () -> step.percentOff().toPlainString() + "% of $" + Money.formatCents(cents));
            return creditOf(Money.percentOf(cents, step.percentOff()), cents);
        }
        calls.retain(true);
        reprice(calls.all(), step);
        return lineOf(calls.settle(null));
    }

    private void reprice(CoveredCalls.Portion portion, RuleEffect.Step step) {
        Long unitsPerMinute = step.unitsPerMinute();
        long creditUnits = unitsPerMinute == null
                ? Money.percentOf(portion.units, step.percentOff())
                : Math.min(portion.units, portion.listUnits - Math.multiplyExact(unitsPerMinute / 60, portion.seconds));
        if (creditUnits != 0) {
            note(
                    "step",
                    () -> RuleWording.step(
                            step,
                            portion.seconds,
                            unitsPerMinute == null ? portion.units : portion.listUnits,
                            creditUnits));
            portion.reduceBy(creditUnits);
            portion.lowerListBy(creditUnits);
        }
    }

    private InvoiceLine surcharge(RuleEffect.Surcharge surcharge, CoveredCalls whole) {
        ToLongFunction<UsagePart> measure = surcharge.measure() == RuleEffect.Measure.MINUTES
                ? UsagePart::fullSeconds
                : measureOf(surcharge.measure());
        ToLongFunction<CoveredCalls> amountOf =
                some -> surcharge.measure() == RuleEffect.Measure.DOLLARS ? some.cents() : some.sum(measure);
        long ofWhole = amountOf.applyAsLong(whole);
        long free = BigDecimal.valueOf(ofWhole)
                .multiply(surcharge.freePercent())
                .movePointLeft(2)
                .longValue();
        long charged = Math.max(0, amountOf.applyAsLong(calls) - free);
        if (surcharge.whole() != null) {
            note(
                    "free",
                    () -> surcharge.freePercent().toPlainString() + "% of "
                            + RuleWording.amount(surcharge.measure(), ofWhole) + ", rounded down, is "
                            + RuleWording.amount(surcharge.measure(), free));
        }
        note("surcharge", () -> "on " + RuleWording.amount(surcharge.measure(), charged) + pool.describeSharing());
        InvoiceLineKind kind = pool.subscribed.kind;
        InvoiceLine line = switch (surcharge.measure()) {
            case CALLS -> InvoiceLine.perUnit(kind, charged, surcharge.units());
            case DOLLARS -> InvoiceLine.percentage(kind, charged, surcharge.percent());
            case MINUTES ->
                new InvoiceLine(
                        "",
                        kind,
                        Money.multiplyByFraction(InvoiceLine.QUANTITY_ONE, charged, 60),
                        surcharge.units() / Money.UNITS_PER_RATE_STEP,
                        Money.roundToCents(Math.multiplyExact(surcharge.units() / 60, charged)));
        };
        return new InvoiceLine(
                pool.item,
                kind,
                line.quantityMillionths(),
                line.rateSteps(),
                line.cents(),
                calls.share(line.cents(), measure, kind.code()));
    }

    private InvoiceLine minimum(RuleEffect.Minimum minimum) {
        long leastCents = Money.roundToCents(pool.scale(minimum.units(), draft.month()));
        note("minimum", () -> "the calls must come to $" + Money.formatCents(leastCents) + pool.describeSharing());
        return InvoiceLine.lumpSum(pool.item, pool.subscribed.kind, Math.max(0, leastCents - calls.cents()));
    }

    /** Gives back some of the cents that the calls come to. */
    private InvoiceLine creditOf(long creditCents, long ofCents) {
        if (creditCents == 0) {
            return lineOf(List.of());
        }
        CoveredCalls.Portion all = calls.all();
        all.reduceBy(Money.multiplyByFraction(all.units, creditCents, ofCents));
        return lineOf(calls.settle(creditCents));
    }

    private InvoiceLine lineOf(List<LineShare> shares) {
        long cents = 0;
        for (LineShare share : shares) {
            cents += share.cents();
        }
        return InvoiceLine.lumpSum(pool.item, pool.subscribed.kind, cents).withShares(shares);
    }

    private static ToLongFunction<UsagePart> measureOf(RuleEffect.Measure measure) {
        return switch (measure) {
            case MINUTES -> UsagePart::seconds;
            case CALLS -> part -> part.calls;
            case DOLLARS -> part -> part.units;
        };
    }

    private void note(String label, Supplier<String> text) {
        if (draft.isExplained()) {
            steps.add(new Workings.Step(label, text.get()));
        }
    }
}
