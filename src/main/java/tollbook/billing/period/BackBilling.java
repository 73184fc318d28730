package tollbook.billing.period;

import java.time.YearMonth;

/** Says whether a month is too long ago for an account's bill for it to be raised. */
public interface BackBilling {
    /** How much of a month is past the limit. */
    enum Age {
        WITHIN_LIMIT,
        PARTLY_TOO_OLD,
        TOO_OLD
    }

    Age ageOf(String account, YearMonth served);

    /** The limit, for a message about an account that has one. */
    int limitDaysOf(String account);
}
