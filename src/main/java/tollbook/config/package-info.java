/**
 * What a carrier sets up, read from the configuration folder into checked, immutable records. Read
 * {@link tollbook.config.Configuration} first: it loads the whole folder, and reports every fault at once.
 * {@link tollbook.config.Settings} is tollbook.yml.
 *
 * <ul>
 *   <li>{@code tariff}: plans, rates and billing rules, from the YAML files in the tariffs folder.
 *   <li>{@code customer}: accounts, lines, orders, carriers and taxes, from CSV tables.
 *   <li>{@code numbering}: where each telephone number is, and the distance and jurisdiction between two places.
 *   <li>{@code importing}: builds the numbering tables from the industry's files.
 * </ul>
 *
 * <p>May use: common, cdr.
 */
@NullMarked
package tollbook.config;

import org.jspecify.annotations.NullMarked;
