package tollbook.store;

/**
 * A byte range of a switch file, which starts at the start of a record.
 *
 * @param end the offset just after the range
 * @param partition the number, from 1, of the partition that rates the range (the column {@code lane}); a partition
 *     rates its parts one after another
 */
public record FilePart(long fileId, long start, long end, int partition) {}
