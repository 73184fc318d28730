/**
 * Tariffs as immutable records, and the readers that build them from YAML. Read {@link tollbook.config.tariff.Tariff}
 * and {@link tollbook.config.tariff.TariffVersion} first; reading starts in
 * {@link tollbook.config.tariff.TariffReader}. docs/tariff-schema.md describes the files.
 *
 * <p>Prices are in the units of {@link tollbook.common.money.Money}. A {@code ref} is the section of the filed tariff
 * that sets a price or a rule, such as "§4.2".
 */
@NullMarked
package tollbook.config.tariff;

import org.jspecify.annotations.NullMarked;
