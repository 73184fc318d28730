/** Turns archives, XML, BAF and odd encodings into the plain text that the reader takes. */
@NullMarked
package tollbook.cdr.unpack;

import org.jspecify.annotations.NullMarked;
