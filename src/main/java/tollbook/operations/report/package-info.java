/**
 * Reports on what is stored. Nothing here changes the store.
 *
 * <ul>
 *   <li>Do the books balance? Start with {@link tollbook.operations.report.Reconciliation}.
 *   <li>What would change under other rates or another plan? See {@link tollbook.operations.report.BillingImpact} and
 *       {@link tollbook.operations.report.PlanAdvice}.
 *   <li>Did the jobs work? See {@link tollbook.operations.report.JobStatus}, {@link
 *       tollbook.operations.report.StoreOverview} and {@link tollbook.operations.report.StoreMetrics}.
 * </ul>
 */
@NullMarked
package tollbook.operations.report;

import org.jspecify.annotations.NullMarked;
