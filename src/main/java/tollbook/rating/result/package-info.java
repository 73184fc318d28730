/**
 * The results of rating. Read {@link tollbook.rating.result.RatedBlock} first: it holds a decision for each record of a
 * block, and the charges of the rated calls.
 *
 * <p>Results are numbers in arrays, and refer to lines, carriers and meters by index. The
 * {@link tollbook.rating.result.RatingDictionary} says what each index stands for, and is stored with the calls. A
 * <em>meter</em> is a kind of usage that billing adds up, such as "interstate toll minutes at this rate".
 */
@NullMarked
package tollbook.rating.result;

import org.jspecify.annotations.NullMarked;
