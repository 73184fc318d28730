/** The data folder and its database: what has been rated, where it is kept, and who may touch it. */
@NullMarked
package tollbook.store;

import org.jspecify.annotations.NullMarked;
