package tollbook.config.numbering;

import java.util.Set;

/** The postal codes of the states, the District of Columbia and the territories. */
public final class UsStates {
    public static final Set<String> CODES =
            Set.of(("AL AK AS AZ AR CA CO CT DE DC FL GA GU HI ID IL IN IA KS KY LA ME MD MA MI MN MS MO MP MT NE NV NH"
                            + " NJ NM NY NC ND OH OK OR PA PR RI SC SD TN TX UT VT VA VI WA WV WI WY")
                    .split(" ", -1));

    private UsStates() {}
}
