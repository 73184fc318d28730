package tollbook.rating;

import tollbook.time.ZoneClock;

/**
 * What lines with the same subscription and rate center have in common.
 *
 * @param home the {@code Place} of its rate center
 * @param moved whether the line's rate center is not the one that its number's prefix gives
 */
record LineProfile(ZoneClock clock, long home, boolean moved, int billDay, Versions<Terms> terms) {}
