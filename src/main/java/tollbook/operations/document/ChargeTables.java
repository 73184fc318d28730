package tollbook.operations.document;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import tollbook.billing.invoice.Invoice;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.billing.invoice.QuantityUnits;
import tollbook.common.money.Money;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.CodeClass;
import tollbook.operations.document.DocumentTable.Column;
import tollbook.operations.document.DocumentTable.Kind;
import tollbook.operations.document.DocumentTable.Row;

/** Arranges an invoice's lines into its summary table and its sections. It only adds amounts up, and prices nothing. */
final class ChargeTables {
    static final String NO_RATE = "no filed rate";

    private static final List<Column> SUMMARY_COLUMNS =
            List.of(Column.text("Charges", 80), Column.number("Amount", 20));
    private static final List<Column> COLUMNS = List.of(
            Column.text("Description", 40),
            Column.text("Tariff", 16),
            Column.number("Quantity", 12),
            Column.text("Unit", 10),
            Column.number("Rate", 10),
            Column.number("Amount", 12));
    /** The units of lines that are a single amount, for which no quantity or rate is printed. */
    private static final Set<String> LUMP_SUMS = Set.of(QuantityUnits.CREDIT, QuantityUnits.TOTAL);

    /** Matches the description of an access line, such as "Local switching originating (CIC 0901)". */
    private static final Pattern ACCESS_DESCRIPTION =
            Pattern.compile("(.+) (originating|terminating) \\(((?:CIC|OCN) \\w+)\\)");

    private final Invoice invoice;
    private final Map<SummaryCategory, List<InvoiceLine>> byCategory;

    /** A line, the heading of its group, and its description without what the heading already says. */
    private record GroupedLine(String heading, String description, InvoiceLine line) {}

    ChargeTables(Invoice invoice) {
        this.invoice = invoice;
        byCategory = invoice.lines().stream()
                .collect(Collectors.groupingBy(
                        SummaryCategory::of, () -> new EnumMap<>(SummaryCategory.class), Collectors.toList()));
    }

    boolean has(SummaryCategory category) {
        return byCategory.containsKey(category);
    }

    DocumentTable summary() {
        List<Row> rows = new ArrayList<>();
        byCategory.forEach((category, lines) -> rows.add(Row.item(category.label, sum(lines))));
        rows.add(Row.sum(Kind.TOTAL, "Total", InvoiceText.dollars(invoice.cents()), SUMMARY_COLUMNS));
        return new DocumentTable("Summary", "", SUMMARY_COLUMNS, rows);
    }

    /** The sections that have lines, in the order in which they are printed. */
    List<DocumentTable> sections() {
        List<DocumentTable> sections = new ArrayList<>();
        List<InvoiceLine> access = byCategory.get(SummaryCategory.ACCESS);
        if (access != null) {
            sections.add(groupedTable(SummaryCategory.ACCESS.label, access, ChargeTables::underTrunk));
        }
        List<InvoiceLine> byLine = invoice.lines().stream()
                .filter(line -> !SummaryCategory.of(line).hasOwnSection())
                .toList();
        if (!byLine.isEmpty()) {
            boolean hasTelephoneNumbers = byLine.stream().anyMatch(line -> InvoiceText.isTelephone(line.item()));
            sections.add(groupedTable(
                    hasTelephoneNumbers ? "Charges by line" : "Services and other charges",
                    byLine,
                    line -> new GroupedLine(
                            line.item().isEmpty() ? "Whole account" : InvoiceText.telephone(line.item()),
                            line.description(),
                            line)));
        }
        byCategory.forEach((category, lines) -> {
            if (category.hasOwnSection() && category != SummaryCategory.ACCESS) {
                sections.add(flatTable(category.label, lines));
            }
        });
        return sections;
    }

    /** Moves the carrier code and direction from an access line's description into the heading for its trunk. */
    private static GroupedLine underTrunk(InvoiceLine line) {
        Matcher parts = ACCESS_DESCRIPTION.matcher(line.description());
        String trunk = "Trunk " + line.item();
        return parts.matches()
                ? new GroupedLine(
                        String.join(InvoiceText.SEPARATOR, trunk, parts.group(3), parts.group(2)), parts.group(1), line)
                : new GroupedLine(trunk, line.description(), line);
    }

