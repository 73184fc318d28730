/**
 * Reads call detail records (CDRs) from the files that switches write. Nothing here knows about tariffs or customers.
 *
 * <p>{@code Unpacker} turns a file into plain text, {@code FormatDetector} finds its format, and {@code RecordReader}
 * reads the text into {@code CallBlock}s, which look the same for every switch.
 *
 * <ul>
 *   <li>{@code call}: a block of calls in memory, and the outcomes that a record can have.
 *   <li>{@code format}: descriptions of each switch's records, read from YAML, and a site's dial plan.
 *   <li>{@code parse}: detects the format of plain text, and parses its records.
 *   <li>{@code unpack}: turns archives, XML, binary BAF and other encodings into plain text.
 * </ul>
 *
 * <p>May use: common.
 */
@NullMarked
package tollbook.cdr;

import org.jspecify.annotations.NullMarked;
