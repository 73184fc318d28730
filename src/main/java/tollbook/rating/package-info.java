/** The rating core: a configuration compiled to flat tables, and the order of decisions that runs over them. */
@NullMarked
package tollbook.rating;

import org.jspecify.annotations.NullMarked;
