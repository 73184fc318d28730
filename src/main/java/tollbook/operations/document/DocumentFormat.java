package tollbook.operations.document;

/** The kinds of file that an invoice is written as. Each one's label is its extension. */
public enum DocumentFormat {
    PDF,
    HTML
}
