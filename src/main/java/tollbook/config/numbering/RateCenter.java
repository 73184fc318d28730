package tollbook.config.numbering;

import java.time.ZoneId;

/**
 * A row of rate-centers.csv: the point from which the distance of an exchange's calls is measured.
 *
 * @param id its index among the configured rate centers
 * @param lata the published number of its LATA (local access and transport area)
 * @param lataId the index of its LATA among those configured, from 1
 * @param v its vertical coordinate on the V and H grid
 * @param h its horizontal coordinate
 */
public record RateCenter(int id, String name, int lata, int lataId, int v, int h, ZoneId zone) {}
