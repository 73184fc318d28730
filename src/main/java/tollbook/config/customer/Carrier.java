package tollbook.config.customer;

/**
 * A row of carriers.csv: a carrier that pays for access.
 *
 * @param code its CIC, or its OCN if it has none, as a {@link tollbook.cdr.call.CarrierCode}
 * @param billDay the day of the month on which its billing periods start
 */
public record Carrier(int code, String account, String tariff, int billDay) {
    /** Closed months store a hash of this text, so it must never change. */
    public String digestText() {
        return "Carrier[cic=" + code + ", account=" + account + ", tariff=" + tariff + ", billDay=" + billDay + "]";
    }
}
