package tollbook.rating.result;

import tollbook.config.numbering.Jurisdiction;

/**
 * One kind of retail usage at one price, which billing adds up for each line.
 *
 * @param priceNote words for a price that one rate cannot show, or ""
 * @param timed whether its quantity is seconds, and not calls
 * @param monthRoundsUp whether the month's seconds are rounded up to a minute
 */
public record RetailMeter(
        String code,
        Jurisdiction jurisdiction,
        String description,
        String priceNote,
        String ref,
        boolean timed,
        boolean monthRoundsUp) {}
