/**
 * The web console, built with Spring MVC and Thymeleaf. Its templates are in {@code src/main/resources/console}.
 *
 * <p>Start with {@link tollbook.app.console.ConsoleServer}, which lists every bean. A class whose name ends in {@code Page}
 * or {@code Pages} is a controller. Three rules hold throughout:
 *
 * <ul>
 *   <li>The console never writes to the store. A button starts the command line, through {@code CommandProcesses}.
 *   <li>Reads go through {@code StoreReader} and are short, so that a job can always start.
 *   <li>Slow work, such as reading a month of calls, goes through a {@code BackgroundCache}.
 * </ul>
 */
@NullMarked
package tollbook.app.console;

import org.jspecify.annotations.NullMarked;
