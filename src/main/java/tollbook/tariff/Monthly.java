package tollbook.tariff;

/** Something with a name and a monthly price, which may be 0, and the section that files it. */
public record Monthly(String name, long units, String ref) {}
