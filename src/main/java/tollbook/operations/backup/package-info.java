/** Backup, restore and purge. */
@NullMarked
package tollbook.operations.backup;

import org.jspecify.annotations.NullMarked;
