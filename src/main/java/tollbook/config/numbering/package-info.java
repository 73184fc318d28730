/**
 * Where telephone numbers are. {@link tollbook.config.numbering.NumberingPlan}, which is the class to read first, maps
 * a number to a {@link tollbook.config.numbering.Place}. Two places give a call's
 * {@link tollbook.config.numbering.Jurisdiction} and {@link tollbook.config.numbering.Mileage}.
 */
@NullMarked
package tollbook.config.numbering;

import org.jspecify.annotations.NullMarked;
