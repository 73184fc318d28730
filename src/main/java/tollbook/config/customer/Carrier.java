package tollbook.config.customer;

/**
 * A row of carriers.csv: a long-distance carrier that pays for access.
 *
 * @param cic its carrier identification code
 * @param billDay the day of the month on which its billing periods start
 */
public record Carrier(int cic, String account, String tariff, int billDay) {}
