/** Reads configuration files that people write, keeping the file and line of every value and every fault. */
@NullMarked
package tollbook.common.input;

import org.jspecify.annotations.NullMarked;
