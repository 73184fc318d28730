package tollbook.config.tariff;

/** How a trunk reaches the end office, which decides the access elements that it uses. The order is stored. */
public enum TrunkRoute {
    DIRECT,
    OWN_TANDEM,
    OTHER_TANDEM,
    TRANSIT
}
