package tollbook.common;

/** Counts the progress of long work. Any thread may call it, and it may throw to stop the work. */
@FunctionalInterface
public interface ProgressCounter {
    ProgressCounter NONE = units -> {};

    void advance(long units);
}
