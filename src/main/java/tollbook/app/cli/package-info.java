/**
 * The command line: options, messages, progress and exit statuses. A command parses its arguments, calls {@code operations}
 * or starts a job, and prints the result.
 *
 * <p>Start with {@link tollbook.app.cli.TollbookCommand}, the root command. To add the command {@code foo}, write {@code
 * FooCommand} and list it in {@code Subcommands}. It extends one of these:
 *
 * <ul>
 *   <li>{@code JobCommand}, if it runs a Spring Batch job;
 *   <li>{@code ReportCommand}, if it prints a {@code ReportView} as text or JSON;
 *   <li>{@code Subcommand} otherwise.
 * </ul>
 */
@NullMarked
package tollbook.app.cli;

import org.jspecify.annotations.NullMarked;
