package tollbook.cdr.parse;

/** What a date with the year last shows about its order: 11/17/2026 is month first, and 11/2/2026 could be either. */
enum DateOrder {
    MONTH_FIRST,
    DAY_FIRST,
    EITHER
}
