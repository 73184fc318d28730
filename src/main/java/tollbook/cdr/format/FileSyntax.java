package tollbook.cdr.format;

/** How a format's files are cut into records and fields. */
public enum FileSyntax {
    /** RFC 4180, with any delimiter. */
    CSV,
    /** CSV from a writer that quotes every field but does not double the quotes inside. */
    UNESCAPED_QUOTES,
    /** Delimited, with no quoting; a backslash stands before a delimiter that is text. */
    BACKSLASH,
    FIXED_WIDTH,
    XML,
    BAF;

    /** Whether its files are first turned into CSV, whose line numbers would mean nothing to anyone. */
    public boolean isConvertedToCsv() {
        return this == XML || this == BAF;
    }
}
