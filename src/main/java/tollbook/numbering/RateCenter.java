package tollbook.numbering;

import java.time.ZoneId;

/**
 * An exchange's point on the V and H grid.
 *
 * @param id its index among the configured rate centers
 */
public record RateCenter(int id, String name, int lata, int v, int h, ZoneId zone) {}
