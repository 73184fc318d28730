package tollbook.operations.books;

import java.time.YearMonth;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import tollbook.cdr.call.CallAttributes;
import tollbook.cdr.call.CallBlock;
import tollbook.common.phone.PhoneNumber;
import tollbook.common.time.ZoneClock;
import tollbook.config.customer.SubscriberLine;
import tollbook.config.customer.SubscriberLines;
import tollbook.config.customer.Trunk;

/** The edits with no date that have been made since a month's tables were recorded. Threads may share one. */
final class UndatedEdits {
    private final SubscriberLines linesThen;
    private final SubscriberLines linesToday;
    private final RecordedReference then;
    private final RecordedReference today;
    private final ZoneClock clock;
    private final Set<String> trunksThen;

    UndatedEdits(Books books, YearMonth month) {
        RecordedTables recorded = books.recordedTablesOf(month);
        linesThen = books.configurationFor(month).lines();
        linesToday = books.today().lines();
        then = recorded.reference();
        today = books.todaysTables().reference();
        clock = ZoneClock.of(books.today().settings().timeZone());
        trunksThen = recorded.trunks().stream().map(Trunk::name).collect(Collectors.toSet());
    }

    /** Whether any of the edits is to something that rating this call reads. */
    boolean concern(CallBlock calls, int row) {
        if (!then.settings().equals(today.settings())) {
            return true;
        }
        long attributes = calls.attributes[row];
        int carrier = CallAttributes.carrier(attributes);
        if ((CallAttributes.accessBit(attributes) != 0 || CallAttributes.isDialAround(attributes))
                && !Objects.equals(
                        then.carrierByCode().get(carrier), today.carrierByCode().get(carrier))) {
            return true;
        }
        int day = calls.answerMillis[row] == CallBlock.UNREADABLE ? 0 : clock.localDay(calls.answerMillis[row]);
        return LongStream.of(calls.calling[row], calls.called[row], calls.billed[row], calls.lrn[row])
                .anyMatch(number -> then.placeOf(number) != today.placeOf(number) || isLineEdited(number, day));
    }

    boolean added(Trunk trunk) {
        return !trunksThen.contains(trunk.name());
    }

    private boolean isLineEdited(long number, int day) {
        if (!PhoneNumber.isTenDigit(number)) {
            return false;
        }
        int rowThen = linesThen.findRow(number, day, day);
        int rowToday = linesToday.findRow(number, day, day);
        if (rowThen == SubscriberLines.NO_ROW || rowToday == SubscriberLines.NO_ROW) {
            return (rowThen == SubscriberLines.NO_ROW) != (rowToday == SubscriberLines.NO_ROW);
        }
        SubscriberLine line = linesToday.get(rowToday);
        return !isRatedAlike(linesThen.get(rowThen), line)
                || !Objects.equals(
                        then.placeByCenter().get(line.rateCenter()),
                        today.placeByCenter().get(line.rateCenter()));
    }

    /** Whether two rows give a call that both cover the same payer and price. */
    static boolean isRatedAlike(SubscriberLine first, SubscriberLine second) {
        return first.number() == second.number()
                && UndatedRows.LINES.hasSameTerms(first, second)
                && first.rateCenter().equals(second.rateCenter());
    }
}
