/**
 * Rating: from a call to its charges. Read {@link tollbook.rating.CallRater} first. Rating has two stages.
 *
 * <ol>
 *   <li>Once for each run, {@code RatingCatalog} compiles the configuration into look-up tables. {@code RetailCompiler}
 *       works out the prices of each subscription, {@code PriceCompiler} turns each rate of a tariff into a
 *       {@code Price}, and {@code SubscriberLineIndex} and {@code AccessIndex} index the lines, carriers and trunks.
 *   <li>For each block of calls, {@code CallRater} sets aside the records that cannot be rated. It gives subscribers'
 *       calls to {@code RetailRater}, which finds the payer, the kind of call and its price, and other carriers' calls
 *       to {@code AccessRater}. {@code TimedPrice} does the arithmetic of increments and rate periods. This stage runs
 *       for every record, so it works on primitive arrays and avoids allocation.
 * </ol>
 *
 * <p>Rating looks at one call at a time. Whatever depends on a whole month, such as an allowance, a discount, a tax or
 * the price of access minutes, belongs to {@code billing}.
 *
 * <p>There is one sub-package:
 *
 * <ul>
 *   <li>{@code result}: what rating produces, and what billing and storage read.
 * </ul>
 *
 * <p>May use: common, cdr, config.
 */
@NullMarked
package tollbook.rating;

import org.jspecify.annotations.NullMarked;
