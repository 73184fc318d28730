package tollbook.store.segment;

import java.nio.file.Path;

/**
 * A segment as the database lists it.
 *
 * @param checksum that of its footer, so that neither damage nor another segment passes for it
 */
public record SegmentRef(Path file, int checksum) {}
