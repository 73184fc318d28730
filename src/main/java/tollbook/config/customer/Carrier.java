package tollbook.config.customer;

/** A long-distance carrier that pays for access, known by its carrier identification code. Its periods start on its bill day. */
public record Carrier(int cic, String account, String tariff, int billDay) {}
