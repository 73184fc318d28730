package tollbook.config.tariff;

/**
 * How a trunk reaches the end office, which decides the access rate elements that apply. Ordinals are stored: add
 * constants at the end only.
 */
public enum TrunkRoute {
    DIRECT,
    OWN_TANDEM,
    OTHER_TANDEM,
    TRANSIT
}
