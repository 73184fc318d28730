/** What the stored calls and lines show, and what they would under other rules. Nothing here changes them. */
@NullMarked
package tollbook.operations.report;

import org.jspecify.annotations.NullMarked;
