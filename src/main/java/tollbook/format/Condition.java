package tollbook.format;

import java.util.List;

/** A test of one column, by its index into {@link Format#columns}. It holds if any of the patterns fits. */
public record Condition(int column, List<Glob> patterns) {}
