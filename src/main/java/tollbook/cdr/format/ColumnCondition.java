package tollbook.cdr.format;

import java.util.List;

/**
 * A test of one column of a record, which holds if any of the patterns matches the column's text.
 *
 * @param column an index into {@link SwitchFormat#columns}
 * @param isOptional whether a file may lack the column, which is then blank
 */
public record ColumnCondition(int column, List<Glob> patterns, boolean isOptional) {}
