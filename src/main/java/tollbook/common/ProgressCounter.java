package tollbook.common;

/** Where long work says how far it is. Any thread may call it, and it may throw to stop the work. */
@FunctionalInterface
public interface ProgressCounter {
    ProgressCounter NONE = units -> {};

    void advance(long units);
}
