package tollbook.billing.tax;

import tollbook.config.Configuration;
import tollbook.config.customer.SubscriberLine;
import tollbook.config.customer.Tax;
import tollbook.config.numbering.Place;

/**
 * Where a telephone line is, for taxes. A part that is not known is "".
 *
 * @param city as {@link Tax#areaOfCity} gives it
 */
public record Locality(String state, String county, String city) {
    /** That of an account with no line. */
    static final Locality NOWHERE = new Locality("", "", "");

    static Locality of(SubscriberLine line, Configuration configuration) {
        int stateId = Place.stateId(configuration.placeOf(line));
        return new Locality(
                stateId > Place.FOREIGN_STATE
                        ? configuration.numbering().states().get(stateId)
                        : "",
                line.details().county(),
                Tax.areaOfCity(line.details().city()));
    }

    boolean isInAreaOf(Tax tax) {
        return tax.area().isEmpty()
                || tax.area().equals(state)
                || tax.area().equals(county)
                || tax.area().equals(city);
    }
}
