package tollbook.billing.invoice;

import java.time.YearMonth;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.InvoiceCode;

/**
 * The wording of an {@link InvoiceLine}: everything but its item and its figures. Thousands of lines share a kind, such
 * as one plan's monthly price, so a kind is encoded as CSV only once. Threads may share a kind.
 */
public final class InvoiceLineKind {
    /** Ends the description of each price, fee or credit that is for the month after its bill's. */
    public static final String IN_ADVANCE = " (in advance)";

    /** The class of traffic in the description of an access line, as in "Switched access [toll-free]". */
    public static final Pattern TRAFFIC_CLASS = Pattern.compile(" \\[.+]");

    private final InvoiceCode code;
    private final Jurisdiction jurisdiction;
    private final String description;
    private final String unit;
    private final String ref;
    private final boolean priced;
    private final @Nullable YearMonth forPeriod;
    /** Made on first use. Threads that race here each make an equal, immutable value. */
    private InvoiceLinesCsv.@Nullable KindCells csvCells;

    public InvoiceLineKind(InvoiceCode code, Jurisdiction jurisdiction, String description, String unit, String ref) {
        this(code, jurisdiction, description, unit, ref, true);
    }

    public InvoiceLineKind(
            InvoiceCode code, Jurisdiction jurisdiction, String description, String unit, String ref, boolean priced) {
        this(code, jurisdiction, description, unit, ref, priced, null);
    }

    InvoiceLineKind(
            InvoiceCode code,
            Jurisdiction jurisdiction,
            String description,
            String unit,
            String ref,
            boolean priced,
            @Nullable YearMonth forPeriod) {
        this.forPeriod = forPeriod;
        this.code = code;
        this.jurisdiction = jurisdiction;
        this.description = description;
        this.unit = unit;
        this.ref = ref;
        this.priced = priced;
    }

    public InvoiceCode code() {
        return code;
    }

    public Jurisdiction jurisdiction() {
        return jurisdiction;
    }

    public String description() {
        return description;
    }

    /** What the quantity counts; see {@link QuantityUnits}. */
    public String unit() {
        return unit;
    }

    /** The tariff section that sets the price, or the table that does, such as taxes.csv. */
    public String ref() {
        return ref;
    }

    /** False for usage that the tariff files no rate for. Such a line shows a quantity, but no rate and no amount. */
    public boolean isPriced() {
        return priced;
    }

    /** The month of service that an adjustment corrects. Null on any other line. */
    public @Nullable YearMonth forPeriod() {
        return forPeriod;
    }

    /** Whether the line charges for the month after its bill's. */
    public boolean isInAdvance() {
        return forPeriod == null && description.endsWith(IN_ADVANCE);
    }

    /** Whether the line can be worked out without the month's calls, and so even after they are purged. */
    public boolean outlastsPurge() {
        return isInAdvance() || code.equals(InvoiceCode.TERMINATION_CHARGE);
    }

    /** The same kind, for a line that is a lump sum. */
    public InvoiceLineKind asTotal() {
        return new InvoiceLineKind(code, jurisdiction, description, QuantityUnits.TOTAL, ref);
    }

    /** The same kind under another code and description. {@code month} is null unless that is an adjustment. */
    public InvoiceLineKind reworded(InvoiceCode newCode, String newDescription, @Nullable YearMonth month) {
        return new InvoiceLineKind(newCode, jurisdiction, newDescription, unit, ref, priced, month);
    }

    InvoiceLinesCsv.KindCells csvCells() {
        InvoiceLinesCsv.KindCells cells = csvCells;
        if (cells == null) {
            cells = new InvoiceLinesCsv.KindCells(this);
            csvCells = cells;
        }
        return cells;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof InvoiceLineKind kind
                && code.equals(kind.code)
                && jurisdiction == kind.jurisdiction
                && description.equals(kind.description)
                && unit.equals(kind.unit)
                && ref.equals(kind.ref)
                && priced == kind.priced
                && Objects.equals(forPeriod, kind.forPeriod);
    }

    @Override
    public int hashCode() {
        return Objects.hash(code, jurisdiction, description, unit, ref, priced, forPeriod);
    }

    @Override
    public String toString() {
        return code + " (" + description + ")";
    }
}
