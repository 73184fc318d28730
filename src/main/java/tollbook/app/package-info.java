/**
 * The two ways in which an operator uses Tollbook. They only ask and show; the rules are in the groups that they call.
 *
 * <ul>
 *   <li>{@code cli}: the {@code tollbook} command. Start with {@link tollbook.app.cli.TollbookCommand}.
 *   <li>{@code console}: the web console. Start with {@link tollbook.app.console.ConsoleServer}.
 * </ul>
 *
 * <p>May use: common, cdr, config, rating, billing, store, operations, job.
 */
@NullMarked
package tollbook.app;

import org.jspecify.annotations.NullMarked;
