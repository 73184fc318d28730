/** Builds a period's invoice lines from stored usage and today's configuration. */
@NullMarked
package tollbook.billing;

import org.jspecify.annotations.NullMarked;
