package tollbook.rating;

import tollbook.numbering.Place;
import tollbook.time.ZoneClock;

/**
 * What lines with the same subscription and rate center have in common.
 *
 * @param moved whether the line's rate center is not the one that its number's prefix gives
 */
record LineProfile(ZoneClock clock, Place home, boolean moved, Versions<Terms> terms) {}
