/** Small tools that know nothing of telephones: bytes, primitive maps, threads and errors. */
@NullMarked
package tollbook.common;

import org.jspecify.annotations.NullMarked;
