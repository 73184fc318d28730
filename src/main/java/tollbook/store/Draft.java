package tollbook.store;

import java.time.YearMonth;
import tollbook.invoice.LinesFile;

/**
 * A period's latest invoice lines.
 *
 * @param executionId the job execution that wrote them
 * @param usageRuns how many runs had stored usage in the period by then
 */
public record Draft(YearMonth period, long executionId, String configDigest, int usageRuns, LinesFile lines) {}
