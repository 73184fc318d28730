/** A whole configuration folder: read, checked as one, and identified by a digest. */
@NullMarked
package tollbook.config;

import org.jspecify.annotations.NullMarked;
