/**
 * Bills what does not depend on calls: monthly prices and their proration ({@link RecurringCharges}), early termination
 * ({@link TerminationCharges}), outages ({@link OutageCredits}), and one-time and late charges ({@link
 * OneTimeCharges}). Read {@link ServiceSpan} first: most of these rules take one span of service at a time.
 */
@NullMarked
package tollbook.billing.subscription;

import org.jspecify.annotations.NullMarked;
