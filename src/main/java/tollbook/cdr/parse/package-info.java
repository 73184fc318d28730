/** Reads switch files into blocks of call records, straight from their bytes. */
@NullMarked
package tollbook.cdr.parse;

import org.jspecify.annotations.NullMarked;
