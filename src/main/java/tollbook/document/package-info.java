/** Invoices and access statements, as HTML and PDF. */
@NullMarked
package tollbook.document;

import org.jspecify.annotations.NullMarked;
