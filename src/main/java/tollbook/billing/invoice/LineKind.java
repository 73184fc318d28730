package tollbook.billing.invoice;

import tollbook.common.CsvCells;
import tollbook.config.numbering.Jurisdiction;

/** All that an invoice line says besides whose it is and its figures. Lines share one, so its CSV is made once. */
public final class LineKind {
    private final String code;
    private final Jurisdiction jurisdiction;
    private final String ref;
    private final boolean priced;
    final byte[] cellsBeforeQuantity;
    final byte[] unitCell;
    final byte[] refCell;

    public LineKind(String code, Jurisdiction jurisdiction, String description, String unit, String ref) {
        this(code, jurisdiction, description, unit, ref, true);
    }

    /** Takes whether a rate is filed. A line without one shows neither rate nor amount. */
    public LineKind(
            String code, Jurisdiction jurisdiction, String description, String unit, String ref, boolean priced) {
        this.code = code;
        this.jurisdiction = jurisdiction;
        this.ref = ref;
        this.priced = priced;
        cellsBeforeQuantity = CsvCells.encodeCells(code, jurisdiction.label(), description);
        unitCell = CsvCells.encodeCells("", unit);
        refCell = CsvCells.encodeCells("", ref);
        refCell[refCell.length - 1] = '\n';
    }

    /** The first word of a code. */
    static String classOf(String code) {
        int dot = code.indexOf('.');
        return dot < 0 ? code : code.substring(0, dot);
    }

    public String code() {
        return code;
    }

    public Jurisdiction jurisdiction() {
        return jurisdiction;
    }

    public String ref() {
        return ref;
    }

    public boolean isPriced() {
        return priced;
    }
}
