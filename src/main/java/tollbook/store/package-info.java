/**
 * The data folder and its database: what has been rated and billed, and where it is kept.
 *
 * <p>Calls and invoice lines are files in the data folder. The database lists those files, and a file counts only once
 * it is listed, so each change takes effect with one commit. Read {@code Store} first: it opens the folder, and gives a
 * class for each table. {@code DataFolder} names the paths.
 *
 * <ul>
 *   <li>{@code segment}: the files that hold rated calls.
 *   <li>{@code duplicate}: finds the records that were read before.
 *   <li>{@code history}: reads stored calls back.
 * </ul>
 *
 * <p>May use: common, cdr, config, rating, billing.
 */
@NullMarked
package tollbook.store;

import org.jspecify.annotations.NullMarked;
