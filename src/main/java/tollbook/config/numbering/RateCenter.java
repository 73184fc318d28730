package tollbook.config.numbering;

import java.time.ZoneId;

/**
 * An exchange's point on the V and H grid.
 *
 * @param id its index among the configured rate centers
 * @param lataId the index of its LATA among those configured, from 1
 */
public record RateCenter(int id, String name, int lata, int lataId, int v, int h, ZoneId zone) {}
