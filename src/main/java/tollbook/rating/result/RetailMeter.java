package tollbook.rating.result;

import tollbook.config.numbering.Jurisdiction;

/**
 * One kind of retail usage at one price, such as band 2 local minutes at peak time. Billing adds up each line's charges
 * on a meter to make invoice lines.
 *
 * @param code the invoice code, such as {@code local.band2.peak}
 * @param priceNote text such as "0.05 then 0.02" for a price that a single rate cannot show, or ""
 * @param ref the section of the filed tariff
 * @param timed true if the quantity is seconds, and false if it is calls
 * @param monthRoundsUp whether the month's total seconds are rounded up to a whole minute
 */
public record RetailMeter(
        String code,
        Jurisdiction jurisdiction,
        String description,
        String priceNote,
        String ref,
        boolean timed,
        boolean monthRoundsUp) {}
