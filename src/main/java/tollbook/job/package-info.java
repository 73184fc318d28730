/**
 * The Spring Batch jobs, and what starts, resumes and abandons them.
 *
 * <p>Read {@code Jobs} first: it lists the steps of every job. A <em>run</em> is one piece of work, such as rating
 * tonight's files. It is one job instance, and takes one more job execution each time that it is restarted.
 * {@code JobRunner} serves a command by carrying out the plans that {@code RunPlanner} makes. {@code ResumeCheck}
 * holds the conditions under which a failed run can be resumed.
 *
 * <ul>
 *   <li>{@code support}: the Spring context, the builders of steps, the stop signal and the tuning
 *   <li>{@code rate}, {@code revise}, {@code duplicates}, {@code bill}, {@code invoice}: one step each
 *   <li>{@code remote}: partitions that are done by worker processes on other machines
 * </ul>
 *
 * <p>May use: common, cdr, config, rating, billing, store, operations.
 */
@NullMarked
package tollbook.job;

import org.jspecify.annotations.NullMarked;
