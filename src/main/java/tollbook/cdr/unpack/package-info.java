/**
 * Turns whatever a switch delivers into the plain text that {@code cdr.parse} reads. Read
 * {@link tollbook.cdr.unpack.Unpacker} first: it opens zip and gzip archives. {@code TextConversions} then decides
 * whether the content needs converting: from XML, from binary BAF, from UTF-16, or to add line feeds.
 * {@code NamedValueConversions} does the same for JSON and key-value text.
 */
@NullMarked
package tollbook.cdr.unpack;

import org.jspecify.annotations.NullMarked;