    private static DocumentTable groupedTable(
            String title, List<InvoiceLine> lines, Function<InvoiceLine, GroupedLine> place) {
        Map<String, List<GroupedLine>> groups = lines.stream()
                .map(place)
                .collect(Collectors.groupingBy(GroupedLine::heading, LinkedHashMap::new, Collectors.toList()));
        List<Row> rows = new ArrayList<>();
        groups.forEach((heading, group) -> {
            rows.add(Row.group(heading));
            group.forEach(grouped -> rows.add(row(grouped.description, grouped.line)));
            if (groups.size() > 1) {
                rows.add(Row.sum(
                        Kind.SUBTOTAL,
                        "Subtotal",
                        sum(group.stream().map(GroupedLine::line).toList()),
                        COLUMNS));
            }
        });
        return withTotal(title, rows, lines);
    }

    private static DocumentTable flatTable(String title, List<InvoiceLine> lines) {
        List<Row> rows = new ArrayList<>();
        for (InvoiceLine line : lines) {
            String item = line.code().withoutAdjustment().hasClass(CodeClass.ACCESS)
                    ? "Trunk " + line.item()
                    : InvoiceText.telephone(line.item());
            rows.add(row((line.item().isEmpty() ? "" : item + InvoiceText.SEPARATOR) + line.description(), line));
        }
        return withTotal(title, rows, lines);
    }

    private static DocumentTable withTotal(String title, List<Row> rows, List<InvoiceLine> lines) {
        rows.add(Row.sum(Kind.TOTAL, "Total " + title.toLowerCase(Locale.ROOT), sum(lines), COLUMNS));
        return new DocumentTable(title, "", COLUMNS, rows);
    }

    private static Row row(String wording, InvoiceLine line) {
        // An element such as local switching has the word in its name, whatever its jurisdiction.
        boolean isLocalAccess = line.jurisdiction() == Jurisdiction.LOCAL
                && line.code().withoutAdjustment().hasClass(CodeClass.ACCESS);
        String description = isLocalAccess
                ? wording + ", local"
                : withJurisdiction(wording, line.jurisdiction().label());
        // Minutes include the minute-miles of access transport.
        boolean inMinutes = line.unit().startsWith(QuantityUnits.MINUTE);
        boolean isPercentage = line.unit().equals(QuantityUnits.DOLLAR);
        String quantity = InvoiceText.decimal(line.quantity(), inMinutes || isPercentage ? 2 : 0, inMinutes ? 2 : 4);
        // Taxes and agreed outage credits cite a CSV table, whose name means nothing to a customer.
        String ref = line.ref().endsWith(".csv") ? "" : line.ref();
        BigDecimal rate = line.rate();
        if (rate == null) {
            return Row.item(description, ref, quantity, line.unit(), "", NO_RATE);
        }
        String amount = Money.formatCents(line.cents());
        if (LUMP_SUMS.contains(line.unit()) && line.quantity().compareTo(BigDecimal.ONE) == 0) {
            return Row.item(description, ref, "", "", "", amount);
        }
        String price = isPercentage
                ? InvoiceText.percent(rate.movePointRight(2))
                : InvoiceText.decimal(rate, 2, Money.RATE_DECIMALS);
        return Row.item(description, ref, quantity, line.unit(), price, amount);
    }

    /** Two lines may differ only in jurisdiction, so the jurisdiction is added unless the description has it. */
    private static String withJurisdiction(String wording, String jurisdiction) {
        boolean alreadyNamed = wording.toLowerCase(Locale.ROOT).contains(jurisdiction);
        return alreadyNamed ? wording : wording + ", " + InvoiceText.jurisdiction(jurisdiction);
    }

    private static String sum(List<InvoiceLine> lines) {
        return lines.stream().allMatch(line -> !line.isPriced()) ? NO_RATE : Money.formatCents(Invoice.centsOf(lines));
    }
}
