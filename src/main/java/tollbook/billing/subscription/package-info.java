/** Monthly and one-time charges. */
@NullMarked
package tollbook.billing.subscription;

import org.jspecify.annotations.NullMarked;
