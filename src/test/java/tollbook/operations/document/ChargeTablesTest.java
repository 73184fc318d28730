package tollbook.operations.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import tollbook.billing.invoice.Invoice;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.billing.invoice.InvoiceLineKind;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.InvoiceCode;

class ChargeTablesTest {
    private static final String NUMBER = "3045300101";

    @Test
    void sumsEachCategoryInTheSummarysOrder() {
        ChargeTables tables = tables(
                amount("", "tax.state", 180),
                amount(NUMBER, "toll", 140),
                amount(NUMBER, "allowance.minutes", -140),
                amount(NUMBER, "monthly.plan", 3000),
                amount(NUMBER, "prorated.plan", -1000));

        assertThat(rows(tables.summary()))
                .containsExactly(
                        "Monthly service|20.00",
                        "Calls and usage|1.40",
                        "Allowances and credits|-1.40",
                        "Taxes|1.80",
                        "Total|$21.80");
    }

    @Test
    void listsUsageUnderItsNumberAndATaxAsAPercentageWithoutItsTable() {
        InvoiceLineKind toll =
                new InvoiceLineKind(InvoiceCode.parse("toll"), Jurisdiction.INTRALATA, "Toll calls", "minute", "§3");
        InvoiceLineKind tax = new InvoiceLineKind(
                InvoiceCode.parse("tax.state"), Jurisdiction.NONE, "State tax", "dollar", "taxes.csv");

        List<DocumentTable> sections = tables(
                        new InvoiceLine(NUMBER, toll, 10_000_000, 14_000_000, 140),
                        InvoiceLine.percentage(tax, 140, new BigDecimal("5")))
                .sections();

        assertThat(rows(sections.get(0)))
                .containsExactly(
                        "304-530-0101",
                        "Toll calls, intraLATA|§3|10.00|minute|0.14|1.40",
                        "Total charges by line|||||1.40");
        assertThat(rows(sections.get(1))).containsExactly("State tax||1.40|dollar|5%|0.07", "Total taxes|||||0.07");
    }

    @Test
    void namesTheItemOfAnAdjustmentAsATrunkOrANumber() {
        ChargeTables tables =
                tables(amount("2001", "adjustment.access.originating.query", 5), amount(NUMBER, "adjustment.toll", 70));

        assertThat(rows(tables.sections().get(0)))
                .containsExactly(
                        "Trunk 2001 · Item|||||0.05", "304-530-0101 · Item|||||0.70", "Total adjustments|||||0.75");
    }

    @Test
    void showsNoAmountForAccessWithNoFiledRate() {
        InvoiceLineKind kind = new InvoiceLineKind(
                InvoiceCode.parse("access.originating.switched"),
                Jurisdiction.INTERSTATE,
                "Switching originating (CIC 0901)",
                "minute",
                "§4",
                false);

        ChargeTables tables = tables(new InvoiceLine("2001", kind, 1_500_000, 0, 0));

        assertThat(rows(tables.sections().get(0)))
                .containsExactly(
                        "Trunk 2001 · CIC 0901 · originating",
                        "Switching, interstate|§4|1.50|minute||no filed rate",
                        "Total switched access|||||no filed rate");
    }

    private static InvoiceLine amount(String item, String code, long cents) {
        return InvoiceLine.lumpSum(
                item, new InvoiceLineKind(InvoiceCode.parse(code), Jurisdiction.NONE, "Item", "total", ""), cents);
    }

    private static ChargeTables tables(InvoiceLine... lines) {
        return new ChargeTables(new Invoice(0, "A", List.of(lines)));
    }

    private static List<String> rows(DocumentTable table) {
        List<String> rows = new ArrayList<>();
        table.rows().forEach(row -> rows.add(String.join("|", row.cells())));
        return rows;
    }
}
