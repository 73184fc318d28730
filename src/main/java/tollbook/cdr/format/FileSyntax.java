package tollbook.cdr.format;

/** How a format's files are cut into records and fields. */
public enum FileSyntax {
    /** RFC 4180, with any delimiter. */
    CSV,
    /** CSV from a writer that quotes every field, but does not double a quote inside a field. */
    UNESCAPED_QUOTES,
    /** Delimited text with no quoting. A backslash escapes a delimiter inside a field. */
    BACKSLASH,
    FIXED_WIDTH,
    XML,
    /** Bellcore AMA Format, the binary records of central office switches. */
    BAF;

    /** Whether files are converted to CSV before they are parsed. Line numbers then mean nothing to the user. */
    public boolean isConvertedToCsv() {
        return this == XML || this == BAF;
    }
}
