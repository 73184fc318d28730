package tollbook.billing.invoice;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tollbook.common.money.Money;
import tollbook.config.numbering.Jurisdiction;

/** Arithmetic on the {@link LineShare}s of invoice lines. What a line's shares leave over belongs to the line as it stands. */
public final class LineShares {
    private LineShares() {}

    /** Shares that add up to the line: its own, and one for whatever they leave over. */
    public static List<LineShare> whole(InvoiceLine line) {
        long restCents = line.cents();
        for (LineShare share : line.shares()) {
            restCents -= share.cents();
        }
        if (restCents == 0 && !line.shares().isEmpty()) {
            return line.shares();
        }
        List<LineShare> shares = new ArrayList<>(line.shares());
        shares.add(new LineShare(line.item(), line.code(), line.jurisdiction(), restCents));
        return shares;
    }

    /** Makes a percentage of a line interstate and the rest intrastate, unless the line has a jurisdiction of its own. */
    public static InvoiceLine withInterstate(InvoiceLine line, @Nullable BigDecimal percent) {
        if (percent == null || line.cents() == 0 || line.jurisdiction() != Jurisdiction.NONE) {
            return line;
        }
        long units = Money.percentOf(Math.multiplyExact(line.cents(), Money.UNITS_PER_CENT), percent);
        long cents = Money.roundToCents(units);
        long fraction = units - cents * Money.UNITS_PER_CENT;
        return line.withShares(List.of(
                new LineShare(line.item(), line.code(), Jurisdiction.INTERSTATE, cents, fraction),
                new LineShare(line.item(), line.code(), Jurisdiction.INTRASTATE, line.cents() - cents, -fraction)));
    }

    /** A lump sum of the line's kind, divided in the same proportions as the line. */
    public static InvoiceLine scaled(InvoiceLine line, long cents) {
        InvoiceLine sum = InvoiceLine.lumpSum(line.item(), line.kind(), cents);
        if (line.shares().isEmpty() || line.cents() == 0 || cents == 0) {
            return sum;
        }
        long numerator = cents * Long.signum(line.cents());
        long denominator = Math.abs(line.cents());
        List<LineShare> shares = new ArrayList<>();
        long unitsSoFar = 0;
        long scaledSoFar = 0;
        for (LineShare share : whole(line)) {
            unitsSoFar += share.units();
            long scaled = Money.multiplyByFraction(unitsSoFar, numerator, denominator);
            shares.add(share.withAmount(
                    Money.roundToCents(scaled) - Money.roundToCents(scaledSoFar), scaled - scaledSoFar));
            scaledSoFar = scaled;
        }
        return sum.withShares(shares);
    }

    /** A lump sum that cancels the line and each of its shares. */
    public static InvoiceLine negated(InvoiceLine line) {
        return InvoiceLine.lumpSum(line.item(), line.kind(), -line.cents())
                .withShares(difference(List.of(), line.shares()));
    }

    static List<LineShare> difference(List<LineShare> from, List<LineShare> less) {
        return from.equals(less)
                ? List.of()
                : sum(
                        from,
                        less.stream()
                                .map(share -> share.withAmount(-share.cents(), -share.units()))
                                .toList());
    }

    /** Adds up the shares that have one item, code and jurisdiction, and drops those that come to nothing. */
    static List<LineShare> sum(List<LineShare> first, List<LineShare> second) {
        if (second.isEmpty()) {
            return first;
        }
        Map<LineShare, LineShare> sums = new LinkedHashMap<>();
        Stream.concat(first.stream(), second.stream())
                .forEach(share -> sums.merge(
                        share.withAmount(0, 0),
                        share,
                        (a, b) -> a.withAmount(a.cents() + b.cents(), a.units() + b.units())));
        return sums.values().stream()
                .filter(share -> share.cents() != 0 || share.fractionUnits() != 0)
                .toList();
    }
}
