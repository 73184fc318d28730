/** What rating produces: verdicts and charges in columns, and the ledger of names that their numbers stand for. */
@NullMarked
package tollbook.rating.result;

import org.jspecify.annotations.NullMarked;
