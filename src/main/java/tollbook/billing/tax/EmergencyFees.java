package tollbook.billing.tax;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import tollbook.billing.invoice.InvoiceDraft;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.billing.invoice.InvoiceLineKind;
import tollbook.billing.invoice.QuantityUnits;
import tollbook.billing.invoice.Workings;
import tollbook.common.money.Money;
import tollbook.config.customer.CountyFees;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.InvoiceCode;
import tollbook.config.tariff.PriceList;

/**
 * Bills the counties' 911 fees. Each line that was in service in the period, however briefly, pays one whole fee.
 * Centrex lines beyond the county's first few pay only a share each, such as an eighth.
 */
public final class EmergencyFees {

    private static final String DESCRIPTION = "911 fee for ";
    private static final String ON_CENTREX = " on Centrex lines";

    private EmergencyFees() {}

    /** The county whose whole fee an invoice line bills, if it bills one. */
    public static Optional<String> countyOfFullFee(InvoiceLine line) {
        String text = line.description();
        return line.code().equals(InvoiceCode.EMERGENCY_FEE)
                        && text.startsWith(DESCRIPTION)
                        && !text.endsWith(ON_CENTREX)
                ? Optional.of(text.substring(DESCRIPTION.length()))
                : Optional.empty();
    }

    public static void add(Collection<LineInService> served, CountyFees counties, InvoiceDraft draft) {
        Map<String, List<LineInService>> byCounty = served.stream()
                .filter(line -> line.owesFee(PriceList.EMERGENCY_FEE)
                        && !line.terms().emergencyFeeRef().isEmpty())
                .collect(Collectors.groupingBy(LineInService::county, TreeMap::new, Collectors.toList()));
        byCounty.forEach((county, lines) -> {
            CountyFees.Fee fee = counties.feeOn(county, draft.month().lastDay());
            if (fee != null) {
                long centrexLines = lines.stream()
                        .filter(line -> line.terms().plan().centrex())
                        .count();
                long sharingLines = Math.max(0, centrexLines - fee.centrexFullLines());
                // The share is rounded up to a cent.
                long shareCents = -Math.floorDiv(-fee.units(), fee.centrexLinesPerFee() * Money.UNITS_PER_CENT);
                String ref = lines.get(0).terms().emergencyFeeRef();
                Supplier<List<Workings.Step>> working = () -> List.of(
                        LineInService.describe(lines),
                        new Workings.Step(
                                "fee",
                                "$" + Money.formatUnits(fee.units()) + " a line, from counties.csv"
                                        + (sharingLines == 0
                                                ? ""
                                                : "; past the first " + fee.centrexFullLines()
                                                        + ", each Centrex line pays 1/" + fee.centrexLinesPerFee()
                                                        + ", rounded up")));
                addLine(DESCRIPTION + county, ref, lines.size() - sharingLines, fee.units(), working, draft);
                addLine(
                        DESCRIPTION + county + ON_CENTREX,
                        ref,
                        sharingLines,
                        shareCents * Money.UNITS_PER_CENT,
                        working,
                        draft);
            }
        });
    }

    private static void addLine(
            String description,
            String ref,
            long lines,
            long units,
            Supplier<List<Workings.Step>> working,
            InvoiceDraft draft) {
        if (lines > 0 && units > 0) {
            draft.add(
                    InvoiceLine.perUnit(
                            new InvoiceLineKind(
                                    InvoiceCode.EMERGENCY_FEE, Jurisdiction.NONE, description, QuantityUnits.LINE, ref),
                            lines,
                            units),
                    working);
        }
    }
}
