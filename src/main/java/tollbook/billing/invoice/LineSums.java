package tollbook.billing.invoice;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.CodeClass;
import tollbook.config.tariff.InvoiceCode;

/** One account's invoice lines, added up by item, code and jurisdiction, in the order in which each first came. */
public final class LineSums {
    private final Map<Key, InvoiceLine> sums = new LinkedHashMap<>();

    /** What makes a line of one bill the counterpart of a line of another. */
    private record Key(String item, InvoiceCode code, Jurisdiction jurisdiction) {}

    public static LineSums of(Stream<InvoiceLine> lines) {
        LineSums sums = new LineSums();
        lines.forEachOrdered(sums::add);
        return sums;
    }

    public void add(InvoiceLine line) {
        sums.merge(new Key(line.item(), line.code(), line.jurisdiction()), line, LineSums::sum);
    }

    /** Takes the quantity and wording of each of another's sums that has the same amount as its counterpart here. */
    public void adoptWhereAmountsAgree(LineSums other) {
        sums.replaceAll((key, line) -> {
            InvoiceLine counterpart = other.sums.get(key);
            return counterpart != null && counterpart.cents() == line.cents()
                    ? counterpart.withShares(line.shares())
                    : line;
        });
        sums.entrySet().removeIf(sum -> sum.getValue().cents() == 0 && !other.sums.containsKey(sum.getKey()));
    }

    public Stream<InvoiceLine> lines() {
        return sums.values().stream();
    }

    /** What must be added to these lines to give the later ones. */
    public List<InvoiceLineChange> changesTo(LineSums later) {
        return pairWith(later).filter(InvoiceLineChange::needsCorrection).toList();
    }

    /** What must be {@link InvoiceLine#isMove moved} within the lines whose amounts stay as they are. */
    public List<InvoiceLine> movesTo(LineSums later) {
        return pairWith(later).flatMap(InvoiceLineChange::asMove).toList();
    }

    /** The line, divided as the sum with its item, code and jurisdiction is. If there is none, the line stays as it is. */
    public InvoiceLine divideAlike(InvoiceLine line) {
        InvoiceLine sum = sums.get(new Key(line.item(), line.code(), line.jurisdiction()));
        return sum == null
                ? line
                : line.withShares(LineShares.scaled(sum, line.cents()).shares());
    }

    private Stream<InvoiceLineChange> pairWith(LineSums later) {
        Map<Key, InvoiceLine> unmatched = new LinkedHashMap<>(sums);
        List<InvoiceLineChange> changes = new ArrayList<>();
        later.sums.forEach((key, line) -> changes.add(new InvoiceLineChange(unmatched.remove(key), line)));
        unmatched.values().forEach(line -> changes.add(new InvoiceLineChange(line, null)));
        return changes.stream();
    }

    /** Adds up two lines with the same key. The sum has the wording of the second, and the last rate that either has. */
    private static InvoiceLine sum(InvoiceLine first, InvoiceLine second) {
        List<LineShare> shares = LineShares.sum(first.shares(), second.shares());
        if (second.isMove()) {
            return first.withShares(shares);
        }
        InvoiceLineKind kind = new InvoiceLineKind(
                second.code(),
                second.jurisdiction(),
                describeBoth(first, second),
                second.unit(),
                second.ref(),
                first.isPriced() || second.isPriced());
        return new InvoiceLine(
                second.item(),
                kind,
                Math.addExact(first.quantityMillionths(), second.quantityMillionths()),
                second.isPriced() ? second.rateSteps() : first.rateSteps(),
                first.cents() + second.cents(),
                shares);
    }

    /** The classes of access traffic share a code, and their sum must not name just one of them. */
    private static String describeBoth(InvoiceLine first, InvoiceLine second) {
        return second.code().hasClass(CodeClass.ACCESS) && !first.description().equals(second.description())
                ? InvoiceLineKind.TRAFFIC_CLASS.matcher(second.description()).replaceFirst("")
                : second.description();
    }
}
