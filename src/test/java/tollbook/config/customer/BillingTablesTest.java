package tollbook.config.customer;

import static org.assertj.core.api.Assertions.assertThat;
import static tollbook.common.input.ConfigFiles.day;
import static tollbook.common.input.ConfigFiles.dollars;

import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BillingTablesTest {
    private SmallCarrier carrier;

    @BeforeEach
    void setUp(@TempDir Path root) {
        carrier = new SmallCarrier(root);
    }

    @Test
    void anOrderIsUnderItsAccountsOnlyTariff() {
        carrier.with("services.csv", "account,service,item,start,amount\nA-1,fiber,(304) 538-0101,2026-03-01,99.00\n");

        assertThat(items().services())
                .containsExactly(new AccountItems.RecurringOrder(
                        new AccountItems.OrderedItem("small", "fiber", "3045380101", 1, 0, dollars("99.00")),
                        day("2026-03-01"),
                        SubscriberLine.NO_END_DAY,
                        false,
                        null));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A-2,listing,2026-07-01,1,     | account A-2 is on no tariff
            A-1,listing,2026-07-01,6,     | listing has no price for a quantity of 6
            A-1,listing,2026-07-01,1,1.00 | listing has the filed price 1.50; leave amount blank
            A-1,fiber,2026-07-01,1,       | fiber is priced case by case; fill in amount
            """)
    void aServiceMustHaveExactlyOnePrice(String row, String fault) {
        carrier.with("services.csv", "account,service,start,quantity,amount\n" + row)
                .assertOnlyFault("services.csv:2", fault);
    }

    @Test
    void aChargeMayNotPrecedeItsTariff() {
        carrier.with("charges.csv", "account,charge,date\nA-1,visit,2026-01-01\nA-1,visit,2025-12-31\n")
                .assertOnlyFault("charges.csv:3", "tariff small is not yet in effect");
    }

    @Test
    void anOutageIsInLocalTimeAndBelongsToTheDayOnWhichItEnds() {
        carrier.with("outages.csv", "account,item,from,to\nA-1,3045380101,11/16/2026 8:00 AM,2026-11-17 22:00\n");

        assertThat(items().outages()).singleElement().satisfies(outage -> {
            // New York is five hours behind UTC in November, so it is already the 18th in UTC when the outage ends.
            assertThat(Instant.ofEpochMilli(outage.fromMillis())).isEqualTo("2026-11-16T13:00:00Z");
            assertThat(outage.endDay()).isEqualTo(day("2026-11-17"));
            assertThat(outage.line().number()).isEqualTo(3045380101L);
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A-1,3045380101,,2026-11-17 11:59,2026-11-17 13:00 | overlaps an earlier one
            A-1,3045380101,,2026-11-18 08:00,2026-11-18 08:00 | does not end after it starts
            A-1,3045380101,,2026-11-30 08:00,2026-12-01 00:01 | runs past the end date
            A-2,3045380101,,2026-11-18 08:00,2026-11-18 12:00 | account A-2 has no line
            A-1,,fiber,2026-11-18 08:00,2026-11-18 12:00      | has 0 rows of
            A-1,,listing,2026-11-18 08:00,2026-11-18 12:00    | files no schedule of credits
            """)
    void reportsAFaultyOutage(String row, String fault) {
        carrier.with("services.csv", "account,service,start\nA-1,listing,2026-03-01\n")
                .with(
                        "outages.csv",
                        "account,item,service,from,to\nA-1,3045380101,,2026-11-17 08:00,2026-11-17 12:00\n" + row)
                .assertOnlyFault("outages.csv:3", fault);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A-1,2026-05,50.00,      | has no late charge in that period
            A-1,2026-06,60.00,      | has a balance for that period on an earlier line
            A-1,2026-07,50.00,50.01 | a part of the balance is more than past_due
            """)
    void reportsAFaultyBalance(String row, String fault) {
        // A-1's June period ends on 14 July, by when the tariff has a late charge.
        carrier.with("balances.csv", "account,period,past_due,disputed\nA-1,2026-06,50.00,50.00\n" + row)
                .assertOnlyFault("balances.csv:3", fault);
    }

    @Test
    void aCountysFeeLastsUntilItsNextRow() {
        CountyFees fees = carrier.with("counties.csv", "county,fee_911,start\nHardy,3.75,2026-07-01\nHardy,3.00,\n")
                .load()
                .billingTables()
                .counties();

        assertThat(fees.feeOn("Hardy", day("2026-06-30"))).isEqualTo(new CountyFees.Fee(dollars("3.00"), 0, 8));
        assertThat(fees.feeOn("Hardy", day("2026-07-01")).units()).isEqualTo(dollars("3.75"));
        assertThat(fees.feeOn("Grant", day("2026-07-01"))).isNull();
    }

    @Test
    void anAccountMayBeExemptOnlyFromAKnownTax() {
        carrier.with("accounts.csv", "account,name,exempt_from\nA-1,Ann,911 sales\n")
                .assertOnlyFault("accounts.csv:2", "unknown tax 'sales'");
    }

    private AccountItems items() {
        return carrier.load().billingTables().items().get("A-1");
    }
}
