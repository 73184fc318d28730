package tollbook.operations.books;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tollbook.config.customer.SubscriberLine;
import tollbook.config.customer.Subscription;

/** A row is written as its plan and its days, such as "basic:10-20". A missing day means no date. */
class UndatedRowsTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            unchanged                   | basic:-              | basic:-              | basic:-
            added with no date          |                      | basic:-              |
            added with a date           |                      | basic:10-            | basic:10-
            changed in place            | basic:-              | plus:-               | basic:-
            deleted                     | basic:-              |                      | basic:-
            given an end                | basic:-              | basic:-20            | basic:-20
            changed and given an end    | basic:-              | plus:-20             | basic:-20
            end taken away              | basic:-20            | basic:-              | basic:-
            given a start               | basic:-              | basic:10-            | basic:10-
            start taken away            | basic:10-            | basic:-              | basic:10-
            replaced by a dated row     | basic:-              | plus:10-             | plus:10- basic:-9
            ended and followed          | basic:-              | basic:-9 plus:10-    | basic:-9 plus:10-
            old row tidied away         | basic:-9 basic:10-   | basic:10-            | basic:10- basic:-9
            two rows made one           | basic:-9 plus:10-    | plus:-               | basic:-9 plus:10-
            dated row deleted           | basic:10-            |                      |
            """)
    void takesDatesFromTodayAndAllElseFromTheRecord(String edit, String recorded, String today, String expected) {
        assertThat(UndatedRows.LINES.merge(rows(today), rows(recorded))).isEqualTo(rows(expected));
    }

    private static List<SubscriberLine> rows(String text) {
        return Stream.ofNullable(text)
                .flatMap(all -> Stream.of(all.split(" ", -1)))
                .map(row -> row.split("[:-]", -1))
                .map(cells -> new SubscriberLine(
                        3045380100L,
                        "A",
                        new Subscription("example", cells[0], "", List.of(), 0),
                        new SubscriberLine.Details("", "", "", 1, false),
                        cells[1].isEmpty() ? SubscriberLine.NO_START_DAY : Integer.parseInt(cells[1]),
                        cells[2].isEmpty() ? SubscriberLine.NO_END_DAY : Integer.parseInt(cells[2])))
                .toList();
    }
}
