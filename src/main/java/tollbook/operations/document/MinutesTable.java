package tollbook.operations.document;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import tollbook.billing.access.AppliedFactor;
import tollbook.billing.access.AppliedSplit;
import tollbook.billing.access.JurisdictionSplit;
import tollbook.cdr.call.CarrierCode;
import tollbook.common.Labels;
import tollbook.common.time.Days;
import tollbook.operations.document.DocumentTable.Column;
import tollbook.operations.document.DocumentTable.Row;
import tollbook.rating.result.AccessMeter;

/** The part of an access statement that gives the traffic by trunk and direction, and how it was split. */
final class MinutesTable {
    private static final List<Column> COLUMNS = List.of(
            Column.text("Traffic", 25),
            Column.number("Total", 13),
            Column.text("PIU", 14),
            Column.text("PVU", 9),
            Column.number("Interstate", 13),
            Column.number("VoIP", 13),
            Column.number("Intrastate", 13));
    private static final List<Column> COLUMNS_WITH_LOCAL = List.of(
            Column.text("Traffic", 19),
            Column.number("Total", 12),
            Column.text("PIU", 12),
            Column.text("PLU", 6),
            Column.text("PVU", 6),
            Column.number("Interstate", 12),
            Column.number("Local", 11),
            Column.number("VoIP", 10),
            Column.number("Intrastate", 12));

    private static final String NOTE_WITH_LOCAL =
            "PIU is the percent of usage that is interstate. PLU is the percent of the remaining"
                    + " terminating minutes that is local. PVU is the percent of those then left that is VoIP, and takes interstate rates.";

    private static final String NOTE = "PIU is the percent of usage that is interstate. PVU is the percent of the"
            + " remaining minutes that is VoIP, and takes interstate rates.";

    private final boolean hasLocal;

    private MinutesTable(boolean hasLocal) {
        this.hasLocal = hasLocal;
    }

    /** {@code splits} are one account's, in the order of the splits file. */
    static DocumentTable of(List<AppliedSplit> splits) {
        return new MinutesTable(splits.stream().anyMatch(split -> split.plu().isApplied())).tableOf(splits);
    }

    private DocumentTable tableOf(List<AppliedSplit> splits) {
        List<Row> rows = new ArrayList<>();
        group(
                        splits,
                        split -> "Trunk " + split.traffic().trunk() + InvoiceText.SEPARATOR
                                + CarrierCode.withKind(split.traffic().carrier()))
                .forEach((trunk, onTrunk) -> {
                    rows.add(Row.group(trunk));
                    group(onTrunk, split -> List.of(split.traffic(), factors(split)))
                            .values()
                            .forEach(sameRow -> rows.add(row(sameRow)));
                });
        List<AppliedSplit> timed = splits.stream().filter(MinutesTable::isTime).toList();
        if (!timed.isEmpty()) {
            rows.add(new Row(
                    DocumentTable.Kind.TOTAL,
                    cells("Total minutes", Collections.nCopies(hasLocal ? 3 : 2, ""), timed)));
        }
        return new DocumentTable(
                "Minutes and factors",
                hasLocal ? NOTE_WITH_LOCAL : NOTE,
                hasLocal ? COLUMNS_WITH_LOCAL : COLUMNS,
                rows);
    }

    private static <K> Map<K, List<AppliedSplit>> group(List<AppliedSplit> splits, Function<AppliedSplit, K> key) {
        return splits.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }

    private Row row(List<AppliedSplit> sameRow) {
        AppliedSplit first = sameRow.get(0);
        AppliedSplit.Traffic traffic = first.traffic();
        String unit = switch (traffic.measure()) {
            case MILLIS -> " minutes";
            case QUERIES -> " queries";
            case VERTICAL_QUERIES -> " vertical queries";
        };
        String kind = traffic.factor().isEmpty() ? "" : " (" + traffic.factor().replaceFirst("^piu-", "") + ")";
        String label = InvoiceText.capitalized(Labels.of(traffic.direction()))
                + unit
                + kind
                + (traffic.trafficClass().isEmpty() ? "" : " [" + traffic.trafficClass() + "]");
        return new Row(DocumentTable.Kind.ITEM, cells(label, factors(first), sameRow));
    }

    private List<String> factors(AppliedSplit split) {
        return hasLocal
                ? List.of(piu(split), percent(split.plu()), percent(split.pvu()))
                : List.of(piu(split), percent(split.pvu()));
    }

    private List<String> cells(String label, List<String> factors, List<AppliedSplit> splits) {
        List<String> cells = new ArrayList<>(List.of(
                label,
                sum(
                        splits,
                        split -> split.interstate()
                                .add(split.local())
                                .add(split.voip())
                                .add(split.intrastate()))));
        cells.addAll(factors);
        cells.add(sum(splits, JurisdictionSplit::interstate));
        if (hasLocal) {
            cells.add(sum(splits, JurisdictionSplit::local));
        }
        cells.add(sum(splits, JurisdictionSplit::voip));
        cells.add(sum(splits, JurisdictionSplit::intrastate));
        return cells;
    }

    private static String sum(List<AppliedSplit> splits, Function<JurisdictionSplit, BigDecimal> part) {
        BigDecimal divisor = BigDecimal.valueOf(isTime(splits.get(0)) ? Days.MILLIS_PER_MINUTE : 1);
        BigDecimal sum = splits.stream().map(AppliedSplit::split).map(part).reduce(BigDecimal.ZERO, BigDecimal::add);
        return InvoiceText.decimal(sum.divide(divisor, 2, RoundingMode.HALF_UP), 2, 2);
    }

    /** Calls split by call detail have a PIU of 0 or 100. Both get the same text, so that they share one row. */
    private static String piu(AppliedSplit split) {
        AppliedSplit.Percent piu = split.piu();
        return piu.basis() == AppliedFactor.Basis.CALL_DETAIL
                ? "by call detail"
                : InvoiceText.percent(piu.value()) + " " + Labels.of(piu.basis());
    }

    private static String percent(AppliedSplit.Percent factor) {
        return factor.isApplied() ? InvoiceText.percent(factor.value()) : "n/a";
    }

    private static boolean isTime(AppliedSplit split) {
        return split.traffic().measure() == AccessMeter.Measure.MILLIS;
    }
}
