/** Segment files: the immutable, checksummed store of every record read. docs/storage.md gives the layout. */
@NullMarked
package tollbook.store.segment;

import org.jspecify.annotations.NullMarked;
