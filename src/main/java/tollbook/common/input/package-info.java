/**
 * Reads the YAML files and CSV tables that people write, often with a spreadsheet.
 *
 * <p>A bad value does not throw. It is recorded in {@link tollbook.common.input.ConfigFaults} with its file and line,
 * and reading goes on, so that one run lists every fault. Read {@link tollbook.common.input.ConfigValue} first, then
 * {@link tollbook.common.input.CsvTable} and {@link tollbook.common.input.YamlNode}, which supply such values.
 */
@NullMarked
package tollbook.common.input;

import org.jspecify.annotations.NullMarked;
