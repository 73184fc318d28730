package tollbook.config.tariff;

import static org.assertj.core.api.Assertions.assertThat;
import static tollbook.common.input.ConfigFiles.day;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tollbook.common.input.ConfigFiles;
import tollbook.common.money.Money;
import tollbook.common.phone.PhoneNumber;
import tollbook.config.numbering.Jurisdiction;

/** Decks as suppliers lay them out. In the tables, ~ stands for the end of a line. */
class SupplierDecksTest {
    private static final long CALLER = 3045300101L;

    private ConfigFiles files;

    @BeforeEach
    void setUp(@TempDir Path root) {
        files = new ConfigFiles(root);
    }

    /** The price is that of a call to +44 7700 900123 on 17 November 2026. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Rate Notice~Currency:,USD~Issued:,2026-10-25~~Destination,Country Code,Area Code,Rate (USD),Status~UK,44,,0.02,No change~Mobile,44,77,0.12,Increase | 0.12 60/60
            Country,Country Code,Codes,Price~UK,44,,0.02~UK,44,"74, 76-78",0.12            | 0.12 60/60
            Country Code,Prefix,Rate~44,44,0.02~44,4477,0.12                              | 0.12 60/60
            Country Code,Prefix,Rate~GB,44,0.02~GB,4477,0.12                              | 0.12 60/60
            Destination,Cost/min~44,0.02~4477,0.12                                        | 0.12 60/60
            prefix;description;price~44;UK;0,20~447;UK mobile;0,60                        | 0.60 60/60
            Prefix,Rate,Effective Date~44,0.20,2026-01-01~447,0.60,2026-12-01             | 0.20 60/60
            Code,Rate,Valid From (DD/MM/YYYY)~44,0.20,01/01/2026~447,0.60,01/12/2026      | 0.20 60/60
            Code,Rate,Start Date,Expiry~44,0.20,Immediate,~447,0.60,20260101,2026-11-16 23:59:59 | 0.20 60/60
            Code,Current Rate,New Rate,Eff. Date~44,0.20,0.20,~447,0.50,0.60,2026-12-01   | 0.50 60/60
            Effective date:,"December 1, 2026"~prefix,rate,effective~44,0.20,2026-01-01~447,0.60, | 0.20 60/60
            Valid from 2026-10-01 to 2026-10-31~prefix,rate~44,0.20                       | none
            Increases are effective in 7 days~prefix,rate,effective~44,0.20,2026-01-01    | 0.20 60/60
            Prefix,Rate,First Interval,Next Interval~44,0.20,30,6                         | 0.20 30/6
            Prefix,Rate,Min Duration (sec),Increment~44,0.20,0,1                          | 0.20 1/1
            Prefix,Rate,Billing Increment~44,0.20,60-1                                    | 0.20 60/1
            Billing increments:,30/6~prefix,rate~44,0.20                                  | 0.20 30/6
            prefix,rate~44,0.20~~All calls are billed in 6 second increments.~Total:,1    | 0.20 6/6
            # Mexico is billed 30/30~prefix,rate~Europe,~44,0.20~Total,0.20~End of rate sheet | 0.20 60/60
            Prefix,Rate,Connection Fee~44,0.20,0.05                                       | 0.20 60/60 + 0.05
            Prefix,Rate,Status~44,0.20,Active~447,0.60,Blocked                            | blocked
            Prefix,Rate,Comments~44,0.20,~447,,Code deleted                               | blocked
            Prefix,Rate~44,0.20~447,BLOCKED                                               | blocked
            Prefix,Rate,Effective,Status~44,0.2,,~447,0.6,,~447,,2026-12-01,Closed        | 0.60 60/60
            Price / min,Origination Prefixes,Destination Prefixes~0.12,,"4474, 4477"~0.04,"31, 33",4477 | 0.12 60/60
            Price / min,Origination Prefixes,Destination Prefixes~0.12,,4477~0.04,1,4477~0.03,1304,4477 | 0.03 60/60
            Connection fee: $0.00~No setup fee or surcharges. Support 24/7~Code,Rate~44,0.20 | 0.20 60/60
            ALL RATES IN USD~Page 1/1~Code,Rate~44,0.20 | 0.20 60/60
            Code,Current Rate,New Rate,Effective Date,Status~44,0.02,0.02,,~447,0.30,,2026-12-01,Deleted | 0.30 60/60
            Code,Current Rate,New Rate,Effective Date,Status~44,0.02,0.02,,~447,0.30,,2026-11-01,Deleted | blocked
            Code,Rate,Effective Date,Status~44,0.02,,~447,0.30,2026-12-01,Deleted | 0.30 60/60
            Code,Current Rate,New Rate,Effective Date~44,0.02,,~33,0.3,0.4,2026-12-01 | 0.02 60/60
            Dial Code,City Code,Rate~44,,0.02~44,7,0.30 | 0.30 60/60
            Dial Code,City Code,Rate~44,20,0.30 | none
            Dial Code,City Code,Rate~44,,0.02~447,7,0.30 | 0.30 60/60
            Prefix,Rate,Block~44,0.02,N~447,0.00,Y | blocked
            Increments: 1/1~Code,Rate,Comments~44,0.60,Billed 30/6 | 0.60 30/6
            Code,Rate,Comments~44,0.02,~447,0.0000,Temporarily blocked | blocked
            Code,Rate,Comments~44,0.02,~447,0,Fraud: this range is barred | blocked
            prefix,rate,notes~44,0.02,~447,0.30,dropped from 0.35 | 0.30 60/60
            prefix,rate,notes~44,0.02,~447,0.30,removed from the promotion | 0.30 60/60
            Code,Rate,Comments~44,0.02,~447,0.30,Dropped by 5% | 0.30 60/60
            Eff. Date: 2026-12-01~Code,Rate~44,0.02 | none
            Rates apply from 1 December 2026~Code,Rate~44,0.02 | none
            Code,Rate,Effective Date (DD/MM/YY)~44,0.02,01/01/26~447,0.3,01/12/26 | 0.02 60/60
            Code,Rate,Effective Date,Effective Time~44,0.02,2026-01-01,00:00:00 | 0.02 60/60
            prefix,rate,margin,supplier_cost,status~44,0.02,0.005,0.015,approved | 0.02 60/60
            prefix,rate,cost,vendor,Peak Surcharge~44,0.20,0.10,North,0                   | 0.20 60/60
            """)
    void pricesACall(String csv, String price) {
        RateDeck deck = read(csv);

        assertThat(files.faults()).isEmpty();
        assertThat(priceOf(deck, "+447700900123", Jurisdiction.INTERNATIONAL)).isEqualTo(price);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            NPANXX,Inter,Intra,Indeterminate~304822,0.04,0.05,0.06
            NPA-NXX,Interstate Rate,Intrastate Rate,IJ Rate~1304822,0.04,0.05,0.06
            NPA,NXX,LATA,OCN,Inter,Intra,Rate~304,822,256,0259,0.04,0.05,0.06
            """)
    void aDomesticDeckHasThreeRates(String csv) {
        RateDeck deck = read(csv);

        assertThat(files.faults()).isEmpty();
        assertThat(Stream.of(Jurisdiction.INTERSTATE, Jurisdiction.INTRALATA, Jurisdiction.UNKNOWN))
                .map(jurisdiction -> priceOf(deck, "3048220163", jurisdiction))
                .containsExactly("0.04 60/60", "0.05 60/60", "0.06 60/60");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            01144           | 44
            0033            | 33
            +44 (0)20       | 4420
            011 44 20       | 4420
            44-77           | 4477
            1 (304) 538     | 1304538
            1304-538        | 1304538
            4420.0          | 4420
            4420*           | 4420
            44113 44207     | 44113 44207
            1204 1226       | 1204 1226
            441 442         | 441 442
            +44 +33         | 44 33
            441;442/33      | 441 442 33
            447698-447700   | 447698 447699 447700
            011441 - 011442 | 441 442
            +441 to +442, 33 | 441 442 33
            """)
    void readsPrefixes(String cell, String prefixes) {
        RateDeck deck = read("prefix,rate~\"" + cell + "\",0.1");

        assertThat(files.faults()).isEmpty();
        assertThat(deck.table.entries)
                .map(entry -> DeckPrefixes.format(entry.key()))
                .containsExactly(prefixes.split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Currency:,EUR~prefix,rate~44,0.2                       | 1 | currency must be US dollars
            Currency: Baht~prefix,rate~44,0.2                      | 1 | currency must be US dollars
            prefix,Rate (£)~44,0.2                                 | 1 | currency must be US dollars
            prefix,rate,currency~44,0.2,GBP                        | 2 | currency must be US dollars
            prefix,rate~44,0.2~All prices in euros                 | 3 | currency must be US dollars
            Effective next Monday~prefix,rate~44,0.2               | 1 | may give an effective date for line 3
            Mexico is billed 60/60~prefix,rate~44,0.2              | 1 | may give increments
            prefix,rate~44,0.2~Effective: 2026-12-01~33,0.1        | 3 | may give an effective date
            Connection fee: 0.02~prefix,rate~44,0.2                | 1 | names a charge that is not read
            prefix,rate,Off-Peak Rate~44,0.2,0.1~33,0.2,0.1        | 2 | column 'Off-Peak Rate' has '0.1'
            Code,rate,Gold~44,0.2,0.1                              | 2 | column 'Gold' has '0.1'
            Connection fee: 0.10~Code,Rate~44,0.2 | 1 | names a charge that is not read
            Connection fee: $0.05 per call. No monthly minimum.~Code,Rate~44,0.2 | 1 | names a charge that is not read
            No connection fee except to Cuba~Code,Rate~44,0.2 | 1 | names a charge that is not read
            Code,Rate,Comments~44,0.2,Setup fee 0.05 | 2 | gives a fee or increments
            Code,Rate,Increments,Comments~44,0.2,1/1,Billed 60/60 | 2 | gives a fee or increments
            Billing increments: 1/1~Mexico: 60/60~Code,Rate~52,0.6 | 2 | may give increments
            All rates in RUB per minute~Code,Rate~44,2.5 | 1 | currency must be US dollars
            All rates in TRY per minute~Code,Rate~44,2.5 | 1 | currency must be US dollars
            Code,Rate~44 71-79,0.3 | 2 | one prefix or several
            Code,Rate~"44 74, 75, 77",0.3 | 2 | may lack their first digits
            Code,Rate~"44 (74, 75, 77)",0.3 | 2 | may lack their first digits
            Code,Rate~"4474, 75",0.3 | 2 | may lack their first digits
            Country Code,Codes,Rate~44,,0.02~,"74, 75",0.3 | 3 | the country code is missing
            Country Code,Area Code,Rate~1,,0.01~1,242-357,0.3 | 3 | one prefix or several
            Code,NXX,Rate~1304,538,0.3 | 2 | which is not in the row
            Code,Rate,Effective Date,Effective Time~44,0.02,2026-01-01,14:00 | 2 | column 'Effective Time' has
            prefix,price,cost~44,0.2,0.1                           | 1 | mean the same
            prefix,Rate per second~44,0.2                          | 1 | has no 'rate' column
            prefix,rate,First Interval~44,0.2,30                   | 1 | only one of
            prefix,rate,status~44,0.2,D                            | 2 | status is 'D'
            prefix,rate,effective~44,0.2,2026-11-01 14:00          | 2 | it must be a date
            prefix,rate~044,0.2                                    | 2 | can never match
            prefix,rate~1144,0.2                                   | 2 | can never match
            prefix,rate~130453801011,0.2                           | 2 | can never match
            prefix,inter,intra~304822,0.1,0.2                      | 2 | can never match
            prefix,rate~44 447,0.2                                 | 2 | one prefix or several
            prefix,rate~44,0.2~Rate,Code~33,0.2                    | 3 | another table starts here
            prefix,rate~"441,442",0.2                              | 2 | one prefix or several
            prefix,rate~447698-702,0.2                             | 2 | one prefix or several
            prefix,rate~447702-447698,0.2                          | 2 | a range of at most
            prefix,rate~4470-4479,0.2~4475,0.3                     | 3 | prefix 4475 stands on an earlier line, 2
            prefix,rate,effective,end~44,0.2,2026-01-01,2026-12-31~44,0.3,2026-06-01,2026-12-31 | 3 | overlap those on line 2
            """)
    void namesAFault(String csv, int line, String fault) {
        read(csv);

        assertThat(files.faults())
                .singleElement()
                .asString()
                .startsWith("tariffs/deck.csv:" + line + ": ")
                .contains(fault);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Effective Date: 01/12/2026~Code,Rate~44,0.02 | was read as 2026-01-12
            New prices on 1 December 2026~Code,Rate~44,0.02 | the date on this line is not used
            prefix,rate,status~44,0.02,approved | is not known
            prefix,rate,notes~44,0.02,billed 6/6 | gives a fee or increments
            """)
    void warnsOfADoubt(String csv, String warning) {
        read(csv);

        assertThat(files.faults()).isEmpty();
        assertThat(files.warnings()).singleElement().asString().contains(warning);
    }

    @Test
    void aFileIsReadOnceWhateverTheRulesIncrements() {
        RateDeck first = read("prefix,rate~44,0.2");
        RateDeck second = RateDeckReader.read(files.folder(), files.yaml("{deck: deck.csv, increments: 6/6, ref: §3}"));

        assertThat(second.table).isSameAs(first.table);
        assertThat(priceOf(second, "+442079460000", Jurisdiction.INTERNATIONAL)).isEqualTo("0.20 6/6");
    }

    @Test
    void aRuleNeedsIncrementsOnlyIfARowHasNone() {
        files.write("tariffs/deck.csv", "prefix,rate,increments\n44,0.2,6/6\n33,0.2,\n");
        RateDeckReader.read(files.folder(), files.yaml("{deck: deck.csv, ref: §3}"));

        assertThat(files.faults()).singleElement().asString().contains("line 3 of deck.csv has none");
    }

    private RateDeck read(String csv) {
        files.write("tariffs/deck.csv", csv.replace('~', '\n'));
        return RateDeckReader.read(files.folder(), files.yaml("{deck: deck.csv, increments: 60/60, ref: §2}"));
    }

    private static String priceOf(RateDeck deck, String number, Jurisdiction jurisdiction) {
        RateDeck.Row row = deck.find(PhoneNumber.parse(number), CALLER, day("2026-11-17"));
        if (row == null || row.isBlocked()) {
            return row == null ? "none" : "blocked";
        }
        Rate.Timed rate = row.rateFor(jurisdiction);
        long fee = rate.limits().connectFeeUnits();
        return Money.formatUnits(rate.pricesByPeriod().get(0).laterUnitsPerMinute()) + " "
                + rate.increments().firstSeconds() + "/" + rate.increments().laterSeconds()
                + (fee == 0 ? "" : " + " + Money.formatUnits(fee));
    }

    @Test
    void aPriceThatDoesNotComeBackAfterAPromotionIsPointedOut() {
        read("prefix,rate,effective,end~44,0.02,,~447,0.30,2026-01-01,~447,0.10,2026-10-01,2026-10-31");

        assertThat(files.folder().faults().warnings())
                .singleElement()
                .asString()
                .contains(":4: ", "does not come back");
    }

    /** The answer for one number must not be given again for another day, or for another block of the same exchange. */
    @ParameterizedTest
    @CsvSource({
        "7035550118, 2026-11-17, 0.01",
        "7035550118, 2026-12-01, 0.02",
        "2125551000, 2026-11-17, 0.04",
        "2125552000, 2026-11-17, 0.03"
    })
    void aRememberedRateIsOnlyForItsDayAndItsWholeExchange(String number, String date, String price) {
        RateDeck deck =
                read("prefix,rate,effective~1703555,0.01,~1703555,0.02,2026-12-01~1212555,0.03,~12125551,0.04,");
        Jurisdiction between = Jurisdiction.INTERSTATE;
        List.of(7035550199L, 2125552999L)
                .forEach(other -> deck.findRateId(other, CALLER, day("2026-11-17"), between, between));

        int id = deck.findRateId(PhoneNumber.parse(number), CALLER, day(date), between, between);

        assertThat(Money.formatUnits(deck.rate(id).pricesByPeriod().get(0).laterUnitsPerMinute()))
                .isEqualTo(price);
    }
}
