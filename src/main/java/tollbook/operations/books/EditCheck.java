package tollbook.operations.books;

import java.time.YearMonth;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import tollbook.billing.invoice.Invoice;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.billing.invoice.InvoiceReader;
import tollbook.billing.invoice.ParallelInvoices;
import tollbook.common.UsageException;
import tollbook.common.time.BillingMonth;
import tollbook.common.time.Days;
import tollbook.config.Configuration;
import tollbook.config.customer.SubscriberLine;
import tollbook.config.customer.SubscriberLines;
import tollbook.config.tariff.CodeClass;
import tollbook.store.PeriodBill;

/** Finds the edits of the tables that a bill cannot follow. It refuses those that would make corrections wrong. */
public final class EditCheck {
    private EditCheck() {}

    /** Throws a {@link UsageException} if an account's bill day has changed, or a plan is gone that closed months need. */
    public static void requireBillable(Books books) {
        requireSameBillDays(books);
        if (latestCloseBeforeEdits(books).isPresent()) {
            books.rules().closedBills().stream()
                    .map(PeriodBill::period)
                    .filter(period -> !books.rules().isPurged(period))
                    .forEach(period -> requirePlans(books, period));
        }
    }

    /** Throws a {@link UsageException} if the bill day of an account that is on a closed bill has changed. */
    public static void requireSameBillDays(Books books) {
        latestCloseBeforeEdits(books)
                .ifPresent(latest -> requireSameBillDays(
                        books,
                        books.recordedTablesOf(latest.period()),
                        books.rules().closedBills()));
    }

    /** The latest close, if the configuration has changed since. */
    private static Optional<PeriodBill> latestCloseBeforeEdits(Books books) {
        return books.rules().closedBills().stream()
                .max(Comparator.comparingLong(PeriodBill::executionId))
                .filter(latest -> !latest.configDigest().equals(books.today().digest()));
    }

    /** Warns of each edit that no bill will show, because it is to a month that has been purged. */
    public static void warnOfUnbillableEdits(Books books, YearMonth billing, Consumer<String> warnings) {
        Configuration today = books.today();
        CreditPlacement.apply(today, books.periods(), billing, warnings);
        for (PeriodBill closed : books.rules().closedBills()) {
            YearMonth period = closed.period();
            if (books.rules().isPurged(period)
                    && MonthFacts.hasOtherCharges(
                            today, period, MonthFacts.parse(closed.owed().facts()))) {
                warnings.accept("The rows of charges.csv for " + period
                        + " are not those that were billed, and a purged period is"
                        + " never corrected. To bill a charge that was missed, set its period to " + billing + ".");
            }
            if (books.rules().isPurged(period) && !books.rules().isPurged(period.plusMonths(1))) {
                warnOfChargesMovedOutOf(closed, today, warnings);
            }
        }
    }

    /** A purged month refunds nothing, so a charge whose date is moved from it to the next month would be billed twice. */
    private static void warnOfChargesMovedOutOf(PeriodBill purged, Configuration today, Consumer<String> warnings) {
        Set<List<String>> moved = chargesOf(purged.period().plusMonths(1), today);
        moved.removeAll(chargesOf(purged.period(), today));
        if (moved.isEmpty()) {
            return;
        }
        try (InvoiceReader reader = InvoiceReader.open(purged.owed().lines(), 0)) {
            for (Invoice invoice = reader.read(); invoice != null; invoice = reader.read()) {
                for (InvoiceLine line : invoice.lines()) {
                    if (line.code().hasClass(CodeClass.CHARGE)
                            && moved.contains(
                                    List.of(invoice.account(), line.code().detail()))) {
                        warnings.accept("Account " + invoice.account() + " was billed " + line.code() + " for "
                                + purged.period()
                                + ", which is purged. That row has left charges.csv, and one like it is in the next period."
                                + " If they are one charge, put its date back. If they are two, put the old row back.");
                    }
                }
            }
        }
    }

    /** The account and name of each row of charges.csv for a month. */
    private static Set<List<String>> chargesOf(YearMonth period, Configuration today) {
        Set<List<String>> charges = new HashSet<>();
        today.billingTables()
                .items()
                .forEach((account, items) -> items.charges().stream()
                        .filter(charge -> charge.isBilledIn(BillingMonth.of(
                                period, today.accounts().get(account).billDay())))
                        .forEach(charge ->
                                charges.add(List.of(account, charge.order().id()))));
        return charges;
    }

    /** A new bill day moves the edges of every closed month, so days at the start of the books would be lost or doubled. */
    private static void requireSameBillDays(Books books, RecordedTables recorded, List<PeriodBill> closed) {
        Configuration today = books.today();
        Map<String, Integer> oldDays = new HashMap<>();
        recorded.accounts().stream()
                .filter(then ->
                        then.billDay() != today.accounts().get(then.id()).billDay())
                .forEach(then -> oldDays.put(then.id(), then.billDay()));
        if (!oldDays.isEmpty()) {
            oldDays.keySet().retainAll(today.accountIds());
        }
        for (int i = closed.size() - 1; i >= 0 && !oldDays.isEmpty(); i--) {
            try (ParallelInvoices invoices =
                    ParallelInvoices.open(List.of(closed.get(i).lines()))) {
                for (String id = invoices.nextAccount(); id != null; id = invoices.nextAccount()) {
                    if (oldDays.containsKey(id)) {
                        throw new UsageException(
                                today.folder().resolve("accounts.csv") + ": the bill day of account " + id + " is "
                                        + today.accounts().get(id).billDay() + ", but it was " + oldDays.get(id)
                                        + " on the closed bill for "
                                        + closed.get(i).period()
                                        + ". Nothing was changed.\nPut bill_day back. To move the customer to another day,"
                                        + " end the account's lines and services, and start them under a new account.");
                    }
                }
            }
        }
    }

    /** Today's rows have been checked against the tariffs. A recorded row that has since been deleted has not. */
    private static void requirePlans(Books books, YearMonth period) {
        Configuration today = books.today();
        int firstDay = Days.of(period.atDay(1));
        for (SubscriberLine line : books.configurationFor(period).lines().all()) {
            if (UndatedRows.LINES.isUndated(line)
                    && line.lastDay() >= firstDay
                    && today.lines().findRow(line.number(), line.firstDay(), line.firstDay()) == SubscriberLines.NO_ROW
                    && !line.isOfferedBy(today.tariffs())) {
                throw new UsageException(line.number() + " was billed for " + period + " on plan "
                        + line.subscription().plan()
                        + " of tariff " + line.subscription().tariff()
                        + ", which the tariffs no longer have in full. Nothing was changed."
                        + "\nPut the plan back until " + period
                        + " is purged. If the line should never have been billed, run:"
                        + " tollbook rerate --account " + line.account());
            }
        }
    }
}
