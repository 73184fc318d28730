package tollbook.cdr.format;

/** How a format's files are cut into records and fields. */
public enum FileSyntax {
    /** RFC 4180, with any delimiter. */
    CSV,
    /** CSV from a writer that quotes every field, but does not double a quote inside a field. */
    UNESCAPED_QUOTES,
    /** Delimited text with no quoting. A backslash escapes a delimiter inside a field. */
    BACKSLASH,
    /** Delimited text with no quoting and no escapes. */
    UNQUOTED,
    FIXED_WIDTH,
    XML,
    /** Bellcore AMA Format, the binary records of central office switches. */
    BAF,
    /** JSON objects: one, several in a row, one to a line, or the items of an array. */
    JSON,
    /** Pairs of a name and a value, with a line or a paragraph for each record. */
    KEY_VALUE;

    /** Whether files are converted to CSV before they are parsed. Line numbers then mean nothing to the user. */
    public boolean isConvertedToCsv() {
        return this == XML || this == BAF || hasNamedValues();
    }

    /**
     * Whether each value has its name beside it. The CSV then has two columns before the format's own: the record's line
     * in the original, and its fault if it could not be converted.
     */
    public boolean hasNamedValues() {
        return this == JSON || this == KEY_VALUE;
    }
}
