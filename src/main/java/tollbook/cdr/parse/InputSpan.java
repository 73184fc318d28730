package tollbook.cdr.parse;

/**
 * The stretch of a file that one block was read from.
 *
 * @param lineFeeds how many lines end in it
 * @param checksum the CRC-32C of its bytes, by which the file is known again
 */
public record InputSpan(long start, long end, int lineFeeds, int checksum) {
    /** For records that come from no file, or from many places in one. */
    public static final InputSpan NONE = new InputSpan(0, 0, 0, 0);
}
