package tollbook.cdr.parse;

/** What a date such as 11/2/2026 shows of the order of its month and day. */
enum DateOrder {
    MONTH_FIRST,
    DAY_FIRST,
    EITHER
}
