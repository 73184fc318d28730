package tollbook.job;

import org.jspecify.annotations.Nullable;
import tollbook.store.Run;

/**
 * A run that failed, was stopped or was killed.
 *
 * @param obstacle why it cannot be resumed, such as "a.csv has changed"; or null if it can be
 */
record UnfinishedRun(Run run, @Nullable String obstacle) {}
