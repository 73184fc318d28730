/**
 * Decides which switch files a run reads, and divides them among its threads.
 *
 * <p>{@code InputFinder} or {@code Inboxes} finds the files. {@code Intake} sorts them into new, already rated and
 * refused, using {@code KnownFile} to recognize a copied or grown file. {@code PartitionPlanner} then cuts the new
 * bytes into partitions. Read {@code Intake} first.
 *
 * <p>{@code AliasRecorder} notes copies and moves, from which {@code FileWithdrawal} works out what a withdrawal takes
 * back.
 */
@NullMarked
package tollbook.operations.intake;

import org.jspecify.annotations.NullMarked;
