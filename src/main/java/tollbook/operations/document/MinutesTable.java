package tollbook.operations.document;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import tollbook.billing.access.AppliedFactor;
import tollbook.billing.access.AppliedSplit;
import tollbook.billing.access.JurisdictionSplit;
import tollbook.cdr.call.CallAttributes;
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
    private static final String NOTE = "PIU is the percent of usage that is interstate. PVU is the percent of the"
            + " remaining minutes that is VoIP, and takes interstate rates.";

    private MinutesTable() {}

    /** {@code splits} are one account's, in the order of the splits file. */
    static DocumentTable of(List<AppliedSplit> splits) {
        List<Row> rows = new ArrayList<>();
        group(
                        splits,
                        split -> "Trunk " + split.traffic().trunk() + InvoiceText.SEPARATOR + "CIC "
                                + CallAttributes.formatCic(split.traffic().cic()))
                .forEach((trunk, onTrunk) -> {
                    rows.add(Row.group(trunk));
                    group(onTrunk, split -> List.of(split.traffic(), piu(split), pvu(split)))
                            .values()
                            .forEach(sameRow -> rows.add(row(sameRow)));
                });
        List<AppliedSplit> timed = splits.stream().filter(MinutesTable::isTime).toList();
        if (!timed.isEmpty()) {
            rows.add(new Row(DocumentTable.Kind.TOTAL, cells("Total minutes", "", "", timed)));
        }
        return new DocumentTable("Minutes and factors", NOTE, COLUMNS, rows);
    }

    private static <K> Map<K, List<AppliedSplit>> group(List<AppliedSplit> splits, Function<AppliedSplit, K> key) {
        return splits.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }

    private static Row row(List<AppliedSplit> sameRow) {
        AppliedSplit first = sameRow.get(0);
        AppliedSplit.Traffic traffic = first.traffic();
        String unit = switch (traffic.measure()) {
            case MILLIS -> " minutes";
            case QUERIES -> " queries";
            case VERTICAL_QUERIES -> " vertical queries";
        };
        String kind = traffic.factor().isEmpty() ? "" : " (" + traffic.factor().replaceFirst("^piu-", "") + ")";
        String label = InvoiceText.capitalized(Labels.of(traffic.direction())) + unit + kind;
        return new Row(DocumentTable.Kind.ITEM, cells(label, piu(first), pvu(first), sameRow));
    }

    private static List<String> cells(String label, String piu, String pvu, List<AppliedSplit> splits) {
        return List.of(
                label,
                sum(splits, split -> split.interstate().add(split.voip()).add(split.intrastate())),
                piu,
                pvu,
                sum(splits, JurisdictionSplit::interstate),
                sum(splits, JurisdictionSplit::voip),
                sum(splits, JurisdictionSplit::intrastate));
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

    private static String pvu(AppliedSplit split) {
        return split.pvu().basis() == AppliedFactor.Basis.NOT_APPLIED
                ? "n/a"
                : InvoiceText.percent(split.pvu().value());
    }

    private static boolean isTime(AppliedSplit split) {
        return split.traffic().measure() == AccessMeter.Measure.MILLIS;
    }
}
