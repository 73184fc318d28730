package tollbook.billing.period;

import java.time.LocalDate;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.billing.invoice.InvoiceLineChange;
import tollbook.billing.invoice.InvoiceLinesFile;
import tollbook.billing.invoice.LineSums;
import tollbook.common.input.Digits;
import tollbook.common.phone.PhoneNumber;
import tollbook.common.time.BillingMonth;
import tollbook.config.Configuration;
import tollbook.config.customer.AccountItems;
import tollbook.config.customer.SubscriberLine;
import tollbook.config.customer.SubscriberLines;
import tollbook.config.tariff.CodeClass;

/** Warns of a start or an end that is entered late, for a day before the earliest month that a bill can correct. */
final class ChangesBeforeTheBooks {
    private ChangesBeforeTheBooks() {}

    static void warn(String account, AccountHistory history, Consumer<String> warnings) {
        ClosedMonth first = history.months().get(0);
        for (InvoiceLineChange change :
                monthlyPrices(history, first.owedBefore()).changesTo(monthlyPrices(history, first.owedNow()))) {
            boolean appears = change.before() == null;
            if (appears || change.after() == null) {
                Configuration configuration = first.configuration().get();
                BillingMonth month = BillingMonth.of(
                        first.period(), configuration.accounts().get(account).billDay());
                int earliestDay = month.firstDay();
                int day = startsOrEnds(account, change.line(), configuration, appears)
                        .filter(edge -> edge <= month.lastDay() + 1)
                        .max()
                        .orElse(earliestDay);
                if (day < earliestDay && day != SubscriberLine.NO_START_DAY) {
                    warnings.accept((change.line().item() + " of account " + account).strip()
                            + (appears
                                    ? " is now in service since " + LocalDate.ofEpochDay(day)
                                    : " ends on " + LocalDate.ofEpochDay(day - 1))
                            + ", but no day before " + LocalDate.ofEpochDay(earliestDay)
                            + " can be corrected. Check what those days" + (appears ? "" : " and any early end")
                            + " come to against what was billed, and use charges.csv or credits.csv.");
                }
            }
        }
    }

    private static LineSums monthlyPrices(AccountHistory history, InvoiceLinesFile file) {
        return LineSums.of(history.invoices().linesIn(file).stream()
                .filter(line -> line.code().hasClass(CodeClass.MONTHLY)));
    }

    /** The first days of the rows that a line is for, or else the days after their last. */
    private static IntStream startsOrEnds(
            String account, InvoiceLine line, Configuration configuration, boolean starts) {
        IntStream.Builder days = IntStream.builder();
        for (AccountItems.RecurringOrder service : configuration
                .billingTables()
                .items()
                .getOrDefault(account, AccountItems.NONE)
                .services()) {
            if (service.order().item().equals(line.item())
                    && line.code().detail().equals("service." + service.order().id())) {
                days.add(starts ? service.firstDay() : service.lastDay() + 1);
            }
        }
        long number = Digits.parse(line.item());
        SubscriberLines lines = configuration.lines();
        for (int row = PhoneNumber.isTenDigit(number) ? lines.firstRow(number) : SubscriberLines.NO_ROW;
                row != SubscriberLines.NO_ROW;
                row = lines.nextRow(row)) {
            days.add(starts ? lines.get(row).firstDay() : lines.get(row).lastDay() + 1);
        }
        return days.build();
    }
}
