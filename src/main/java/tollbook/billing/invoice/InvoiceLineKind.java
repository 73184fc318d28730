package tollbook.billing.invoice;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.InvoiceCode;

/**
 * The wording of an {@link InvoiceLine}: everything but its item and its figures. Thousands of lines share a kind, such
 * as one plan's monthly price, so a kind is encoded as CSV only once. Threads may share a kind.
 */
public final class InvoiceLineKind {
    private final InvoiceCode code;
    private final Jurisdiction jurisdiction;
    private final String description;
    private final String unit;
    private final String ref;
    private final boolean priced;
    /** Made on first use. Threads that race here each make an equal, immutable value. */
    private InvoiceLinesCsv.@Nullable KindCells csvCells;

    public InvoiceLineKind(InvoiceCode code, Jurisdiction jurisdiction, String description, String unit, String ref) {
        this(code, jurisdiction, description, unit, ref, true);
    }

    public InvoiceLineKind(
            InvoiceCode code, Jurisdiction jurisdiction, String description, String unit, String ref, boolean priced) {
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
                && priced == kind.priced;
    }

    @Override
    public int hashCode() {
        return Objects.hash(code, jurisdiction, description, unit, ref, priced);
    }

    @Override
    public String toString() {
        return code + " (" + description + ")";
    }
}
