package tollbook.cdr.format;

import java.util.List;

/** A test of one column, by its index into {@link SwitchFormat#columns}. It holds if any of the patterns fits. */
public record ColumnCondition(int column, List<Glob> patterns) {}
