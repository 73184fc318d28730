/**
 * Bills the counties' 911 fees ({@link EmergencyFees}) and the taxes of taxes.csv ({@link Taxes}). They come last on an
 * invoice, because a tax is a share of the lines above it. Read {@link Taxes} first.
 */
@NullMarked
package tollbook.billing.tax;

import org.jspecify.annotations.NullMarked;
