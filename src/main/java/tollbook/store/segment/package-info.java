/**
 * Segment files, which hold every record that was read, with its rating result and its charges.
 *
 * <p>A segment is written once and never changed, and each part of it has a checksum. It is made of blocks of records,
 * stored column by column. {@code BlockEncoder} packs a block, {@code SegmentWriter} writes the file, and
 * {@code SegmentFile} with {@code BlockReader} reads it back. Read {@code SegmentWriter} first; docs/storage.md gives
 * the layout.
 */
@NullMarked
package tollbook.store.segment;

import org.jspecify.annotations.NullMarked;
