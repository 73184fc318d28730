package tollbook.customer;

/** A long-distance carrier that pays for access, known by its carrier identification code. */
public record Carrier(int cic, String account, String tariff) {}
