/**
 * Helps to set up a new switch. From the blocks that {@code FilePreview} reads, it forecasts what rating would make of
 * them, and proposes the switch's entry under {@code sources}. Nothing is stored.
 */
@NullMarked
package tollbook.operations.preview;

import org.jspecify.annotations.NullMarked;
