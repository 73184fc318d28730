package tollbook.cdr.parse;

/**
 * The byte range of a file from which one block was read. The end is exclusive.
 *
 * @param lineFeeds how many lines end in the range
 * @param checksum the CRC-32C of the range, by which a file that was read before is recognized
 */
public record InputSpan(long start, long end, int lineFeeds, int checksum) {
    /** For records that come from no file, or from many places in one. */
    public static final InputSpan NONE = new InputSpan(0, 0, 0, 0);
}
