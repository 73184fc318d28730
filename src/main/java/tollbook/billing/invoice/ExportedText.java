package tollbook.billing.invoice;

/** Reads back a cell of text from one of our own CSV files. */
public final class ExportedText {
    private ExportedText() {}

    /**
     * Drops the apostrophe that keeps a spreadsheet from running a cell as a formula: {@code '=A} becomes {@code =A}.
     */
    public static String unescape(String cell) {
        boolean guarded = cell.length() > 1 && cell.charAt(0) == '\'' && "=+-@\t\r".indexOf(cell.charAt(1)) >= 0;
        return guarded ? cell.substring(1) : cell;
    }
}
