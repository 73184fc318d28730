/**
 * Parses the plain text of a switch file into blocks of calls. Read {@link tollbook.cdr.parse.RecordReader} first.
 *
 * <p>Before a file is read, {@code FormatDetector} finds its format, {@code FilePrecheck} looks for signs that it would
 * be misread, and {@code SplitPoints} finds where it can be divided among threads. {@code RecordReader} then takes each
 * block through four steps:
 *
 * <ol>
 *   <li>{@code InputWindow} loads a stretch of the file, and {@code SeparatorIndex} lists its delimiters, quotes and
 *       line feeds.
 *   <li>{@code BlockSplitter} cuts the stretch into records and fields.
 *   <li>{@code RecordMapper} decides each record's kind, and notes where each of a call's fields is.
 *   <li>{@code ColumnParser} parses those fields into the block, one column at a time, and has {@code DialPlanApplier}
 *       complete the numbers.
 * </ol>
 *
 * <p>These steps run for every record, so they work on bytes, and make strings only for unusual values. A damaged
 * record never throws: it becomes a row whose outcome says what is wrong.
 */
@NullMarked
package tollbook.cdr.parse;

import org.jspecify.annotations.NullMarked;
