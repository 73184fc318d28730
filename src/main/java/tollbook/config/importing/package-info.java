/**
 * Builds numbering.csv and rate-centers.csv from the industry's files: the reports of NANPA (the North American
 * Numbering Plan Administrator), and the LERG (the Local Exchange Routing Guide). Read
 * {@link tollbook.config.importing.NumberingImport} first.
 *
 * <p>In this package a "source" is one of those files, and the "tables" are the two CSV files. An "exchange" is a rate
 * center as a source names it, and a "center" is a rate center as the tables name it.
 */
@NullMarked
package tollbook.config.importing;

import org.jspecify.annotations.NullMarked;
