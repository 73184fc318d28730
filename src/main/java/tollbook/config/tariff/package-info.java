/** Tariffs as immutable data, and the readers that build them from YAML. Prices are in {@code Money} units. */
@NullMarked
package tollbook.config.tariff;

import org.jspecify.annotations.NullMarked;
