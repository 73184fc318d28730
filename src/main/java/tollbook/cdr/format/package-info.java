/**
 * Descriptions of how each switch writes its records. Read {@link tollbook.cdr.format.SwitchFormat} first.
 *
 * <p>A format is data, not code: the built-in ones are YAML files in the resource folder {@code formats}, and a site
 * can add its own (see docs/formats.md). {@code FormatReader} checks such a file, and {@code FormatRegistry} finds
 * formats by name. A {@link tollbook.cdr.format.DialPlan} adds what only the site knows, such as the line behind each
 * extension.
 */
@NullMarked
package tollbook.cdr.format;

import org.jspecify.annotations.NullMarked;
