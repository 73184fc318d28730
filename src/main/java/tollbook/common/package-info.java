/**
 * Building blocks that every other group uses: byte buffers, primitive maps, durable file writes, threads, and the two
 * exceptions whose messages are written for the operator, {@link tollbook.common.UsageException} and
 * {@link tollbook.common.StorageException}. Nothing here knows about tariffs or invoices.
 *
 * <ul>
 *   <li>{@code money}: exact amounts, as whole numbers.
 *   <li>{@code time}: days, billing months, time zones and rate periods.
 *   <li>{@code phone}: telephone numbers, each packed into a {@code long}.
 *   <li>{@code input}: YAML and CSV files that people write, with the file and line of every fault.
 * </ul>
 *
 * <p>May use: nothing.
 */
@NullMarked
package tollbook.common;

import org.jspecify.annotations.NullMarked;
