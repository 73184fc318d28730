/**
 * Backs up a data folder, restores it, and purges old call detail. Read {@code Backup} first, which gives the layout of
 * the archive.
 */
@NullMarked
package tollbook.operations.backup;

import org.jspecify.annotations.NullMarked;
