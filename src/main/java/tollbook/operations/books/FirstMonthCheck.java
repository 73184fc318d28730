package tollbook.operations.books;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import tollbook.common.Labels;
import tollbook.common.time.BillingMonth;
import tollbook.config.Configuration;
import tollbook.config.customer.Accounts;
import tollbook.config.customer.SubscriberLine;
import tollbook.config.customer.SubscriberLines;
import tollbook.config.tariff.Plan;
import tollbook.config.tariff.TariffVersion;

/**
 * A service that starts on a period's first day pays for that period in advance, on the bill before. If that bill is not
 * closed, no invoice that was sent has the charge.
 */
public final class FirstMonthCheck {

    private FirstMonthCheck() {}

    /** Checks the month that is billed, and the first of the closed months that it corrects if that one's facts have changed. */
    public static void warnOfMonthsTakenAsPaid(
            Books books, YearMonth billing, Set<YearMonth> workedOutAgain, Consumer<String> warnings) {
        warn(books, billing, warnings);
        workedOutAgain.stream()
                .filter(period -> !books.rules().isPurged(period) && books.hasOtherServices(period))
                .forEach(period -> warn(books, period, warnings));
    }

    private static void warn(Books books, YearMonth period, Consumer<String> warnings) {
        YearMonth before = period.minusMonths(1);
        if (books.periods().isClosed(before)) {
            return;
        }
        List<String> starting = startingOnFirstDay(books.configurationFor(period), period);
        if (!starting.isEmpty()) {

            warnings.accept(Labels.count(starting.size(), "service") + " started on the first day of " + period
                    + ", and that first month is taken as paid in advance: "
                    + Labels.firstFew(starting) + ". The charge is on the bill for " + before
                    + ", which is not closed. Unless another system billed it, close " + before
                    + " too. That bills every other service in advance as well.");
        }
    }

    static List<String> startingOnFirstDay(Configuration configuration, YearMonth period) {
        int[] firstDays = IntStream.rangeClosed(1, Accounts.MAX_BILL_DAY)
                .map(day -> BillingMonth.of(period, day).firstDay())
                .toArray();
        List<String> starting = new ArrayList<>();
        for (SubscriberLine line : configuration.lines().all()) {
            if (line.firstDay() == firstDays[line.details().billDay() - 1]
                    && isNewAndPaidInAdvance(line, configuration)) {
                starting.add(line.number() + " of account " + line.account());
            }
        }
        new TreeMap<>(configuration.billingTables().items()).forEach((account, items) -> {
            int day = firstDays[configuration.accounts().get(account).billDay() - 1];
            items.services().stream()
                    .filter(service -> service.firstDay() == day
                            && items.services().stream()
                                    .noneMatch(earlier -> earlier.lastDay() == day - 1
                                            && earlier.order().equals(service.order())))
                    .forEach(service -> starting.add(service.order().id() + " of account " + account));
        });
        return starting;
    }

    private static boolean isNewAndPaidInAdvance(SubscriberLine line, Configuration configuration) {
        SubscriberLines lines = configuration.lines();
        int earlier = lines.findRow(line.number(), line.firstDay() - 1, line.firstDay() - 1);
        TariffVersion version =
                configuration.tariff(line.subscription().tariff()).versionOn(line.firstDay());
        return (earlier == SubscriberLines.NO_ROW
                        || !lines.get(earlier).account().equals(line.account())
                        || !lines.get(earlier).subscription().equals(line.subscription()))
                && version != null
                && !version.plans()
                        .getOrDefault(line.subscription().plan(), Plan.NONE)
                        .billedInArrears();
    }
}
