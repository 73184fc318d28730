/** What the stored calls and lines show, and what they would under other rules. Nothing here changes them. */
@NullMarked
package tollbook.report;

import org.jspecify.annotations.NullMarked;
