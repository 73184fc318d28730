/**
 * Revises stored records, for the commands {@code recycle}, {@code write-off}, {@code rerate} and {@code withdraw}.
 *
 * <p>Segments never change. So the records whose result changes are written to a new segment, called a revision, and
 * their old rows are marked as replaced. Read {@code SegmentReviser} first. {@code RevisionScope} chooses the records,
 * and {@code RevisionDryRun} shows the effect without storing it.
 */
@NullMarked
package tollbook.operations.revision;

import org.jspecify.annotations.NullMarked;
