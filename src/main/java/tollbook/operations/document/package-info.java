/** Invoices and access statements, as HTML and PDF. */
@NullMarked
package tollbook.operations.document;

import org.jspecify.annotations.NullMarked;
