/**
 * Bills what does not depend on calls: monthly prices ({@link AdvanceCharges}, {@link Settlement}), early ends ({@link
 * TerminationCharges}), outages ({@link OutageCredits}), one-time and late charges ({@link OneTimeCharges}), and {@link
 * Credits}. Read {@link ServiceTimeline} first: the first three follow from it, through {@link SubscriptionCharges}.
 */
@NullMarked
package tollbook.billing.subscription;

import org.jspecify.annotations.NullMarked;
