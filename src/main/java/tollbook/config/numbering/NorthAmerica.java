package tollbook.config.numbering;

import java.util.Set;

/** The places that share the country code 1. */
public final class NorthAmerica {
    public static final Set<String> COUNTRIES =
            Set.of("US CA AG AI BB BM BS DM DO GD JM KN KY LC MS SX TC TT VC VG".split(" ", -1));

    /** With the District of Columbia and the territories. */
    public static final Set<String> US_STATES =
            Set.of(("AL AK AS AZ AR CA CO CT DE DC FL GA GU HI ID IL IN IA KS KY LA ME MD MA MI MN MS MO MP MT NE NV NH"
                            + " NJ NM NY NC ND OH OK OR PA PR RI SC SD TN TX UT VT VA VI WA WV WI WY")
                    .split(" ", -1));

    private NorthAmerica() {}
}
