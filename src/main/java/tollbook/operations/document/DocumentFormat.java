package tollbook.operations.document;

/** The file formats of an invoice. A format's label is also its file extension. */
public enum DocumentFormat {
    PDF,
    HTML
}
