package tollbook.store.segment;

import java.nio.file.Path;

/**
 * What is needed to open a segment: its file, and the checksum that the database has for it.
 *
 * @param checksum the CRC-32C of the footer, so that neither a damaged file nor another segment is taken for this
 *     segment
 */
public record SegmentRef(Path file, int checksum) {}
