package tollbook.billing.subscription;

import org.jspecify.annotations.Nullable;
import tollbook.common.time.Days;

/**
 * A term that a customer took, and the terms that follow it if it renews itself.
 *
 * @param startDay the first day of the first term
 */
record Contract(int startDay, int months, boolean renews) {
    /** The days of one term, both included. */
    record Term(int firstDay, int lastDay) {}

    /** The term that covers a day, or null if the contract has run out by then. */
    @Nullable
    Term termOn(int day) {
        int renewals = renews ? Math.max(0, (Days.epochMonthOf(day) - Days.epochMonthOf(startDay)) / months - 1) : 0;
        while (renews && lastDayAfter(renewals + 1) < day) {
            renewals++;
        }
        int lastDay = lastDayAfter(renewals + 1);
        return lastDay < day ? null : new Term(lastDayAfter(renewals) + 1, lastDay);
    }

    /** The first day of the term that covers a day, or else of the time since the contract ran out. */
    int lastChangeBy(int day) {
        Term term = termOn(day);
        return term != null ? term.firstDay : lastDayAfter(1) + 1;
    }

    private int lastDayAfter(int terms) {
        return Days.plusMonths(startDay, terms * months) - 1;
    }
}
