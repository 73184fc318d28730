package tollbook.store;

/**
 * A byte range of a file that starts with a record.
 *
 * @param partition the partition that rates it; a lane's parts are rated one after another
 */
public record FilePart(long fileId, long start, long end, int partition) {}
